//! Invoices and credit notes in the structured formats of EN 16931.

use crate::prelude::*;

wire_enum!(EInvoiceFormat {
    Peppol = "peppol" "Peppol BIS 3",
    XRechnung = "xrechnung" "XRechnung",
    /// A PDF with the XML inside it. Also known as ZUGFeRD.
    FacturX = "facturx" "Factur-X (ZUGFeRD)",
});

impl EInvoiceFormat {
    pub fn file_name(self, number: &str) -> String {
        format!("{number}.{}", if self == Self::FacturX { "pdf" } else { "xml" })
    }
}

requests! {
    pub struct EInvoiceQuery {
        pub format: EInvoiceFormat,
    }

    pub struct EInvoiceArchiveQuery {
        pub format: EInvoiceFormat,
        #[serde(deserialize_with = "required_date")]
        pub from: Date,
        /// The last day to include.
        #[serde(deserialize_with = "required_date")]
        pub to: Date,
        /// Leave out the documents that lack data, and list them in `missing.txt`.
        pub skip_incomplete: Option<bool>,
    }
}

endpoints! { "Invoices"
    /// Download one of your invoices as an e-invoice
    /// A 422 `e_invoice_incomplete` lists what is missing.
    GetEInvoice: Get "/invoices/{id}/e-invoice" for CUSTOMER,
        Id<InvoiceId> Query<EInvoiceQuery> => 200 [XmlOrPdf];
    /// Download one of your credit notes as an e-invoice
    GetECreditNote: Get "/credit-notes/{id}/e-invoice" for CUSTOMER,
        Id<CreditNoteId> Query<EInvoiceQuery> => 200 [XmlOrPdf];
    /// Download an invoice as an e-invoice
    /// A 422 `e_invoice_incomplete` lists what is missing.
    StaffGetEInvoice: Get "/staff/invoices/{id}/e-invoice" for REPORTING,
        Id<InvoiceId> Query<EInvoiceQuery> => 200 [XmlOrPdf];
    /// Download a credit note as an e-invoice
    StaffGetECreditNote: Get "/staff/credit-notes/{id}/e-invoice" for REPORTING,
        Id<CreditNoteId> Query<EInvoiceQuery> => 200 [XmlOrPdf];
    /// Download a period's invoices and credit notes as e-invoices
    /// At most 5,000. A 422 `e_invoice_incomplete` names the first that lack data.
    ExportEInvoices: Get "/staff/e-invoices" for REPORTING, Query<EInvoiceArchiveQuery> => 200 [Zip];
}
