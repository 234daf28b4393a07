//! What a change credits and charges. A quote shows this, and applying the change books it.

use tariffa_domain::{
    agreement::Agreement, billing::BillingPosition, calendar::add_days, currency::Currency, invoice::Charge,
};

use crate::{
    platform::prelude::*,
    records::{
        agreements, invoices,
        plan_changes::{self, Standing, Undo},
        subscriptions::{self, SubscriptionRow, SubscriptionState},
    },
    workflows::invoicing::{BillingTx, UnusedDays},
};

/// When the new plan is first invoiced.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Invoicing {
    /// With the change, even if its period has not been billed yet.
    AtOnce,
    /// By the billing run, unless days that were billed already are to be billed anew.
    AsItFallsDue,
}

pub struct PricedChange {
    pub standing: Standing,
    pub unused: Vec<UnusedDays>,
    pub charges: Vec<Charge>,
    /// These two include tax.
    pub credit: Money,
    pub charge: Money,
    pub undo: Undo,
}

fn standing_of(subscription: &SubscriptionState) -> Standing {
    let SubscriptionRow { ends_on, billed_until, renews, closing_billed, .. } = subscription.row;
    Standing { term_start: subscription.position().term_start, ends_on, billed_until, renews, closing_billed }
}

/// The subscription must have taken every step before `day`. Changes on one day all start from how it stood
/// that morning, so changing back nets to zero.
pub async fn price(
    billing: &mut BillingTx,
    subscription: &SubscriptionState,
    new: &Agreement,
    day: Date,
    invoicing: Invoicing,
) -> Result<PricedChange> {
    let (row, app) = (&subscription.row, billing.tx.app);
    let unused = billing.unused_days(row.id, day, |line| line.exact_unused_from(day)).await?;
    let undo = plan_changes::undo_of(&mut billing.tx, row.id, day).await?.unwrap_or_else(|| Undo {
        agreement_id: subscription.agreements.on(day).id,
        standing: standing_of(subscription),
        credited: unused.iter().flat_map(|days| days.document.lines.clone()).collect(),
    });
    let old = agreements::load(app, &mut billing.tx, [undo.agreement_id]).await?.get(undo.agreement_id)?;
    let (standing, charges) = if *new == *old && !undo.credited.is_empty() {
        (undo.standing, column(undo.credited.clone(), Charge::Repeated))
    } else {
        let is_imported = row.order_id.is_none() && !invoices::has_billed(&mut billing.tx, row.id).await?;
        let change = Change { subscription, old: &old, before: undo.standing, new, day };
        change.bill(
            invoicing == Invoicing::AtOnce || day < row.billed_until,
            is_imported,
            billing.tx.installation.currency,
        )
    };
    let buyer = billing.account(row.customer_id)?.tax_status();
    let charge = subscriptions::priced(&billing.tx, new, &charges, buyer).totals.total;
    let credit = unused.iter().map(|days| days.document.totals.total).sum();
    Ok(PricedChange { standing, unused, charges, credit, charge, undo })
}

/// For a change on a later day: the new plan's first invoice, and the end of its term.
pub fn forecast(
    billing: &BillingTx,
    subscription: &SubscriptionState,
    new: &Agreement,
    day: Date,
) -> Result<UpcomingTerm> {
    let before = Standing { billed_until: day, ..standing_of(subscription) };
    let change = Change { subscription, old: subscription.agreements.on(day), before, new, day };
    let (standing, charges) = change.bill(true, false, billing.tx.installation.currency);
    let buyer = billing.account(subscription.row.customer_id)?.tax_status();
    let first_invoice = subscriptions::priced(&billing.tx, new, &charges, buyer).totals.total;
    Ok(UpcomingTerm { first_invoice, ends_on: standing.ends_on })
}

pub struct UpcomingTerm {
    pub first_invoice: Money,
    pub ends_on: Date,
}

struct Change<'a> {
    subscription: &'a SubscriptionState,
    old: &'a Agreement,
    before: Standing,
    new: &'a Agreement,
    day: Date,
}

impl Change<'_> {
    /// Where the new plan's billing starts, and the end of its term.
    fn start(&self, bills_now: bool) -> (BillingPosition, Date) {
        let Self { old, before, new, day, .. } = *self;
        let (paid_from, same_calendar) = (self.subscription.agreements.paid_from(), new.has_calendar_of(old));
        let same_term = same_calendar && (new.renews, new.ends_on) == (old.renews, old.ends_on);
        // Renewal that was turned off stays off.
        let position = BillingPosition {
            paid_from,
            term_start: if same_calendar { before.term_start } else { day.max(paid_from) },
            billed_until: day.max(paid_from),
            renews: if same_term || (old.renews && !before.renews) { before.renews } else { new.renews },
            closing_billed: same_calendar && before.closing_billed && day == before.billed_until,
        };
        if day < paid_from && before.ends_on <= paid_from {
            // A cancelled trial stays so.
            return (BillingPosition { renews: false, ..position }, paid_from);
        }
        // The billing run renews a term that ends on the day, and says so.
        let keeps_end = same_term && (day < before.ends_on || (before.renews && !bills_now));
        (position, if keeps_end { before.ends_on } else { position.term_end(new) })
    }

    fn bill(&self, bills_now: bool, is_imported: bool, currency: Currency) -> (Standing, Vec<Charge>) {
        let Self { subscription, old, before, new, day } = *self;
        let (mut position, ends_on) = self.start(bills_now);
        let kept = if new.has_calendar_of(old) { before.billed_until } else { day };
        let until =
            if position.renews { kept } else { kept.min(ends_on) }.max(add_days(day, bills_now.into()));
        let owes_setup = subscription.row.billed_until == position.paid_from && position.billed_until < until;
        let mut charges = Vec::new();
        while position.billed_until < until {
            let fees = position.next_fees(new, currency);
            let paid = is_imported.then(|| self.paid_elsewhere(position, &fees, currency)).flatten();
            charges.extend(fees.into_iter().chain(paid));
            position = position.after_next(new);
        }
        charges.extend(new.setup_charge().filter(|_| owes_setup));
        let BillingPosition { term_start, billed_until, renews, closing_billed, .. } = position;
        (Standing { term_start, ends_on, billed_until, renews, closing_billed }, charges)
    }

    /// Another system invoiced these days, so there is nothing to credit: their price comes off the new fees.
    fn paid_elsewhere(&self, at: BillingPosition, fees: &[Charge], currency: Currency) -> Option<Charge> {
        let (first, (period, _)) = (self.subscription.agreements.first(), at.next_period(self.new));
        let is_first_calendar = self.before.term_start == at.paid_from && self.old.has_calendar_of(first);
        let until = if self.new.has_calendar_of(first) {
            period.end.min(self.before.billed_until)
        } else {
            self.before.billed_until
        };
        let paid =
            BillingPosition { term_start: at.paid_from, ..at }.cost_until(first, until, currency).total;
        let amount = paid.min(fees.iter().map(|fee| fee.amount(currency)).sum());
        let name = format!("{}: days that were paid before", first.package_name);
        (is_first_calendar && amount.is_positive()).then_some(Charge::Discount { name, amount, period })
    }
}
