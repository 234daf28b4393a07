//! A change's own row.

use sqlx::types::Json;
use tariffa_domain::{agreement::Agreement, document::Line};
use tariffa_dto::{
    events::{EventType, PlanChangeEvent},
    plan_changes::ChangeStatus,
};

use crate::{
    platform::prelude::*,
    records::{events::emit, payments, subscriptions::SubscriptionRow},
};

pub struct ChangeRow {
    pub id: PlanChangeId,
    pub subscription_id: SubscriptionId,
    pub customer_id: CustomerId,
    pub agreement_id: AgreementId,
    pub status: ChangeStatus,
    pub effective_on: Date,
    pub credit: Money,
    pub charge: Money,
    pub by_staff: bool,
    pub is_price_move: bool,
    pub failure: Option<String>,
    pub payment_id: Option<PaymentId>,
    pub invoice_id: Option<InvoiceId>,
    pub undo: Option<Json<Undo>>,
    pub created_at: Timestamp,
}

/// How a subscription stood at the start of a day on which its plan changed.
#[derive(Clone, Serialize, Deserialize)]
pub struct Undo {
    pub agreement_id: AgreementId,
    pub standing: Standing,
    /// What the day's first change credited.
    pub credited: Vec<Line>,
}

/// The part of a subscription's calendar that a change can move.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Standing {
    pub term_start: Date,
    pub ends_on: Date,
    pub billed_until: Date,
    pub renews: bool,
    pub closing_billed: bool,
}

impl ChangeRow {
    pub fn scheduled(tx: &Tx, id: PlanChangeId, of: &SubscriptionRow, to: AgreementId, on: Date) -> Self {
        Self {
            id,
            subscription_id: of.id,
            customer_id: of.customer_id,
            agreement_id: to,
            status: ChangeStatus::Scheduled,
            effective_on: on,
            credit: Money::ZERO,
            charge: Money::ZERO,
            by_staff: true,
            is_price_move: false,
            failure: None,
            payment_id: None,
            invoice_id: None,
            undo: None,
            created_at: tx.now,
        }
    }

    pub fn due_now(&self) -> Money {
        match self.status {
            ChangeStatus::Scheduled => Money::ZERO,
            _ => (self.charge - self.credit).max(Money::ZERO),
        }
    }

    pub async fn save(&self, tx: &mut Tx) -> Result<()> {
        query!(
            "insert into plan_changes (id, subscription_id, customer_id, by_staff, is_price_move, created_at,
                agreement_id, status, effective_on, credit, charge, failure, payment_id, invoice_id,
                  undo, reference)
            values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16)
            on conflict (id) do update set agreement_id = $7, status = $8, effective_on = $9, credit = $10,
                charge = $11, failure = $12, payment_id = $13, invoice_id = $14, undo = $15",
            self.id.to_sql(),
            self.subscription_id.to_sql(),
            self.customer_id.to_sql(),
            self.by_staff,
            self.is_price_move,
            self.created_at.to_sql(),
            self.agreement_id.to_sql(),
            self.status.to_sql(),
            self.effective_on,
            self.credit.to_sql(),
            self.charge.to_sql(),
            self.failure,
            self.payment_id.to_sql(),
            self.invoice_id.to_sql(),
            self.undo.as_ref() as _,
            payments::reference_for(self.id.0)
        )
        .execute(tx)
        .await?;
        Ok(())
    }

    pub fn announce(&self, tx: &mut Tx, kind: EventType, agreed: &Agreement) {
        let event = PlanChangeEvent {
            change_id: self.id,
            subscription_id: self.subscription_id,
            package_id: agreed.package_id,
            package_name: agreed.package_name.clone(),
            quantity: agreed.quantity,
            effective_on: self.effective_on,
        };
        emit(tx, self.customer_id, kind, &event);
    }
}
