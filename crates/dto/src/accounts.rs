//! Customers' accounts.

use crate::{
    direct_debits::Mandate,
    e_invoices::EInvoiceFormat,
    hosting::{Domain, Space},
    invoices::{CreditNote, Invoice},
    notifications::Mail,
    orders::Order,
    overage::OverageBill,
    payments::Payment,
    prelude::*,
    sessions::PasswordConfirmation,
    subscriptions::Subscription,
    tax::{VatCheck, VatCheckResult},
};

wire_enum!(CustomerKind {
    Individual = "individual" "Individual",
    Organisation = "organisation" "Organisation",
});

requests! {
    pub struct Registration {
        pub username: Username,
        pub email: Email,
        pub password: Password,
    }

    /// Who is billed. An individual needs both names; an organisation needs a legal name and a
    /// head-office address.
    pub struct Profile {
        pub kind: CustomerKind,
        pub first_name: Option<Name>,
        pub last_name: Option<Name>,
        /// Unique among customers.
        pub legal_name: Option<Name>,
        pub head_office_address: Option<Address>,
        pub tax_id: Option<Name>,
        pub billing_address: Option<Address>,
        /// Invoices go here instead of to the account's address.
        pub billing_email: Option<Email>,
        /// With its country code. Stored in E.164 form, and unique among customers.
        #[cfg_attr(feature = "openapi", schema(examples("+39 02 1234 5678")))]
        pub phone: Option<Name>,
        /// The address on the Peppol network, as `scheme:value`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "openapi", schema(examples("9930:DE123456789")))]
        pub peppol_id: Option<Name>,
        /// What the buyer wants quoted on e-invoices, such as a Leitweg-ID.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub buyer_reference: Option<Name>,
        /// Invoices and credit notes are mailed in this format.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        pub e_invoice_format: Option<EInvoiceFormat>,
    }

    #[derive(Default)]
    pub struct AccountChange {
        /// Changing it needs `current_password`.
        pub email: Option<Email>,
        pub current_password: Option<Secret>,
        /// Replaces the whole profile.
        pub profile: Option<Profile>,
    }

    pub struct NewCustomer {
        pub username: Username,
        pub email: Email,
        /// Without one, the customer sets it through a password reset.
        pub password: Option<Password>,
        pub profile: Option<Profile>,
    }

    #[derive(Default)]
    pub struct CustomerChange {
        pub username: Option<Username>,
        pub email: Option<Email>,
        pub profile: Option<Profile>,
        pub disabled: Option<bool>,
        pub requires_overage_approval: Option<bool>,
        /// A reason makes the customer exempt from tax; null ends that.
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub tax_exempt_reason: Option<Option<Name>>,
        /// Staff's own word on the VAT number, in place of VIES's. It ends when the number changes.
        pub tax_id_verified: Option<bool>,
    }
}

impl Profile {
    /// The address that invoices show, and that decides their tax.
    pub fn invoice_address(&self) -> Option<&Address> {
        self.billing_address.as_ref().or(self.head_office_address.as_ref())
    }
}

answers! {
    pub struct Customer {
        pub id: CustomerId,
        pub username: String,
        pub email: String,
        /// The legal or full name, or else the username.
        pub name: String,
        pub profile: Option<Profile>,
        pub insolvent: bool,
        /// Rejected orders and unpaid invoices.
        pub outstanding: Money,
        /// The customer's money that no invoice has taken.
        pub credit: Money,
        /// The part of `credit` that is kept for unpaid orders. The rest pays the next invoice or order.
        pub reserved_credit: Money,
        /// Services are suspended until old invoices are settled.
        pub suspended_for_debt: bool,
        /// The method for automatic charges, as people read it.
        pub payment_method: Option<String>,
        pub requires_overage_approval: bool,
        pub tax_exempt_reason: Option<String>,
        /// VIES or staff have confirmed the VAT number.
        pub tax_id_verified: bool,
        /// What VIES says of the VAT number, unless staff have decided.
        pub tax_id_check: Option<VatCheckResult>,
        /// How the next invoice is taxed, if tax goes by country.
        pub tax_treatment: Option<TaxTreatment>,
        /// The mandate under which new invoices are collected.
        pub mandate: Option<Mandate>,
        pub disabled: bool,
        pub erased_at: Option<Timestamp>,
        pub last_login_at: Option<Timestamp>,
        pub created_at: Timestamp,
    }

    /// Everything stored about one customer.
    pub struct CustomerData {
        pub customer: Customer,
        pub orders: Vec<Order>,
        pub subscriptions: Vec<Subscription>,
        pub plan_changes: Vec<crate::plan_changes::PlanChange>,
        pub top_ups: Vec<crate::prepaid::TopUp>,
        pub invoices: Vec<Invoice>,
        pub credit_notes: Vec<CreditNote>,
        pub payments: Vec<Payment>,
        pub overage_bills: Vec<OverageBill>,
        pub usage: Vec<UsageRecord>,
        pub domains: Vec<Domain>,
        pub spaces: Vec<Space>,
        pub alerts: Vec<crate::reports::Alert>,
        pub mail: Vec<Mail>,
        pub events: Vec<crate::events::Event>,
        pub vat_checks: Vec<VatCheck>,
        pub mandates: Vec<Mandate>,
        pub bank_entries: Vec<crate::bank_entries::BankEntry>,
        pub network_sessions: Vec<crate::network::NetworkSession>,
        pub calls: Vec<crate::calls::RatedCall>,
    }

    /// One meter's use on one day.
    pub struct UsageRecord {
        pub subscription_id: SubscriptionId,
        pub meter: String,
        pub day: Date,
        #[serde(deserialize_with = "unbounded")]
        pub used: Quantity,
    }
}

list_queries! {
    pub struct CustomerQuery {
        /// The beginnings of words in the username, name, email, phone or tax id. Or the reference of a
        /// change of plan or top-up that waits for a transfer.
        pub search: Option<Name>,
    }
}

endpoints! { "Customers"
    /// Register
    Register: Post "/customers" for ANYONE, Body<Registration> => 201 [Customer];
    /// Read your account
    GetMe: Get "/me" for CUSTOMER, => 200 [Customer];
    /// Change your email or profile
    UpdateMe: Patch "/me" for CUSTOMER, Body<AccountChange> => 200 [Customer];
    /// Download all your data
    ExportMe: Get "/me/export" for CUSTOMER, => 200 [CustomerData];
    /// Erase your account
    /// Issued invoices are kept. A 409 gives the reason while money is owed or a service runs.
    EraseMe: Post "/me/erasure" for CUSTOMER, Body<PasswordConfirmation> => 204;
    /// Find customers
    ListCustomers: Get "/staff/customers" for STAFF, Query<CustomerQuery> => 200 [Page<Customer>];
    /// Create a customer
    CreateCustomer: Post "/staff/customers" for ADMIN_SELLING, Body<NewCustomer> => 201 [Customer];
    /// Read a customer
    GetCustomer: Get "/staff/customers/{id}" for PROVISIONING, Id<CustomerId> => 200 [Customer];
    /// Change or disable a customer
    UpdateCustomer: Patch "/staff/customers/{id}" for ADMIN,
        Id<CustomerId> Body<CustomerChange> => 200 [Customer];
    /// Erase a customer
    /// Issued invoices are kept. A 409 gives the reason while money is owed or a service runs.
    EraseCustomer: Post "/staff/customers/{id}/erasure" for ADMIN, Id<CustomerId> => 204;
}
