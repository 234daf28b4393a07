//! Tax by country: rates, checks of VAT numbers, and the tax report.

use crate::{invoices::DateRange, prelude::*};

wire_enum!(VatCheckResult {
    Pending = "pending" "Being checked",
    Valid = "valid" "Valid",
    Invalid = "invalid" "Not valid",
    /// VIES did not answer. It is asked again for about three days.
    Unavailable = "unavailable" "VIES did not answer",
});

requests! {
    pub struct NewTaxRate {
        /// A member state of the EU.
        pub country_code: CountryCode,
        pub rate: Percent,
        /// Today unless given. It replaces the country's rate from the same day.
        #[serde(default, deserialize_with = "plausible_date")]
        pub from: Option<Date>,
    }
}

answers! {
    pub struct Country {
        pub code: CountryCode,
        /// In English.
        pub name: String,
        /// What a consumer there pays today, if tax goes by country. A package's own rate comes first
        /// where the seller's rate applies.
        pub tax_rate: Option<Percent>,
    }

    pub struct Countries {
        pub countries: Vec<Country>,
    }

    pub struct TaxRate {
        pub id: TaxRateId,
        pub country_code: CountryCode,
        pub rate: Percent,
        pub from: Date,
    }

    /// One question to VIES, and its answer.
    pub struct VatCheck {
        pub id: VatCheckId,
        pub customer_id: CustomerId,
        pub vat_number: String,
        pub result: VatCheckResult,
        /// As registered, where the member state tells.
        pub name: Option<String>,
        pub address: Option<String>,
        /// VIES's proof of the check. It gives one only to a seller with a VAT number.
        pub consultation_number: Option<String>,
        /// Why there is no answer.
        pub failure: Option<String>,
        pub checked_at: Timestamp,
    }

    /// Invoices less credit notes, by their days of issue.
    pub struct TaxReport {
        pub from: Date,
        pub to: Date,
        pub rows: Vec<TaxReportRow>,
        /// For the recapitulative statement.
        pub reverse_charge: Vec<ReverseChargeTotal>,
        pub net: Money,
        pub tax: Money,
        /// Invoices that were taxed as domestic because the buyer's country was not known.
        pub invoices_without_country: i64,
    }

    pub struct TaxReportRow {
        /// Null for documents from while tax did not go by country.
        pub treatment: Option<TaxTreatment>,
        /// The buyer's.
        pub country_code: Option<CountryCode>,
        pub rate: Percent,
        /// For credit notes on OSS sales of an earlier quarter: that quarter's first day.
        pub corrects_quarter: Option<Date>,
        pub net: Money,
        pub tax: Money,
    }

    pub struct ReverseChargeTotal {
        pub vat_number: String,
        pub net: Money,
    }
}

endpoints! { "Tax"
    /// List the countries
    ListCountries: Get "/countries" for ANYONE, => 200 [Countries];
    /// List the rates that staff have entered
    /// A member state without one has its standard rate, and the seller's own has the default rate.
    ListTaxRates: Get "/staff/tax-rates" for STAFF, Query<PageQuery> => 200 [Page<TaxRate>];
    /// Enter a country's rate
    /// It applies to invoices that are issued from its day on, and changes none that exist.
    CreateTaxRate: Post "/staff/tax-rates" for FINANCE, Body<NewTaxRate> => 201 [TaxRate];
    /// Remove a rate
    DeleteTaxRate: Delete "/staff/tax-rates/{id}" for FINANCE, Id<TaxRateId> => 204;
    /// List the checks of a customer's VAT number
    ListVatChecks: Get "/staff/customers/{id}/vat-checks" for STAFF,
        Id<CustomerId> Query<PageQuery> => 200 [Page<VatCheck>];
    /// Have a customer's VAT number checked with VIES
    /// The answer comes in the background.
    CreateVatCheck: Post "/staff/customers/{id}/vat-checks" for FINANCE, Id<CustomerId> => 201 [VatCheck];
    /// Read the tax report
    /// For the last whole quarter unless dates are given.
    GetTaxReport: Get "/staff/reports/tax" for REPORTING, Query<DateRange> => 200 [TaxReport];
    /// Download the tax report
    ExportTaxReport: Get "/staff/reports/tax.csv" for REPORTING, Query<DateRange> => 200 [Csv];
}
