//! A subscription's network login, sessions and calls.

use tariffa_dto::{
    calls::{StaffExportCalls, StaffGetCalls},
    network::{NetworkLogin, NetworkSessionQuery, StaffGetNetworkLogin},
    subscriptions::{StaffSubscriptionChange, StaffUpdateSubscription, Subscription},
    usage::UsageQuery,
};

use crate::{kit::*, network};

/// Of the period that the usage shows.
pub fn calls_card(it: &Subscription) -> Option<AnyView> {
    let (id, asked) = (it.id, views::usage_date());
    (views::has_phone(it) && may(StaffGetCalls)).then(|| {
        load(move || api(StaffGetCalls).id(id).query(&UsageQuery { date: asked.get() }).send()).view(
            move |summary| {
                let query = UsageQuery { date: Some(summary.period_start) };
                views::calls_card(&summary, move |name| {
                    api(StaffExportCalls).id(id).query(&query).download(name)
                })
            },
        )
    })
}

pub fn network_cards(it: &Subscription) -> Option<AnyView> {
    let (id, subscription) = (it.id, it.clone());
    views::has_internet(it).then(|| {
        let login = live(move || api(StaffGetNetworkLogin).id(id).send());
        let sessions = once_loaded(login, move |login| {
            let query = move || NetworkSessionQuery {
                subscription_id: Some(id),
                limit: Some(10),
                ..Default::default()
            };
            login
                .username
                .map(|_| card("Sessions", network::sessions(query, "There has been no session.")))
                .into_any()
        });
        (login.view(move |login| login_card(&subscription, login)), sessions).into_any()
    })
}

fn login_card(it: &Subscription, login: NetworkLogin) -> AnyView {
    let rejection = login.last_rejection.clone().zip(login.last_rejected_at);
    let facts = views::login_facts(&login, (if login.has_password { "Set" } else { "Not set" }).into_any())
        .maybe("Last rejection", rejection.map(|(reason, at)| two_lines(reason, format::time(at))));
    let (chart, label) =
        (views::data_chart(&login, it), if login.has_password { "Edit login" } else { "Set up login" });
    let edit = (may(StaffUpdateSubscription) && it.status != SubscriptionStatus::Ended)
        .then(|| dialog_button(label, "small", "Network login", (it.id, login), form));
    card_with("Network login", edit, (facts.view(), chart))
}

fn form((id, login): (SubscriptionId, NetworkLogin)) -> AnyView {
    let form = Form::new();
    let name = form.field::<Name>("/reference").initial_text(login.username.to_text());
    let address = form.field::<Option<Name>>("/network_address").initial_text(login.address.to_text());
    let (first, next) =
        (form.field::<Secret>("/network_password"), form.field::<Option<Secret>>("/network_password"));
    let submit = move || {
        let change = StaffSubscriptionChange {
            reference: Some(Some(name.value()?)),
            network_password: if login.has_password { next.value()?.map(Some) } else { Some(first.value()) },
            network_address: Some(address.value()?),
            ..Default::default()
        };
        Some(api(StaffUpdateSubscription).id(id).body(&change).send().refresh_and_toast("Login saved."))
    };
    let (password, label): (RawField, _) =
        if login.has_password { (next.into(), "New password") } else { (first.into(), "Password") };
    view! {
        <FormView form label="Save" submit>
            <Input
                field=name
                label="User name"
                autocomplete="off"
                hint="It is also the subscription's reference."
            />
            <Input
                field=password
                label
                autocomplete="new-password"
                hint="The customer can see it in their account."
            />
            <Input field=address label="Fixed IPv4 address" autocomplete="off" />
            <p class="hint">"A change disconnects any session that is running."</p>
        </FormView>
    }
    .into_any()
}
