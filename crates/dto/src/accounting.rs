//! The journal for an accountant, and the account numbers that it uses.

use crate::prelude::*;

wire_enum!(JournalFormat {
    Csv = "csv" "CSV",
    Datev = "datev" "DATEV",
});

requests! {
    /// Account numbers are those of DATEV's SKR 03 until they are changed.
    pub struct Accounting {
        /// One account for all customers.
        pub receivable: Name,
        pub bank: Name,
        pub gateway: Name,
        pub refunds_due: Name,
        pub bad_debts: Name,
        pub tax: Name,
        /// Sales at the seller's own rates: at most 20. DATEV takes the tax out of these itself.
        pub revenue_by_rate: Vec<RevenueAccount>,
        /// Sales at a rate that is not listed.
        pub revenue: Name,
        pub revenue_eu_consumer: Name,
        pub revenue_reverse_charge: Name,
        pub revenue_outside_eu: Name,
        pub revenue_exempt: Name,
        /// DATEV's Beraternummer: 1001 to 9999999.
        pub consultant_number: Option<u32>,
        /// DATEV's Mandantennummer: 1 to 99999.
        pub client_number: Option<u32>,
        /// 1 to 12.
        pub fiscal_year_start_month: u8,
    }

    pub struct RevenueAccount {
        pub rate: Percent,
        pub account: Name,
    }

    pub struct JournalQuery {
        pub format: JournalFormat,
        #[serde(deserialize_with = "required_date")]
        pub from: Date,
        /// The last day to include.
        #[serde(deserialize_with = "required_date")]
        pub to: Date,
    }
}

endpoints! { "Tax"
    /// Download the journal with the accountant's account numbers
    /// A DATEV file holds at most 99,999 postings, all of one fiscal year.
    ExportJournal: Get "/staff/journal" for FINANCE, Query<JournalQuery> => 200 [Csv];
}
