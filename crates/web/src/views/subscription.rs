//! A subscription's terms and activation schedule.

use tariffa_dto::subscriptions::{ScheduleLine, Subscription};

use super::{Plan, reduction_text, term_text};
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

/// While its trial lasts.
pub fn trial_end(subscription: &Subscription) -> Option<Date> {
    subscription
        .trial_ends_on
        .filter(|end| today() < *end && subscription.status != SubscriptionStatus::Ended)
}

pub fn subscription_facts(subscription: &Subscription) -> Facts {
    let (start, end) = match subscription.status {
        SubscriptionStatus::Scheduled => ("Starts", "Ends"),
        SubscriptionStatus::Ended => ("Started", "Ended"),
        SubscriptionStatus::Active | SubscriptionStatus::Suspended => ("Started", "Ends"),
    };
    let renews = subscription.renews && subscription.status != SubscriptionStatus::Ended;
    let coupon = subscription.coupon.as_ref().zip(subscription.coupon_ends_on).map(|(coupon, end)| {
        let off = reduction_text(coupon.percent_off, coupon.amount_off);
        two_lines(coupon.code.clone(), format!("{off} until {}", format::date(end)))
    });
    Plan::from(subscription)
        .facts()
        .maybe("Coupon", coupon.filter(|_| subscription.status != SubscriptionStatus::Ended))
        .with("Term", term_text(subscription.months, subscription.billing, false))
        .with(start, format::date(subscription.starts_on))
        .maybe("Free until", trial_end(subscription).map(format::date))
        .with(if renews { "Renews" } else { end }, format::date(subscription.ends_on))
        .maybe("Next invoice", subscription.next_invoice_on.map(format::date))
        .maybe("Reference", subscription.reference.clone())
}
