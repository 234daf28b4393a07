//! The installation's settings, and what visitors may know of them.

use tariffa_domain::{calendar::Span, chasing::Chasing, currency::Currency};

use crate::{
    accounting::Accounting, direct_debits::MandateTerms, network::NetworkSettings, payments::PaymentMethod,
    prelude::*,
};

requests! {
    pub struct Seller {
        /// Shown in the shop, in mail and on invoices.
        pub name: Name,
        pub address: Option<Address>,
        pub tax_id: Option<Name>,
        pub email: Option<Email>,
        /// Where to send a bank transfer.
        pub bank_instructions: Option<Note>,
        pub invoice_footer: Option<Note>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub phone: Option<Name>,
        /// The account for transfers and direct debits.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "openapi", schema(examples("DE89370400440532013000")))]
        pub iban: Option<Name>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "openapi", schema(examples("COBADEFFXXX")))]
        pub bic: Option<Name>,
        /// With an IBAN and prices in euros, it switches SEPA direct debit on.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "openapi", schema(examples("DE98ZZZ09999999999")))]
        pub creditor_id: Option<Name>,
        /// The address on the Peppol network, as `scheme:value`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "openapi", schema(examples("9930:DE123456789")))]
        pub peppol_id: Option<Name>,
        /// The number in the trade register. E-invoices to buyers outside the EU give it for the VAT number.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub registration_id: Option<Name>,
    }

    pub struct Tax {
        pub default_rate: Percent,
        /// Applies to new orders; each order keeps the meaning its prices had.
        pub prices_include_tax: bool,
        /// Tax follows the EU's rules for the buyer's country. It stays as it is unless given.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub by_country: Option<bool>,
        /// Consumers in other member states pay the seller's rate. The sale that takes them past 10,000
        /// euros in a year switches this off. It stays as it is unless given.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub under_threshold: Option<bool>,
    }

    /// A number is its prefix and then a serial that has no gaps and never restarts.
    pub struct Numbering {
        pub invoice_prefix: Name,
        pub credit_note_prefix: Name,
        /// The serial is padded with zeros to this many digits: 1 to 12.
        #[cfg_attr(feature = "openapi", schema(minimum = 1, maximum = 12))]
        pub digits: u8,
    }

    /// How long records are kept. Without a span they are kept for good.
    #[derive(Default)]
    pub struct Retention {
        /// Single events; the daily totals stay. An event older than this is rejected as `too_old`.
        pub usage_events: Option<Span>,
        /// The feed of events, with their webhook deliveries.
        pub events: Option<Span>,
        pub mail: Option<Span>,
        pub webhook_deliveries: Option<Span>,
    }

    /// Each given part replaces the stored one.
    #[derive(Default)]
    pub struct SettingsChange {
        pub currency: Option<Currency>,
        #[cfg_attr(feature = "openapi", schema(examples("Europe/Rome")))]
        pub time_zone: Option<Name>,
        pub seller: Option<Seller>,
        pub tax: Option<Tax>,
        pub numbering: Option<Numbering>,
        pub chasing: Option<Chasing>,
        pub order_hold: Option<Span>,
        /// Null leaves unpaid orders open for good.
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub cancel_unpaid_orders_after: Option<Option<Span>>,
        /// 1 to 100,000.
        pub max_unpaid_orders: Option<u32>,
        /// 1 to 100,000.
        pub max_order_holds: Option<u32>,
        pub retention: Option<Retention>,
        pub combine_invoices: Option<bool>,
        /// 2 to 60.
        pub debit_notice_days: Option<u32>,
        pub accounting: Option<Accounting>,
        pub network: Option<NetworkSettings>,
        /// Only until the first invoice, to continue another system's series.
        pub next_invoice_number: Option<u32>,
    }
}

impl Seller {
    /// Where to send a transfer, for people.
    pub fn bank_details(&self) -> Option<String> {
        let bic = self.bic.as_ref().map(|bic| format!("\nBIC {bic}")).unwrap_or_default();
        let account = || {
            let groups: Vec<_> =
                self.iban.as_ref()?.as_bytes().chunks(4).map(String::from_utf8_lossy).collect();
            Some(format!("{}\nIBAN {}{bic}", self.name, groups.join(" ")))
        };
        self.bank_instructions.clone().map(String::from).or_else(account)
    }
}

answers! {
    pub struct Settings {
        pub currency: Currency,
        pub time_zone: String,
        /// Something was sold, so the currency cannot change.
        pub currency_fixed: bool,
        pub seller: Seller,
        pub tax: Tax,
        pub numbering: Numbering,
        pub chasing: Chasing,
        /// How long an unpaid order holds its hosting space and domain.
        pub order_hold: Span,
        /// From placing an order until it is cancelled, if it is still unpaid.
        pub cancel_unpaid_orders_after: Option<Span>,
        /// How many waiting and rejected orders one customer may have.
        pub max_unpaid_orders: u32,
        /// How many of one customer's unpaid orders may hold a hosting space or a domain.
        pub max_order_holds: u32,
        pub retention: Retention,
        /// All that falls due for a customer on one day is one invoice, and one charge.
        pub combine_invoices: bool,
        /// From announcing a direct debit until it is collected.
        pub debit_notice_days: u32,
        pub accounting: Accounting,
        pub network: NetworkSettings,
        pub next_invoice_number: i64,
    }

    pub struct Shop {
        pub name: String,
        pub logo_url: Option<String>,
        pub currency: Currency,
        pub time_zone: String,
        /// The business clock, which a sandbox can move.
        pub now: Timestamp,
        pub today: Date,
        pub prices_include_tax: bool,
        /// The seller's country, if tax goes by the buyer's.
        pub tax_country: Option<CountryCode>,
        /// What a mandate says, if the shop collects by direct debit.
        pub direct_debit: Option<MandateTerms>,
        pub sandbox: bool,
        /// What a buyer may choose from.
        pub payment_methods: Vec<PaymentMethod>,
        /// Nobody has run `tariffa staff add` yet.
        pub needs_admin: bool,
    }
}

endpoints! { "Settings"
    /// Read the shop's name, currency, date and ways to pay
    GetShop: Get "/shop" for ANYONE, => 200 [Shop];
    /// Read the shop's logo
    GetLogo: Get "/shop/logo" for ANYONE, => 200 [Image];
    /// Read the settings
    GetSettings: Get "/staff/settings" for STAFF, => 200 [Settings];
    /// Change the settings
    UpdateSettings: Patch "/staff/settings" for ADMIN, Body<SettingsChange> => 200 [Settings];
    /// Set the logo
    /// A PNG or JPEG image of up to 256 kB.
    SetLogo: Put "/staff/settings/logo" for ADMIN, Body<Upload> => 204;
    /// Remove the logo
    RemoveLogo: Delete "/staff/settings/logo" for ADMIN, => 204;
}
