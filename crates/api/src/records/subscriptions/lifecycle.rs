//! Moving a subscription through time, and telling the operator's systems of each change.

use tariffa_domain::{
    agreement::Agreement,
    billing::BillingPosition,
    calendar::add_days,
    contract::{Progress, Step},
    currency::Currency,
    invoice::Charge,
    kinds::SubscriptionStatus::{self, Active, Ended, Scheduled, Suspended},
};
use tariffa_dto::{
    events::{EventType, RenewalEvent},
    invoices::InvoiceKind,
};

use super::{
    provisioning::{self, ItemEvents},
    row::{NewSubscription, SubscriptionRow},
};
use crate::{
    platform::prelude::*,
    records::{
        agreements::{AgreementHistory, StoredAgreement},
        events::emit,
        hosting,
        invoices::InvoiceDraft,
        network,
    },
};

const TRIAL_NOTICE_DAYS: i64 = 3;

/// A subscription with its agreements. Changes reach the database through [`save_all`].
pub struct SubscriptionState {
    pub row: SubscriptionRow,
    pub agreements: AgreementHistory,
    is_new: bool,
    /// Changes of status that its domains and spaces have yet to follow.
    changes: Vec<(SubscriptionStatus, SubscriptionStatus)>,
}

impl SubscriptionState {
    pub fn stored(agreements: AgreementHistory, row: SubscriptionRow) -> Self {
        Self { row, agreements, is_new: false, changes: Vec::new() }
    }

    /// A subscription that has neither started nor been billed.
    pub fn new(agreed: StoredAgreement, customer_id: CustomerId, starts_on: Date, now: Timestamp) -> Self {
        let start = BillingPosition::at_start(&agreed, starts_on);
        let trial_ends_on = Some(start.paid_from).filter(|end| *end > starts_on);
        let row = SubscriptionRow {
            id: new_id(),
            customer_id,
            order_id: None,
            package_id: agreed.package_id,
            agreement_id: agreed.id,
            agreement_changed: false,
            reference: None,
            reference_since: None,
            status: Scheduled,
            suspended_for_debt: false,
            suspended_by_staff: false,
            renews: agreed.renews,
            starts_on,
            ends_on: start.term_end(&agreed),
            billed_until: starts_on,
            next_step_on: None,
            spend_ceiling: None,
            spend_ceiling_locked: false,
            ceiling_set_at: None,
            closing_billed: false,
            created_at: now,
            trial_ends_on,
            trial_reminder_on: trial_ends_on.map(|end| add_days(end, -TRIAL_NOTICE_DAYS).max(starts_on)),
            balance: Money::ZERO,
            low_balance: Money::ZERO,
        };
        Self { is_new: true, ..Self::stored(AgreementHistory::new(row.history_key(), agreed), row) }
    }

    pub fn position(&self) -> BillingPosition {
        let SubscriptionRow { billed_until, closing_billed, .. } = self.row;
        let (paid_from, term_start) =
            (self.agreements.paid_from(), self.agreements.entry_on(billed_until).term_start);
        BillingPosition { paid_from, term_start, billed_until, renews: self.will_renew(), closing_billed }
    }

    fn next_step(&self) -> Option<(Date, Step)> {
        match self.row.status {
            // Its contract starts only after any trial.
            Scheduled => Some((self.row.starts_on, Step::Activate)),
            _ => self.progress().upcoming(self.agreements.contract_on(self.row.billed_until)),
        }
    }

    /// Nothing has been charged for it yet, and it can be cancelled.
    pub fn is_in_trial(&self, today: Date) -> bool {
        self.row.trial_ends_on.is_some_and(|end| today < end)
    }

    pub fn is_trial_cancelled(&self) -> bool {
        self.row.trial_ends_on.is_some_and(|end| self.row.ends_on <= end)
    }

    pub fn check_not_ended(&self) -> Result<()> {
        match self.row.status {
            SubscriptionStatus::Ended => {
                Err(Error::conflict("subscription_ended", "This subscription has ended."))
            }
            _ => Ok(()),
        }
    }

    /// A term that ends while it is suspended for debt is the last.
    pub fn will_renew(&self) -> bool {
        self.row.renews && !self.row.suspended_for_debt
    }

    pub fn progress(&self) -> Progress {
        let SubscriptionRow { status, ends_on, billed_until, .. } = self.row;
        Progress {
            started: status != Scheduled,
            ended: status == Ended,
            renews: self.will_renew(),
            ends_on,
            billed_until,
        }
    }

