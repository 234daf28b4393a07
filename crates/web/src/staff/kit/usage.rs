//! A subscription's use in one period, as the pages of customers and bills show it.

use tariffa_domain::calendar::Period;
use tariffa_dto::usage::{StaffGetUsage, UsageQuery};
use tariffa_web::prelude::*;

/// The period that holds `date`, without links to others.
pub fn period_usage(id: SubscriptionId, date: Date) -> AnyView {
    let usage = load(move || api(StaffGetUsage).id(id).query(&UsageQuery { date: Some(date) }).send());
    usage.view(|usage| views::usage(&usage, Period { start: usage.period_start, end: usage.period_end }))
}
