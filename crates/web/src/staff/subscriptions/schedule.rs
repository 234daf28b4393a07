//! Activations and deactivations by date.

use tariffa_dto::subscriptions::{ListSchedule, ScheduleChange, ScheduleQuery, Subscription};
use tariffa_web::client::watch_shop;

use crate::kit::*;

pub fn page() -> AnyView {
    let sections: Vec<Tab<()>> = vec![
        Tab::new("", "Activations", |()| list(ScheduleChange::Activation)),
        Tab::new("deactivations", "Deactivations", |()| list(ScheduleChange::Deactivation)),
    ];
    let subtitle = "When services and options start and stop. A subscription that will renew does not stop.";
    (header("Activations and deactivations", subtitle, ()), tabbed((), sections)).into_any()
}

fn list(change: ScheduleChange) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Date"), Text("Customer"), Text("Subscription"), Text("Services and options"), Text("Status")];
    let (from, to) = (date_param("from"), date_param("to"));
    let lines = live_pages(move || {
        api(ListSchedule).query(&ScheduleQuery {
            change: Some(change),
            from: from.get(),
            to: to.get(),
            ..Default::default()
        })
    });
    let row = move |it: Subscription| {
        let items: Vec<_> = it.schedule.iter().map(|line| line.name.as_str()).collect();
        cells![
            format::date(if change == ScheduleChange::Activation { it.starts_on } else { it.ends_on }),
            it.customer_id.link(&it.username),
            two_lines(it.id.link(&it.package_name), it.reference.to_text()),
            items.join(", "),
            it.status.badge(),
        ]
    };
    let range = date_range_filter(|| (Some(watch_shop().today), None));
    (range, panel(lines.table(COLUMNS, "Nothing is scheduled for these dates.", row))).into_any()
}
