//! The addresses of records.

use tariffa_web::prelude::*;

pub trait RecordId: Copy {
    fn url(self) -> String;

    fn link(self, text: impl Into<String>) -> AnyView {
        link(self.url(), text)
    }
}

macro_rules! record_pages {
    ($($id:ident => $list:literal,)+) => {$(
        impl RecordId for $id {
            fn url(self) -> String {
                format!("/staff/{}/{self}", $list)
            }
        }
    )+};
}

record_pages! {
    ArticleId => "help",
    CustomerId => "customers",
    DebitBatchId => "direct-debits",
    ImportId => "imports",
    InvoiceId => "invoices",
    OrderId => "orders",
    OverageBillId => "overage-bills",
    RateDeckId => "rate-decks",
    SubscriptionId => "subscriptions",
}
