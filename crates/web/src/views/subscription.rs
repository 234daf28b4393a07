//! A subscription's terms and activation schedule.

use tariffa_dto::subscriptions::{ScheduleLine, Subscription};

use super::{monthly_fees, term_text};
use crate::prelude::*;

pub fn schedule_table(schedule: &[ScheduleLine]) -> AnyView {
    use Column::Text;
    let row = |line: &ScheduleLine| {
        cells![
            line.name.clone(),
            line.kind.label(),
            format::date(line.activates_on),
            format::date(line.deactivates_on)
        ]
    };
    let columns = [Text("Item"), Text("Type"), Text("Activation"), Text("Deactivation")];
    table(&columns, "Nothing is scheduled.", schedule.iter().map(row).collect())
}

pub fn subscription_facts(subscription: &Subscription) -> Facts {
    let (start, end) = match subscription.status {
        SubscriptionStatus::Scheduled => ("Starts", "Ends"),
        SubscriptionStatus::Ended => ("Started", "Ended"),
        SubscriptionStatus::Active | SubscriptionStatus::Suspended => ("Started", "Ends"),
    };
    let renews = subscription.renews && subscription.status != SubscriptionStatus::Ended;
    monthly_fees(&subscription.package_name, subscription.monthly_fee, &subscription.options)
        .with("Term", term_text(subscription.months, subscription.billing, false))
        .with(start, format::date(subscription.starts_on))
        .with(if renews { "Renews" } else { end }, format::date(subscription.ends_on))
        .maybe("Next invoice", subscription.next_invoice_on.map(format::date))
        .maybe("Reference", subscription.reference.clone())
}
