//! A period's calls.

use tariffa_domain::calls::clock_time;
use tariffa_dto::{
    calls::{CallGroup, CallSummary, RatedCall},
    subscriptions::Subscription,
};

use crate::prelude::{
    Column::{Number, Text},
    *,
};

pub fn has_phone(subscription: &Subscription) -> bool {
    subscription.services.iter().any(|service| service.kind.is_phone())
}

fn cost(exact: Money) -> String {
    format::money(shop().currency.round(exact.decimal()))
}

fn group_row(group: &CallGroup) -> Vec<AnyView> {
    let name = group.name.clone().unwrap_or_else(|| "Other".to_owned());
    cells![name, format::count(group.calls), clock_time(group.billed_seconds), cost(group.cost)]
}

fn call_row(call: &RatedCall) -> Vec<AnyView> {
    let note = match call.included_seconds {
        _ if call.seconds == 0 => "Not answered".to_owned(),
        0 => String::new(),
        seconds if seconds == call.billed_seconds => "Included".to_owned(),
        seconds => format!("{} included", clock_time(seconds.into())),
    };
    cells![
        format::time(call.at),
        two_lines(call.destination.clone(), call.group.clone().to_text()),
        clock_time(call.seconds.into()),
        two_lines(format::unit_price(call.cost.into()), note),
    ]
}

/// Nothing for a period without calls.
pub fn calls_card(
    summary: &CallSummary,
    download: impl Fn(String) -> Task + Send + Sync + 'static,
) -> AnyView {
    if summary.latest.is_empty() {
        return ().into_any();
    }
    let (name, period) = (
        format!("calls-{}.csv", summary.period_start),
        format::period(summary.period_start, summary.period_end),
    );
    let run = move || download(name.clone());
    let actions = view! { <Button label="Download itemised" class="small" run /> }.into_any();
    let columns = [Text("Destination"), Number("Calls"), Number("Billed time"), Number("Cost")];
    let groups = table(&columns, "No call was answered.", summary.groups.iter().map(group_row).collect());
    let columns = [Text("Answered"), Text("Number"), Number("Time"), Number("Cost")];
    let latest = table(&columns, "", summary.latest.iter().map(call_row).collect());
    view! {
        <Card title="Calls" actions>
            <p class="muted">{period}</p>
            {groups}
            <h3>"Latest calls"</h3>
            {latest}
        </Card>
    }
    .into_any()
}