    /// Bills the next period now, whenever it starts.
    pub fn bill_next(&mut self, currency: Currency) -> InvoiceDraft {
        let (position, agreed) = (self.position(), self.agreements.on(self.row.billed_until));
        let after = position.after_next(agreed);
        (self.row.billed_until, self.row.closing_billed) = (after.billed_until, after.closing_billed);
        self.draft(InvoiceKind::Subscription, agreed, position.next_charges(agreed, currency))
    }

    pub fn draft(&self, kind: InvoiceKind, agreed: &Agreement, charges: Vec<Charge>) -> InvoiceDraft {
        InvoiceDraft {
            id: new_id(),
            kind,
            customer_id: self.row.customer_id,
            order_id: None,
            subscription_id: Some(self.row.id),
            package_id: Some(agreed.package_id),
            prices_include_tax: agreed.prices_include_tax,
            charges,
            rest_due_on: None,
        }
    }

    pub fn link(&self, moment: &Moment) -> String {
        format!("{}/account/subscriptions/{}", moment.installation.public_url, self.row.id)
    }

    /// Takes every step that is due by `date`, and returns the invoices that they call for.
    pub fn advance(&mut self, tx: &mut Tx, date: Date) -> Vec<InvoiceDraft> {
        let mut drafts = Vec::new();
        while let Some((_, step)) = self.next_step().filter(|(day, _)| *day <= date) {
            match step {
                Step::Activate => {
                    self.enter(tx, Active, self.row.starts_on);
                    self.apply_suspensions(tx);
                }
                Step::Bill(..) => drafts.push(self.bill_next(tx.installation.currency)),
                Step::Renew => {
                    let term = self.agreements.contract_on(self.row.ends_on).term_holding(self.row.ends_on);
                    self.row.ends_on = term.end;
                    let package_name = self.agreements.on(date).package_name.clone();
                    let event = RenewalEvent {
                        subscription_id: self.row.id,
                        package_name,
                        ends_on: self.row.ends_on,
                    };
                    emit(tx, self.row.customer_id, EventType::SubscriptionRenewed, &event);
                }
                Step::End => {
                    self.row.renews = false;
                    self.enter(tx, Ended, self.row.ends_on);
                }
            }
        }
        drafts
    }

    /// Makes the status follow the two suspension flags.
    pub fn apply_suspensions(&mut self, tx: &mut Tx) {
        if matches!(self.row.status, Active | Suspended) {
            let suspended = self.row.suspended_for_debt || self.row.suspended_by_staff;
            self.enter(tx, if suspended { Suspended } else { Active }, tx.today);
        }
    }

    pub fn end_today(&mut self, tx: &mut Tx) {
        if self.row.status == Scheduled {
            // Kept, it would claim the usage of its start date from whoever holds the name by then.
            self.row.reference = None;
        }
        self.row.renews = false;
        self.row.ends_on = tx.today.clamp(self.row.starts_on, self.row.ends_on);
        self.enter(tx, Ended, tx.today);
    }

    fn enter(&mut self, tx: &mut Tx, status: SubscriptionStatus, effective_on: Date) {
        let change = (std::mem::replace(&mut self.row.status, status), status);
        if change.0 == change.1 {
            return;
        }
        self.changes.push(change);
        let (service_event, option_event) = match change {
            (Scheduled, Ended) => return,
            (Scheduled, _) => (EventType::ServiceActivated, EventType::OptionActivated),
            (_, Ended) => (EventType::ServiceDeactivated, EventType::OptionDeactivated),
            (_, Suspended) => (EventType::ServiceSuspended, EventType::OptionSuspended),
            _ => (EventType::ServiceRestored, EventType::OptionRestored),
        };
        let kinds = ItemEvents { service: service_event, option: option_event };
        provisioning::announce_items(
            tx,
            &self.row,
            self.agreements.on(effective_on),
            None,
            kinds,
            effective_on,
        );
    }
}

pub async fn save_all(tx: &mut Tx, subscriptions: &mut [SubscriptionState]) -> Result<()> {
    for subscription in subscriptions.iter_mut() {
        subscription.row.next_step_on = subscription.next_step().map(|(date, _)| date);
        if std::mem::take(&mut subscription.is_new) {
            tx.write(NewSubscription { row: subscription.row.clone() });
        } else {
            tx.write(subscription.row.clone());
            network::review(tx, subscription.row.id);
        }
    }
    for SubscriptionState { row, agreements, changes, .. } in subscriptions {
        let agreed = agreements.on(tx.today);
        for change in std::mem::take(changes) {
            if agreed.domain_allowance() > 0 || hosting::needs_space(agreed) {
                hosting::follow(tx, row.customer_id, row.id, change).await?;
            }
        }
    }
    Ok(())
}
