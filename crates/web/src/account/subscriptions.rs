//! The customer's subscriptions: schedule, renewal, usage and spend ceiling.

use tariffa_domain::calendar::Period;
use tariffa_dto::{
    common::PageQuery,
    subscriptions::{
        GetSubscription, ListSubscriptions, Subscription, SubscriptionChange, UpdateSubscription,
    },
    usage::{GetUsage, UsageQuery},
};
use tariffa_web::prelude::{
    Column::{Number, Text},
    *,
};

use super::{connection, hosting, paying, plan_change, prepaid};

pub fn list_page() -> AnyView {
    view! {
        <PageHeader title="Subscriptions"><a class="button" href="/">"Buy a package"</a></PageHeader>
        <Card>{list(None)}</Card>
    }
    .into_any()
}

pub fn list(limit: Option<u32>) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Package"), Text("Status"), Text("Start"), Text("End of term"), Number("Monthly fee")];
    let subscriptions = load_pages(move || api(ListSubscriptions).query(&PageQuery { limit, cursor: None }));
    subscriptions.table(COLUMNS, "You have no subscriptions yet.", |subscription| {
        let plan = views::Plan::from(&subscription);
        let term = views::term_text(subscription.months, subscription.billing, subscription.renews);
        cells![
            two_lines(link(format!("/account/subscriptions/{}", subscription.id), plan.title()), term),
            subscription.status.badge(),
            format::date(subscription.starts_on),
            format::date(subscription.ends_on),
            format::money(plan.monthly_total()),
        ]
    })
}

pub fn page(id: SubscriptionId) -> AnyView {
    set_title("Subscription");
    let loaded = load(move || api(GetSubscription).id(id).send());
    loaded.view(move |subscription| {
        let by_staff =
            (subscription.suspended_by_staff && subscription.status == SubscriptionStatus::Suspended).then(
                || notice(Tone::Bad, "We have suspended this subscription. Contact us to have it restored."),
            );
        let (facts, renewal) =
            (views::subscription_facts(&subscription).receipt(), renewal(&subscription, loaded));
        let changes = load(move || plan_change::fetch(id));
        let open = changes.view_once_loaded(move |page| {
            let open = page.items.iter().filter(|change| change.status.is_open());
            open.map(|change| plan_change::open_notice(change, loaded)).collect_view().into_any()
        });
        let history = move || views::change_history(&changes.get()?.items, "/account/invoices");
        let is_free_to_change =
            matches!(subscription.status, SubscriptionStatus::Active | SubscriptionStatus::Scheduled);
        let href = format!("/account/subscriptions/{id}/change");
        let change = is_free_to_change.then(|| view! { <a class="button small" href=href>"Change plan"</a> });
        let (services, schedule) =
            (views::service_list(&subscription.services), views::schedule_table(&subscription.schedule));
        view! {
            <PageHeader
                title=subscription.package_name.clone()
                badge=subscription.status.badge()
                back=("/account/subscriptions", "Subscriptions")
            />
            {by_staff}{open}
            <div class="grid even">
                <Card title="Plan" actions=change.into_any()>{facts}{renewal}</Card>
                <Card title="Included">{services}</Card>
            </div>
            {prepaid::card(&subscription)}
            {connection::login(&subscription)}
            {views::is_metered(&subscription).then(|| usage(&subscription, loaded))}
            {connection::calls(&subscription)}
            {hosting::domains(&subscription)}
            {hosting::spaces(&subscription)}
            {history}
            <Card title="Activation schedule">{schedule}</Card>
        }
        .into_any()
    })
}

fn update(
    id: SubscriptionId,
    change: &SubscriptionChange,
    loaded: Loaded<Subscription>,
    done: &'static str,
) -> Task {
    api(UpdateSubscription).id(id).body(change).send().then(move |subscription| {
        loaded.set(subscription);
        close_dialog();
        toast(done);
    })
}

fn trial_button(subscription: &Subscription, trial_end: Date, loaded: Loaded<Subscription>) -> AnyView {
    let (id, goes_on, end) = (subscription.id, subscription.ends_on <= trial_end, format::date(trial_end));
    let (label, done, confirm) = if goes_on {
        (
            "Keep the subscription",
            "The subscription goes on.",
            format!("Its term starts on {end}, and is charged from then."),
        )
    } else {
        (
            "Cancel the trial",
            "The trial is cancelled.",
            format!("It runs until {end}, and no fee is charged."),
        )
    };
    let run =
        move || update(id, &SubscriptionChange { renews: Some(goes_on), spend_ceiling: None }, loaded, done);
    view! { <p><Button label confirm run /></p> }.into_any()
}

fn renewal(subscription: &Subscription, loaded: Loaded<Subscription>) -> Option<AnyView> {
    if let Some(end) = views::trial_end(subscription) {
        return Some(trial_button(subscription, end, loaded));
    }
    if !subscription.renewable || subscription.status == SubscriptionStatus::Ended {
        return None;
    }
    let (id, renews, end) = (subscription.id, !subscription.renews, format::date(subscription.ends_on));
    let (label, done, confirm) = if renews {
        (
            "Turn renewal on",
            "Renewal is on.",
            format!("The subscription will renew on {end}, at the same monthly fee."),
        )
    } else {
        (
            "Turn renewal off",
            "Renewal is off.",
            format!("The subscription will end on {end}. Until then, nothing changes."),
        )
    };
    let run =
        move || update(id, &SubscriptionChange { renews: Some(renews), spend_ceiling: None }, loaded, done);
    Some(view! { <p><Button label confirm run /></p> }.into_any())
}

fn usage(subscription: &Subscription, loaded: Loaded<Subscription>) -> AnyView {
    let (id, ceiling) = (subscription.id, subscription.spend_ceiling);
    let lifetime = Period { start: subscription.starts_on, end: subscription.ends_on };
    let asked = views::usage_date();
    let usage = load(move || {
        let date = asked.get().unwrap_or_else(today).min(lifetime.last_day()).max(lifetime.start);
        api(GetUsage).id(id).query(&UsageQuery { date: Some(date) }).send()
    });
    let edit = move |_| open_dialog("Spend ceiling", move || ceiling_form(id, ceiling, loaded));
    let label = if ceiling.is_some() { "Change spend ceiling" } else { "Set a spend ceiling" };
    let (running, locked) =
        (subscription.status != SubscriptionStatus::Ended, subscription.spend_ceiling_locked);
    let fixed = (running && locked).then(|| paying::locked_ceiling(ceiling));
    let actions =
        (running && !locked).then(|| view! { <button class="button small" on:click=edit>{label}</button> });
    view! {
        <Card title="Usage" actions=actions.into_any()>
            {usage.view(move |usage| views::usage(&usage, lifetime))}
            {fixed}
        </Card>
    }
    .into_any()
}

fn ceiling_form(id: SubscriptionId, current: Option<Money>, loaded: Loaded<Subscription>) -> AnyView {
    let form = Form::new();
    let ceiling =
        form.field("/spend_ceiling").initial_text(current.map(|money| money.to_string()).unwrap_or_default());
    let submit = move || {
        let change = SubscriptionChange { renews: None, spend_ceiling: Some(ceiling.value()?) };
        Some(update(id, &change, loaded, "Your spend ceiling is saved."))
    };
    view! {
        <FormView form label="Save" submit>
            {paying::ceiling_input(ceiling, None)}
            <p class="hint">
                "It applies to use from now on. Earlier use is billed under the ceiling that it had."
            </p>
        </FormView>
    }
    .into_any()
}
