//! Changing a customer's plan, and the changes that were asked for.

use futures_util::future::try_join;
use tariffa_dto::{
    catalog::{GetCatalog, Package},
    common::Page,
    plan_changes::*,
    subscriptions::{StaffGetSubscription, Subscription},
};
use tariffa_web::views::{ChangeFields, PlanPicker};

use crate::{agreed_terms::AgreedFields, kit::*};

pub fn page(id: SubscriptionId) -> AnyView {
    let parts = load(move || {
        ApiFuture::new(try_join(api(StaffGetSubscription).id(id).send(), api(GetCatalog).send()))
    });
    parts.view(|(it, mut catalog)| {
        catalog.packages.retain(|package| !package.retired || package.id == it.package_id);
        let title = format!("Change the plan of {}", it.username);
        (
            record_header(("/staff/subscriptions", "Subscriptions"), &title, (), ()),
            form(&it, catalog.packages),
        )
            .into_any()
    })
}

fn form(it: &Subscription, packages: Vec<Package>) -> AnyView {
    let (form, id) = (Form::new(), it.id);
    let fields = ChangeFields::new(form, PlanPicker::new(form, packages, Some(it)), it);
    let agreed = AgreedFields::new(form, fields.picker);
    let request = move || Some(NewPlanChange { agreed: agreed.value()?, ..fields.value()? });
    let quote = views::live_quote(move || {
        let request = request().filter(|it| it.agreed.is_some() || !fields.is_unchanged())?;
        Some(api(StaffCreateChangeQuote).id(id).body(&request).send())
    });
    let submit = move || {
        let shown = quote.get().flatten().and_then(Result::ok).map_or(Money::ZERO, |quote| quote.due_now);
        let sent = api(StaffCreatePlanChange)
            .id(id)
            .body(&NewPlanChange { expected_due_now: Some(shown), ..request()? });
        let done = sent.send().then(move |change| {
            toast(if change.status == ChangeStatus::Applied {
                "The plan is changed."
            } else {
                "The change is scheduled."
            });
            navigate(&id.url());
        });
        Some(views::at_shown_price(form, quote, done))
    };
    let changes = all(id);
    let replaced = move || views::replaced_change(&changes.get()?.items);
    let own_terms = it.negotiated.then(|| {
        notice(
            Tone::Info,
            "This customer has terms of their own. Another package or term drops them, with any agreed end.",
        )
    });
    let fields = view! {
        <FormView form label="Change plan" submit>
            {own_terms}{replaced}{fields.view()}{agreed.view()}
            {muted("The customer is told by mail. What is due is collected like any other invoice.")}
        </FormView>
    };
    let side = (
        card("Price", views::quote_view(quote, views::change_quote)),
        card("Today", views::subscription_facts(it).receipt()),
    );
    container("split priced", (card("New plan", fields), container("stack", side)))
}

pub fn all(id: SubscriptionId) -> Loaded<Page<PlanChange>> {
    live(move || api(StaffListPlanChanges).id(id).query(&PageQuery::default()).send())
}

pub fn open_notices(changes: Loaded<Page<PlanChange>>) -> AnyView {
    let one = |change: &PlanChange| {
        let id = change.id;
        let withdraw =
            move || api(StaffWithdrawPlanChange).id(id).send().refresh_and_toast("The change is withdrawn.");
        let button = || {
            confirm_button(
                "Withdraw",
                "small",
                "The plan stays as it is, and the customer is told.",
                withdraw,
            )
        };
        views::open_change(change, (change.status != ChangeStatus::Pending).then(button))
    };
    changes.view_once_loaded(move |page| {
        page.items.iter().filter(|it| it.status.is_open()).map(one).collect_view().into_any()
    })
}
