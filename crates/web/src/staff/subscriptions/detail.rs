//! One subscription: its terms, usage, domains and invoices.

use tariffa_domain::calendar::{Period, add_days};
use tariffa_dto::{
    hosting::{DomainQuery, SpaceQuery},
    invoices::StaffInvoiceQuery,
    subscriptions::*,
    usage::{StaffGetUsage, UsageQuery},
};

use super::{ceiling, connection, plan_change, prepaid};
use crate::{domains, invoices, kit::*, spaces};

pub fn page(id: SubscriptionId) -> AnyView {
    let subscription = live(move || api(StaffGetSubscription).id(id).send());
    let changes = plan_change::all(id);
    let summary = subscription.view(move |it| {
        let schedule = card("Activation schedule", views::schedule_table(&it.schedule));
        (
            record_header(
                ("/staff/subscriptions", "Subscriptions"),
                &it.package_name,
                (it.status.badge(), badge_if(it.negotiated, Tone::Info, "Own terms")),
                actions(&it),
            ),
            suspension(&it),
            plan_change::open_notices(changes),
            container("grid even", (terms(&it), schedule)),
            prepaid::balance_card(&it),
        )
            .into_any()
    });
    let history = move || views::change_history(&changes.get()?.items, "/staff/invoices");
    (summary, once_loaded(subscription, move |it| related(&it, subscription)), history).into_any()
}

fn suspension(it: &Subscription) -> Option<AnyView> {
    let cause = match (it.suspended_by_staff, it.suspended_for_debt) {
        (true, true) => "Suspended by staff, and also for unpaid invoices.",
        (true, false) => "Suspended by staff. Billing goes on, and paying does not restore it.",
        (false, true) => {
            "Suspended for unpaid invoices. Settling them restores it at once; until then it does not renew."
        }
        (false, false) => return None,
    };
    (it.status != SubscriptionStatus::Ended).then(|| notice(Tone::Warning, cause))
}

fn terms(it: &Subscription) -> AnyView {
    let origin = it.order_id.map_or_else(|| "Imported".into_any(), |id| id.link("Open the order"));
    let facts = views::subscription_facts(it)
        .maybe("Spend ceiling", ceiling::fact(it))
        .with("Customer", it.customer_id.link(&it.username))
        .with("Origin", origin);
    let edit = (may(StaffUpdateSubscription) && it.status != SubscriptionStatus::Ended)
        .then(|| dialog_button("Edit", "small", "Edit subscription", it.clone(), edit_form));
    card_with("Terms", edit, facts.view())
}

fn related(it: &Subscription, latest: Loaded<Subscription>) -> AnyView {
    let (id, subscription_id) = (it.id, Some(it.id));
    let names = (it.domain_allowance > 0).then(|| {
        let running = move || latest.get().is_some_and(|it| it.status != SubscriptionStatus::Ended);
        let allowance = muted(format!("{} allowed", format::counted(it.domain_allowance.into(), "name")));
        let add = move || running().then(|| domains::add_button(id));
        card_with(
            "Domains",
            (allowance, add),
            domains::list(move || DomainQuery { subscription_id, ..Default::default() }),
        )
    });
    let is_hosted = it.services.iter().any(|service| service.kind == ServiceKind::Hosting);
    (
        views::is_metered(it).then(|| {
            card_with("Usage", move || latest.get().and_then(ceiling::edit_button), usage(id, latest))
        }),
        connection::calls_card(it),
        connection::network_cards(it),
        names,
        is_hosted.then(|| {
            card("Hosting spaces", spaces::list(move || SpaceQuery { subscription_id, ..Default::default() }))
        }),
        card("Invoices", invoices::list(move || StaffInvoiceQuery { subscription_id, ..Default::default() })),
    )
        .into_any()
}

fn usage(id: SubscriptionId, latest: Loaded<Subscription>) -> AnyView {
    let chosen = views::usage_date();
    let usage = load(move || {
        let lifetime = latest.get().map_or(Period { start: today(), end: today() }, |it| Period {
            start: it.starts_on,
            end: it.ends_on,
        });
        let date = chosen.get().unwrap_or_else(today).min(add_days(lifetime.end, -1)).max(lifetime.start);
        api(StaffGetUsage)
            .id(id)
            .query(&UsageQuery { date: Some(date) })
            .send()
            .then(move |usage| (usage, lifetime))
    });
    usage.view(|(usage, lifetime)| views::usage(&usage, lifetime))
}

fn actions(it: &Subscription) -> Option<AnyView> {
    let id = it.id;
    let suspended = it.suspended_by_staff || it.status == SubscriptionStatus::Suspended;
    let restore = move || api(RestoreSubscription).id(id).send().refresh_and_toast("Subscription restored.");
    let buttons = (
        link_button("Change plan", "", format!("{}/change", id.url())),
        (may(RestoreSubscription) && suspended).then(|| action_button("Restore", "primary", restore)),
        (may(SuspendSubscription) && it.status == SubscriptionStatus::Active)
            .then(|| dialog_button("Suspend", "", "Suspend this subscription?", id, suspend_form)),
        may(EndSubscription)
            .then(|| dialog_button("End today", "danger", "End this subscription today?", id, end_form)),
    );
    (it.status != SubscriptionStatus::Ended).then(|| buttons.into_any())
}

fn suspend_form(id: SubscriptionId) -> AnyView {
    reason_form("Suspend", "Its services stop until staff restore them. Billing goes on.", move |reason| {
        api(SuspendSubscription).id(id).body(reason).send().refresh_and_toast("Subscription suspended.")
    })
}

fn end_form(id: SubscriptionId) -> AnyView {
    reason_form(
        "End subscription",
        "Its services stop for good, and the unused days are credited.",
        move |reason| {
            api(EndSubscription).id(id).body(reason).send().refresh_and_toast("Subscription ended.")
        },
    )
}

fn edit_form(it: Subscription) -> AnyView {
    let (form, id, trial_end) = (Form::new(), it.id, views::trial_end(&it));
    let renewable = it.renewable || trial_end.is_some();
    let label = if trial_end.is_some() { "Go on after the trial" } else { "Renew when the term ends" };
    let reference = form.field::<Option<Name>>("/reference").initial_text(it.reference.to_text());
    let renews = form.field::<bool>("/renews").initially(trial_end.map_or(it.renews, |end| it.ends_on > end));
    let submit = move || {
        let change = StaffSubscriptionChange {
            renews: renews.value().filter(|_| renewable),
            reference: Some(reference.value()?),
            ..Default::default()
        };
        Some(
            api(StaffUpdateSubscription).id(id).body(&change).send().refresh_and_toast("Subscription saved."),
        )
    };
    view! {
        <FormView form label="Save" submit>
            <Input
                field=reference
                label="Reference"
                hint="Your own name for it, such as a phone number. Usage, calls and network logins go by it."
            />
            {renewable.then(|| view! { <Checkbox field=renews label /> })}
        </FormView>
    }
    .into_any()
}
