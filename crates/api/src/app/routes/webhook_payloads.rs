//! Each event's body, for the OpenAPI document.

use tariffa_dto::events::{EventType::*, *};

use crate::platform::http::{Api, Shape, Webhook};

fn data_of(kind: EventType) -> fn() -> Option<Shape> {
    match kind {
        OrderPaid | OrderRejected => Shape::of::<OrderEvent>,
        AlertOpened | AlertResolved => Shape::of::<AlertEvent>,
        ServiceActivated | ServiceSuspended | ServiceRestored | ServiceDeactivated | OptionActivated
        | OptionSuspended | OptionRestored | OptionDeactivated => Shape::of::<ProvisioningEvent>,
        SubscriptionRenewed => Shape::of::<RenewalEvent>,
        InvoiceIssued
        | InvoicePaid
        | InvoicePaymentFailed
        | InvoiceCollectionFailed
        | InvoiceOverdue
        | InvoiceCredited
        | InvoiceArchived
        | InvoiceReopened
        | InvoiceWrittenOff => Shape::of::<InvoiceEvent>,
        TrialEnding => Shape::of::<TrialEvent>,
        PlanChanged | PlanChangeScheduled | PlanChangeDropped => Shape::of::<PlanChangeEvent>,
        CouponRedeemed => Shape::of::<CouponEvent>,
        BalanceToppedUp | BalanceLow => Shape::of::<BalanceEvent>,
        SpaceResized => Shape::of::<SpaceResizeEvent>,
        UsageThresholdReached => Shape::of::<ThresholdEvent>,
        OverageBillSent => Shape::of::<OverageBillEvent>,
        DomainAdded | DomainBlocked | DomainUnblocked | DomainRemoved => Shape::of::<DomainEvent>,
        SpaceAssigned | SpaceBlocked | SpaceUnblocked | SpaceReleased => Shape::of::<SpaceEvent>,
    }
}

pub fn document(api: &mut Api) {
    for &kind in EventType::ALL {
        let (name, summary) = (kind.as_str(), kind.label());
        api.webhook(Webhook { name, summary, envelope: Shape::of::<Event>, data: data_of(kind) });
    }
}
