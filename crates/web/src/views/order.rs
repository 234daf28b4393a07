//! What an order is made of.

use tariffa_domain::{
    agreement::{AgreedService, Allowance},
    calendar::{Period, add_months},
    money::UnitPrice,
    text::meter_label,
    tiers::{Tier, TierMode},
};
use tariffa_dto::{
    catalog::Service,
    orders::{Order, OrderStatus},
    payments::BankTransfer,
};

use super::{Plan, with_order_extras};
use crate::prelude::*;

/// `€0.10 each`, or `€1.50 per GB`
pub fn price_per_unit(price: UnitPrice, meter: &str) -> String {
    format!("{} {}", format::unit_price(price), if meter.ends_with("_gb") { "per GB" } else { "each" })
}

/// `€5.00 each up to 10, then €4.00 each`
pub fn tier_prices(tiers: &[Tier], mode: Option<TierMode>, meter: &str) -> String {
    let price = |tier: &Tier| {
        let flat =
            tier.flat_fee.and_then(|fee| format::money_if_any(fee.money())).map(|fee| format!(" plus {fee}"));
        let last = tier.up_to.map(|last| format!(" up to {} extra", format::quantity(last)));
        price_per_unit(tier.unit_price, meter) + &flat.to_text() + &last.to_text()
    };
    let prices = tiers.iter().map(price).collect::<Vec<_>>().join(", then ");
    prices + if mode == Some(TierMode::Volume) { " (all at the price reached)" } else { "" }
}

/// `500 minutes, then €0.10 each`
pub fn allowance_text(allowance: &Allowance) -> String {
    let meter = meter_label(&allowance.meter);
    let price = match &allowance.tiers[..] {
        [] => price_per_unit(allowance.overage_price, &allowance.meter),
        tiers => tier_prices(tiers, allowance.tier_mode, &allowance.meter),
    };
    let included = format::quantity(allowance.included);
    let text =
        match (allowance.included.is_zero(), allowance.overage_price.is_zero() && allowance.tiers.is_empty())
        {
            (true, _) => format!("{} at {price}", format::capitalised(&meter)),
            (false, true) => format!("{included} {meter}, with no charge for more"),
            (false, false) => format!("{included} {meter}, then {price}"),
        };
    match allowance.yearly_limit {
        Some(limit) => format!("{text}; at most {} a year", format::quantity(limit)),
        None => text,
    }
}

/// A catalogue service as an order would copy it.
pub fn as_agreed(service: &Service) -> AgreedService {
    let Service { id, name, kind, allowances, size_gb, space_type, domain_names, .. } = service.clone();
    AgreedService { id, name, kind, allowances, size_gb, space_type, domain_names }
}

/// What a service includes, a line each.
pub fn service_details(service: &AgreedService) -> Vec<String> {
    let space_type = service.space_type.unwrap_or(SpaceType::Web).label();
    let space = service.size_gb.map(|size| format!("{space_type} space of {size} GB"));
    let names = service.domain_names.map(|names| format::counted(names.into(), "domain name"));
    space.into_iter().chain(names).chain(service.allowances.iter().map(allowance_text)).collect()
}

pub fn service_list(services: &[AgreedService]) -> AnyView {
    let item = |service: &AgreedService| {
        view! { <li>{two_lines(service.name.clone(), service_details(service).join("\n"))}</li> }
    };
    view! { <ul class="check-list">{services.iter().map(item).collect_view()}</ul> }.into_any()
}

/// `24 months, billed monthly, renews`
pub fn term_text(months: Months, billing: Billing, renews: bool) -> String {
    let renewal = if renews { ", renews" } else { "" };
    format!("{}, {}{renewal}", format::months(months), billing.label().to_ascii_lowercase())
}

/// `Total for 24 months`, with a word on tax where prices leave it out.
pub fn total_label(months: Months, prices_include_tax: bool) -> String {
    format!("Total for {}{}", format::months(months), tax_note(prices_include_tax))
}

