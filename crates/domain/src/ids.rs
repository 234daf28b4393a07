//! One id type for each kind of record, so that two kinds cannot be mixed up.

use std::{fmt, str::FromStr};

use uuid::Uuid;

use crate::Invalid;

macro_rules! ids {
    ($($name:ident),+ $(,)?) => {$(
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub Uuid);

        impl From<Uuid> for $name {
            fn from(id: Uuid) -> Self {
                Self(id)
            }
        }

        impl From<$name> for Uuid {
            fn from(id: $name) -> Self {
                id.0
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(out)
            }
        }

        impl FromStr for $name {
            type Err = Invalid;

            fn from_str(text: &str) -> Result<Self, Invalid> {
                Uuid::try_parse(text).map(Self).map_err(|_| Invalid::new("is not a known id"))
            }
        }

        crate::wire_string!($name);
        crate::wire_schema!($name, {
            "type": "string", "format": "uuid", "examples": ["01943c6e-7b1a-7c3d-9e4f-5a6b7c8d9e0f"]
        });
        crate::wire_column!($name as Uuid, |id| id.0, |stored| Ok(Self(stored)));
    )+};
}

ids!(
    AgreementId,
    AlertId,
    ApiKeyId,
    ArticleId,
    AuditEntryId,
    BankEntryId,
    BillingRunId,
    CouponId,
    CreditNoteId,
    CustomerId,
    DebitBatchId,
    DeliveryId,
    DomainId,
    EventId,
    ImportId,
    InvoiceId,
    JobId,
    LedgerEntryId,
    MailId,
    MandateId,
    NetworkSessionId,
    OptionId,
    OrderId,
    OverageBillId,
    PackageId,
    PaymentId,
    PlanChangeId,
    RateDeckId,
    RateVersionId,
    RouterId,
    ServiceId,
    SessionId,
    SpaceId,
    StaffId,
    SubscriptionId,
    TaxRateId,
    TermId,
    TopUpId,
    VatCheckId,
    WaitingCallId,
    WebhookEndpointId,
);
