//! A subscription's network login and calls.

use tariffa_dto::{
    calls::{ExportCalls, GetCalls},
    network::GetNetworkLogin,
    subscriptions::Subscription,
    usage::UsageQuery,
};
use tariffa_web::prelude::*;

/// Nothing until staff have set one up.
pub fn login(subscription: &Subscription) -> Option<AnyView> {
    let (id, subscription) = (subscription.id, subscription.clone());
    let may_have = views::has_internet(&subscription) && subscription.reference.is_some();
    may_have.then(|| {
        load(move || api(GetNetworkLogin).id(id).send()).view_once_loaded(move |login| {
            let Some(password) = login.password.clone() else { return ().into_any() };
            let facts = views::login_facts(&login, hidden(password)).receipt();
            let chart = views::data_chart(&login, &subscription);
            view! {
                <Card title="Network login">
                    <p class="muted">"Enter these in your router."</p>
                    {facts}{chart}
                </Card>
            }
            .into_any()
        })
    })
}

fn hidden(password: String) -> AnyView {
    let is_shown = RwSignal::new(false);
    let content = move || {
        match is_shown.get() {
        true => view! { <code>{password.clone()}</code> }.into_any(),
        false => {
            view! { <button class="button small" on:click=move |_| is_shown.set(true)>"Show password"</button> }
                .into_any()
        }
    }
    };
    content.into_any()
}

/// Of the period that the usage shows.
pub fn calls(subscription: &Subscription) -> Option<AnyView> {
    let (id, asked) = (subscription.id, views::usage_date());
    views::has_phone(subscription).then(|| {
        load(move || api(GetCalls).id(id).query(&UsageQuery { date: asked.get() }).send()).view(
            move |summary| {
                let query = UsageQuery { date: Some(summary.period_start) };
                views::calls_card(&summary, move |name| api(ExportCalls).id(id).query(&query).download(name))
            },
        )
    })
}