fn tax_note(prices_include_tax: bool) -> &'static str {
    if prices_include_tax { "" } else { ", before tax" }
}

/// As [`total_label`], for the days that are paid for, whose end staff may have agreed.
pub fn total_label_for(paid: Period, months: Months, prices_include_tax: bool) -> String {
    if paid.end == add_months(paid.start, months.count().cast_signed()) {
        return total_label(months, prices_include_tax);
    }
    format!("Total to the agreed end{}", tax_note(prices_include_tax))
}

pub fn is_payable(order: &Order) -> bool {
    matches!(order.status, OrderStatus::Waiting | OrderStatus::Rejected)
}

/// Whether to ask for its payment. A replaced order can be paid too, but that would buy twice.
pub fn awaits_payment(order: &Order) -> bool {
    is_payable(order) && order.replaced_by_order_id.is_none()
}

pub fn order_status(order: &Order) -> AnyView {
    let replaced = order.replaced_by_order_id.map(|_| badge(Tone::Neutral, "Replaced"));
    view! { <span class="row tight">{order.status.badge()}{replaced}</span> }.into_any()
}

/// Names and links the order that this one replaces, and the one that replaces it.
/// `orders` is the path under which an order's id leads to its page.
pub fn replacement_notices(
    order: &Order,
    orders: &'static str,
    fetch: fn(OrderId) -> ApiFuture<Order>,
) -> AnyView {
    let named = |id: OrderId| {
        let other = load(move || fetch(id));
        let name = move || {
            other.get().map_or_else(|| "another order".to_owned(), |it| format!("order {}", it.reference))
        };
        view! { <a href=format!("{orders}/{id}")>{name}</a> }
    };
    let later = order.replaced_by_order_id.map(|id| {
        let text = view! {
            <p>
                <strong>"Replaced by "{named(id)}". "</strong>
                "That is the one to pay, and this one is then cancelled."
            </p>
        };
        notice(Tone::Info, text)
    });
    let earlier =
        order.replaces_order_id.map(|id| notice(Tone::Neutral, view! { <p>"Replaces "{named(id)}"."</p> }));
    (later, earlier).into_any()
}

/// The transfers and credit reserved for an unpaid order, until it is cancelled or replaced.
pub fn reserved_funds(order: &Order) -> Money {
    if is_payable(order) { order.received + order.credit_applied } else { Money::ZERO }
}

pub fn order_summary(order: &Order) -> AnyView {
    let paid = Period { start: order.trial_ends_on.unwrap_or(order.starts_on), end: order.ends_on };
    let receipt =
        with_order_extras(Plan::from(order).facts(), order.setup_fee, order.coupon.as_ref(), order.discount)
            .with("Term", term_text(order.months, order.billing, order.renews))
            .with("Start", format::date(order.starts_on))
            .maybe("Free until", order.trial_ends_on.map(format::date))
            .with("End of term", format::date(order.ends_on))
            .maybe("Domain", order.domain.clone())
            .maybe("Spend ceiling", order.spend_ceiling.map(format::money))
            .total(&total_label_for(paid, order.months, order.prices_include_tax), format::money(order.total))
            .maybe("Paid from credit", format::money_if_any(order.credit_applied))
            .maybe("Received by transfer", format::money_if_any(order.received));
    let receipt = if reserved_funds(order).is_positive() {
        receipt.total("Still due", format::money(order.due_now))
    } else {
        receipt
    };
    (service_list(&order.services), receipt.receipt()).into_any()
}

pub fn bank_transfer(transfer: &BankTransfer) -> AnyView {
    let account = transfer.instructions.clone().unwrap_or_else(|| "Ask us for our bank details.".to_owned());
    Facts::new()
        .with("Amount", format::money(transfer.amount))
        .with("Reference to quote", view! { <code>{transfer.reference.clone()}</code> })
        .with("Send to", view! { <span class="lines">{account}</span> })
        .view()
}
