//! Statuses, and the colour of each.

use leptos::prelude::*;
use tariffa_domain::{approval::BillStatus, kinds::SubscriptionStatus};
use tariffa_dto::{
    bank_entries::BankEntryStatus,
    direct_debits::{DebitBatchStatus, MandateStatus},
    hosting::SpaceStatus,
    imports::ImportStatus,
    invoices::{Collection, InvoiceStatus, RunStatus},
    notifications::{DeliveryStatus, MailStatus},
    orders::OrderStatus,
    payments::PaymentStatus,
    plan_changes::ChangeStatus,
    prepaid::TopUpStatus,
    reports::AlertStatus,
    tax::VatCheckResult,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Neutral,
    Info,
    Good,
    Warning,
    Bad,
}

impl Tone {
    pub(super) fn class(self, element: &str) -> String {
        let tone = match self {
            Self::Neutral => "neutral",
            Self::Info => "info",
            Self::Good => "good",
            Self::Warning => "warning",
            Self::Bad => "bad",
        };
        format!("{element} {tone}")
    }
}

pub fn badge(tone: Tone, text: &str) -> AnyView {
    view! { <span class=tone.class("badge")>{text.to_owned()}</span> }.into_any()
}

pub trait StatusBadge {
    fn badge(self) -> AnyView;
}

macro_rules! tones {
    ($($status:ident { $($($variant:ident)|+ => $tone:ident),+ })+) => {$(
        impl StatusBadge for $status {
            fn badge(self) -> AnyView {
                badge(match self { $($(Self::$variant)|+ => Tone::$tone),+ }, self.label())
            }
        }
    )+};
}

tones! {
    AlertStatus { Open => Bad, Resolved => Neutral }
    BankEntryStatus { Unmatched => Warning, Matched => Good, Ignored => Neutral }
    BillStatus {
        Draft | FinanceApproved | SuccessApproved => Warning, Final => Info, Sent => Good, Waived => Neutral
    }
    ChangeStatus {
        Scheduled | Pending => Info, Waiting => Warning, Applied => Good, Withdrawn => Neutral, Failed => Bad
    }
    Collection { Retrying => Warning, Failed => Bad }
    DebitBatchStatus { Open => Info, Settled => Good, Cancelled => Neutral }
    DeliveryStatus { Pending => Info, Delivered => Good, Failed => Bad }
    ImportStatus { Running => Info, Finished => Good, Failed => Bad }
    InvoiceStatus { Open => Info, Overdue => Bad, Paid => Good, Void | WrittenOff => Neutral }
    MailStatus { Unsent => Neutral, Queued => Info, Sent => Good, Failed => Bad }
    MandateStatus { Active => Good, Revoked | Lapsed => Neutral, Refused => Bad }
    OrderStatus { Waiting => Warning, Pending => Info, Paid => Good, Rejected => Bad, Cancelled => Neutral }
    PaymentStatus { Pending => Info, Succeeded => Good, Declined => Bad, Cancelled => Neutral }
    RunStatus { Running => Info, Finished => Good, Interrupted => Warning }
    SpaceStatus { Free => Good, Held | Wiping => Warning, Assigned => Info, Retired => Neutral }
    SubscriptionStatus { Scheduled => Info, Active => Good, Suspended => Bad, Ended => Neutral }
    TopUpStatus { Waiting => Warning, Pending => Info, Paid => Good, Failed => Bad, Cancelled => Neutral }
    VatCheckResult { Pending => Info, Valid => Good, Invalid => Bad, Unavailable => Warning }
}
