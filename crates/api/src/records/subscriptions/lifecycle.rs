//! Moving a subscription through time, and telling the operator's systems of each change.

use tariffa_domain::{
    contract::{Contract, Progress, Share, Step},
    kinds::SubscriptionStatus::{self, Active, Ended, Scheduled, Suspended},
};
use tariffa_dto::{
    events::{EventType, ProvisioningEvent, RenewalEvent},
    invoices::InvoiceKind,
};

use super::{
    row::{NewSubscription, SubscriptionRow},
    schedule::BillingPosition,
};
use crate::{
    platform::prelude::*,
    records::{
        agreements::{AgreementHistory, StoredAgreement},
        events::emit,
        hosting,
        invoices::InvoiceDraft,
    },
};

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
            ends_on: agreed.contract(starts_on).first_term().end,
            billed_until: starts_on,
            next_step_on: None,
            spend_ceiling: None,
            spend_ceiling_locked: false,
            ceiling_set_at: None,
            closing_billed: false,
            created_at: now,
        };
        Self { is_new: true, ..Self::stored(AgreementHistory::new(agreed, starts_on), row) }
    }

    /// The calendar of its next invoice.
    fn next_contract(&self) -> Contract {
        self.agreements.contract_on(self.row.billed_until)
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
    fn will_renew(&self) -> bool {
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
    pub fn bill_next(&mut self) -> InvoiceDraft {
        let SubscriptionRow { starts_on, billed_until, closing_billed, .. } = self.row;
        let position = BillingPosition { starts_on, billed_until, renews: self.will_renew(), closing_billed };
        let agreed = self.agreements.on(billed_until);
        let (period, share) = position.next_period(agreed);
        (self.row.billed_until, self.row.closing_billed) =
            (period.end, matches!(share, Share::Closing { .. }));
        InvoiceDraft {
            id: new_id(),
            kind: InvoiceKind::Subscription,
            customer_id: self.row.customer_id,
            order_id: None,
            subscription_id: Some(self.row.id),
            package_id: Some(agreed.package_id),
            prices_include_tax: agreed.prices_include_tax,
            charges: position.next_charges(agreed),
            rest_due_on: None,
        }
    }

    /// Takes every step that is due by `date`, and returns the invoices that they call for.
    pub fn advance(&mut self, tx: &mut Tx, date: Date) -> Vec<InvoiceDraft> {
        let (mut progress, mut drafts) = (self.progress(), Vec::new());
        while let Some(step) = progress.advance(self.next_contract(), date) {
            self.row.ends_on = progress.ends_on;
            match step {
                Step::Activate => {
                    self.enter(tx, Active, self.row.starts_on);
                    self.apply_suspensions(tx);
                }
                Step::Bill(..) => drafts.push(self.bill_next()),
                Step::Renew => {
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
        let agreed = self.agreements.on(effective_on);
        let event = |name: &str| ProvisioningEvent {
            subscription_id: self.row.id,
            reference: self.row.reference.clone(),
            package_name: agreed.package_name.clone(),
            name: name.to_owned(),
            service_id: None,
            service_kind: None,
            option_id: None,
            effective_on,
        };
        for service in &agreed.services {
            let event = ProvisioningEvent {
                service_id: Some(service.id),
                service_kind: Some(service.kind),
                ..event(&service.name)
            };
            emit(tx, self.row.customer_id, service_event, &event);
        }
        for option in &agreed.options {
            let event = ProvisioningEvent { option_id: Some(option.id), ..event(&option.name) };
            emit(tx, self.row.customer_id, option_event, &event);
        }
    }
}

pub async fn save_all(tx: &mut Tx, subscriptions: &mut [SubscriptionState]) -> Result<()> {
    for subscription in subscriptions.iter_mut() {
        subscription.row.next_step_on =
            subscription.progress().upcoming(subscription.next_contract()).map(|(date, _)| date);
        if std::mem::take(&mut subscription.is_new) {
            tx.write(NewSubscription { row: subscription.row.clone() });
        } else {
            tx.write(subscription.row.clone());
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
