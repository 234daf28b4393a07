//! One period's use of a subscription.

use tariffa_domain::{
    calendar::{Period, add_days},
    rating::threshold_reached,
    text::meter_label,
};
use tariffa_dto::{
    subscriptions::Subscription,
    usage::{MeterUsage, Usage},
};

use crate::prelude::*;

/// A longer period, such as a whole term, is charted by month.
const MAX_DAYS_CHARTED: i64 = 62;

/// A phone's calls cost something even without an allowance.
pub fn is_metered(subscription: &Subscription) -> bool {
    !subscription.allowances.is_empty()
        || (super::has_phone(subscription) && subscription.reference.is_some())
}

/// The day in the query parameter `period`, which the links of [`usage`] set.
pub fn usage_date() -> Memo<Option<Date>> {
    let text = query_param::<String>("period");
    Memo::new(move |_| Date::from_text(&text.get()?).ok())
}

/// With links to the periods before and after, within the subscription's `lifetime`.
pub fn usage(usage: &Usage, lifetime: Period) -> AnyView {
    let period = Period { start: usage.period_start, end: usage.period_end };
    let step = |label: &'static str, date: Date| {
        let click = move |_| set_query_param("period", &date.to_string());
        view! { <button type="button" class="button small" on:click=click>{label}</button> }
    };
    let running = period.end > today();
    let due = Facts::new()
        .maybe("Calls", usage.call_charges.and_then(format::money_if_any))
        .maybe("Spend ceiling", usage.spend_ceiling.map(format::money))
        .total(
            match (running, usage.balance) {
                (false, _) => "Extra use",
                (true, None) => "Extra use due so far",
                (true, Some(_)) => "Extra use so far",
            },
            format::money(usage.overage_amount),
        );
    view! {
        <div class="row spread">
            <p class="muted">{format::period(period.start, period.end)}</p>
            <div class="row">
                {(period.start > lifetime.start).then(|| step("Earlier", add_days(period.start, -1)))}
                {(!running && period.end < lifetime.end).then(|| step("Later", period.end))}
            </div>
        </div>
        <div class="grid">{usage.meters.iter().map(|meter| meter_usage(meter, period)).collect_view()}</div>
        {usage.in_grace.then(|| notice(Tone::Info, "Extra use is free in this period."))}
        {due.receipt()}
    }
    .into_any()
}

fn meter_usage(meter: &MeterUsage, period: Period) -> AnyView {
    let name = format::capitalised(&meter_label(&meter.meter));
    let (used, included) = (meter.used.decimal(), meter.included.decimal());
    let tone = match threshold_reached(used, included) {
        0 => Tone::Info,
        100 => Tone::Bad,
        _ => Tone::Warning,
    };
    let price = match &meter.tiers[..] {
        [] => super::price_per_unit(meter.overage_price, &meter.meter),
        tiers => super::tier_prices(tiers, meter.tier_mode, &meter.meter),
    };
    let mut note = if meter.overage_units.is_zero() {
        format!("Extra use costs {price}.")
    } else {
        format!("{} extra, at {price}.", format::quantity(meter.overage_units.shortened()))
    };
    if let Some((used, limit)) = meter.used_this_year.zip(meter.yearly_limit) {
        note += &format!(" {} of {} used this year.", format::quantity(used), format::quantity(limit));
    }
    if !meter.over_limit.is_zero() {
        note += &format!(" {} over the yearly limit, and not billed.", format::quantity(meter.over_limit));
    }
    view! {
        <div class="stack tight">
            <div class="row spread">
                <h3>{name.clone()}</h3>
                <span>
                    {format::quantity(meter.used.shortened())}" of "
                    {format::quantity(meter.included.shortened())}
                </span>
            </div>
            {meter_bar(used, included, tone)}
            <p class="hint">{note}</p>
            {(!meter.days.is_empty()).then(|| bar_chart(&format!("{name} over time"), &bars(meter, period)))}
        </div>
    }
    .into_any()
}

fn bars(meter: &MeterUsage, period: Period) -> Vec<Bar> {
    let by_month = period.days() > MAX_DAYS_CHARTED;
    let next = |day| if by_month { Period::calendar_month(day).end } else { add_days(day, 1) };
    let bar = |start: Date| {
        let days = meter.days.iter().filter(|usage| (start..next(start)).contains(&usage.day));
        let used: Quantity = days.map(|usage| usage.used).sum();
        let label = if by_month { format::month(start) } else { format::day(start) };
        Bar { label, value: used.decimal(), text: format::quantity(used.shortened()) }
    };
    std::iter::successors(Some(period.start), |&day| Some(next(day)).filter(|&day| day < period.end))
        .map(bar)
        .collect()
}
