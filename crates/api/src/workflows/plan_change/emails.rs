//! The mail that goes with changes of plan.

use tariffa_domain::agreement::Agreement;

use crate::{
    platform::prelude::*,
    records::{mail::EmailMessage, payments, plan_changes::ChangeRow, subscriptions::SubscriptionState},
};

pub fn fee(moment: &Moment, agreed: &Agreement) -> String {
    let amount = |fee: Money| moment.installation.amount(fee.times(agreed.quantity));
    let tax = if agreed.prices_include_tax { "" } else { " before tax" };
    match agreed.term_fee {
        Some(whole) => format!("{}{tax} for {} months", amount(whole), agreed.months),
        None => format!("{}{tax} a month", amount(agreed.monthly_fee)),
    }
}

/// `Fibre × 2 at 60.00 EUR a month, plus TV`
pub fn plan(moment: &Moment, agreed: &Agreement) -> String {
    let count = if agreed.quantity == 1 { String::new() } else { format!(" × {}", agreed.quantity) };
    let options = column(&agreed.options, |option| option.name.as_str()).join(", ");
    let with = if options.is_empty() { "" } else { ", plus " };
    format!("{}{count} at {}{with}{options}", agreed.package_name, fee(moment, agreed))
}

pub fn applied(
    moment: &Moment,
    of: &SubscriptionState,
    change: &ChangeRow,
    agreed: &Agreement,
) -> EmailMessage {
    let text = format!(
        "Since {} your plan is {}.\n\n{}",
        change.effective_on,
        plan(moment, agreed),
        of.link(moment)
    );
    EmailMessage::new("Your plan has changed", text)
}

pub fn scheduled(
    moment: &Moment,
    of: &SubscriptionState,
    change: &ChangeRow,
    agreed: &Agreement,
) -> EmailMessage {
    let (day, plan) = (change.effective_on, plan(moment, agreed));
    let text =
        format!("On {day} your plan becomes {plan}. Until then nothing changes.\n\n{}", of.link(moment));
    EmailMessage::new("Your change of plan is scheduled", text)
}

pub fn waiting(moment: &Moment, change: &ChangeRow, agreed: &Agreement, amount: Money) -> EmailMessage {
    let request = payments::transfer_request(moment, change.id.0, amount);
    let text = format!(
        "Your plan becomes {} once that is paid. It is priced again on that day, and we tell you if more is \
         needed. {request}",
        plan(moment, agreed)
    );
    EmailMessage::new("Your change of plan waits for payment", text)
}

pub fn failed(moment: &Moment, agreed: &Agreement, reason: &str) -> EmailMessage {
    let text = format!(
        "Your plan has not changed to {}. {reason} Anything that you paid for it is credit on your account.",
        plan(moment, agreed)
    );
    EmailMessage::new("Your change of plan did not happen", text)
}

pub fn withdrawn(moment: &Moment, change: &ChangeRow, agreed: &Agreement) -> EmailMessage {
    let text = format!("The change to {} is withdrawn. Your plan stays as it is.", plan(moment, agreed));
    let what = if change.is_price_move { "The change of your price" } else { "Your change of plan" };
    EmailMessage::new(format!("{what} is withdrawn"), text)
}

pub fn new_price(moment: &Moment, of: &SubscriptionState, day: Date, agreed: &Agreement) -> EmailMessage {
    let text = format!(
        "From {day}, {} costs {}. Until then it costs {}.\n\n{}",
        agreed.package_name,
        fee(moment, agreed),
        fee(moment, of.agreements.on(moment.today)),
        of.link(moment)
    );
    EmailMessage::new(format!("The price of {} is changing", agreed.package_name), text)
}
