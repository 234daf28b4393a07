//! Changing a subscription's plan, and the changes that were asked for.

use std::time::Duration;

use futures_util::future::try_join3;
use tariffa_dto::{
    accounts::{Customer, GetMe},
    catalog::Package,
    common::{Page, PageQuery},
    payments::PaymentMethod,
    plan_changes::*,
    subscriptions::{GetSubscription, Subscription},
};
use tariffa_web::{
    browser::use_interval,
    prelude::*,
    views::{ChangeFields, PlanPicker},
};

use super::paying;

pub fn page(id: SubscriptionId) -> AnyView {
    set_title("Change plan");
    let parts = load(move || {
        let (subscription, choices) =
            (api(GetSubscription).id(id).send(), api(GetChangeChoices).id(id).send());
        ApiFuture::new(try_join3(subscription, choices, api(GetMe).send()))
    });
    parts.view(|(subscription, choices, customer)| {
        let plan = views::Plan::from(&subscription);
        let monthly = format::money(plan.monthly_total());
        let subtitle = format!("You have {}, at {monthly} a month.", plan.title());
        let content = if choices.packages.is_empty() {
            notice(Tone::Info, "This plan was agreed with us. Get in touch to change it.")
        } else if !has_choice(&subscription, &choices.packages) {
            notice(Tone::Info, "There is no other plan to change to here. Get in touch if you need one.")
        } else {
            form(&subscription, choices.packages, customer)
        };
        let back = ("/account/subscriptions", "Subscriptions");
        view! { <PageHeader title="Change plan" subtitle back />{content} }.into_any()
    })
}

fn has_choice(subscription: &Subscription, packages: &[Package]) -> bool {
    let varies = |it: &Package| {
        it.max_quantity > 1
            || !it.options.is_empty()
            || it.terms.iter().any(|term| term.id != subscription.term_id)
    };
    packages.iter().any(varies) || subscription.quantity > 1 || !subscription.options.is_empty()
}

fn form(subscription: &Subscription, packages: Vec<Package>, customer: Customer) -> AnyView {
    let (form, id) = (Form::new(), subscription.id);
    let fields = ChangeFields::new(form, PlanPicker::new(form, packages, Some(subscription)), subscription);
    let method = form.field::<PaymentMethod>("/payment_method");
    let quote = views::live_quote(move || {
        let request = fields.value().filter(|_| !fields.is_unchanged())?;
        Some(api(CreateChangeQuote).id(id).body(&request).send())
    });
    let to_pay = Memo::new(move |_| {
        quote.get().flatten().and_then(Result::ok).map_or(Money::ZERO, |it| it.due_now - it.credit_applied)
    });
    let payment = move || {
        let choices = || paying::method_choices(method, &paying::methods(&customer, true), &customer);
        to_pay.get().is_positive().then(|| untrack(choices))
    };
    let label = Signal::derive(move || match format::money_if_any(to_pay.get()) {
        Some(amount) => format!("Change plan and pay {amount}"),
        None => "Change plan".to_owned(),
    });
    let submit = move || {
        // Without a price on the page, nothing may be charged.
        let shown = quote.get().flatten().and_then(Result::ok).map_or(Money::ZERO, |it| it.due_now);
        let payment_method = method.value().filter(|_| to_pay.get().is_positive());
        let request = NewPlanChange { payment_method, expected_due_now: Some(shown), ..fields.value()? };
        let sent = api(CreatePlanChange).id(id).body(&request).send();
        Some(views::at_shown_price(form, quote, sent.then(move |change| show_outcome(form, &change))))
    };
    let changes = load(move || fetch(id));
    let replaced = move || views::replaced_change(&changes.get()?.items);
    let services = move || fields.picker.package().map(|package| crate::shop::packages::contents(&package));
    view! {
        <div class="split">
            <Card>
                <FormView form label class="wide" submit>
                    {replaced}{fields.view()}{move || fields.picker.fees()}
                    {views::quote_view(quote, views::change_quote)}{payment}
                    <p class="hint">
                        "Check it first: a move back to a cheaper plan waits for the end of the term."
                    </p>
                </FormView>
            </Card>
            <Card title="It includes">{services}</Card>
        </div>
    }
    .into_any()
}

fn show_outcome(form: Form, change: &PlanChange) {
    match change.status {
        ChangeStatus::Failed => {
            return form.reject(&format!("Your plan has not changed. {}", change.failure.to_text()));
        }
        ChangeStatus::Applied => toast("Your plan has changed."),
        _ => {}
    }
    navigate(&format!("/account/subscriptions/{}", change.subscription_id));
    paying::go_to_gateway(change.pending_payment.as_ref());
}

pub fn fetch(id: SubscriptionId) -> ApiFuture<Page<PlanChange>> {
    api(ListPlanChanges).id(id).query(&PageQuery::default()).send()
}

pub fn open_notice(change: &PlanChange, subscription: Loaded<Subscription>) -> AnyView {
    let (id, subscription_id) = (change.id, change.subscription_id);
    if let Some(payment) = &change.pending_payment {
        use_interval(Duration::from_secs(2), move || {
            leptos::task::spawn_local(async move {
                if fetch(subscription_id)
                    .await
                    .is_ok_and(|page| page.items.iter().all(|it| it.pending_payment.is_none()))
                {
                    subscription.reload();
                }
            });
        });
        return paying::pending_notice(payment, move || subscription.reload());
    }
    let run = move || {
        api(WithdrawPlanChange).id(id).send().then(move |_| {
            subscription.reload();
            toast("The change is withdrawn.");
        })
    };
    let withdraw =
        view! { <Button label="Withdraw" class="small" confirm="Your plan stays as it is." run /> };
    views::open_change(change, (!change.by_staff).then(|| withdraw.into_any()))
}
