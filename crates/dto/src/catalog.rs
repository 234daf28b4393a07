//! Services, options and the packages made of them.

use tariffa_domain::agreement::Allowance;

use crate::{network::RadiusAttributes, prelude::*};

requests! {
    pub struct NewService {
        pub name: Name,
        pub kind: ServiceKind,
        #[serde(default)]
        pub allowances: Vec<Allowance>,
        /// For `hosting`: the least size of the space.
        pub size_gb: Option<i32>,
        /// For `hosting`; `web` unless given.
        pub space_type: Option<SpaceType>,
        /// For `domain`: how many names; one unless given.
        pub domain_names: Option<i32>,
        /// For an internet service, as are the next four. An edit of these reaches all of its subscribers.
        pub download_kbps: Option<u32>,
        pub upload_kbps: Option<u32>,
        /// The speed at a limit. Without it, the subscriber is cut off there.
        pub slowed_kbps: Option<u32>,
        /// The end of the allowance is a limit too, beside the ceiling, the balance and the yearly limit.
        pub limited_to_allowance: Option<bool>,
        pub radius_attributes: Option<RadiusAttributes>,
        /// For a phone service. An edit reaches all of its subscribers.
        pub rate_deck_id: Option<RateDeckId>,
    }

    #[derive(Default)]
    pub struct ServiceChange {
        pub name: Option<Name>,
        pub allowances: Option<Vec<Allowance>>,
        pub size_gb: Option<i32>,
        pub space_type: Option<SpaceType>,
        pub domain_names: Option<i32>,
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub download_kbps: Option<Option<u32>>,
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub upload_kbps: Option<Option<u32>>,
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub slowed_kbps: Option<Option<u32>>,
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub radius_attributes: Option<Option<RadiusAttributes>>,
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub rate_deck_id: Option<Option<RateDeckId>>,
        pub limited_to_allowance: Option<bool>,
        /// A 409 while a package on sale includes the service.
        pub retired: Option<bool>,
    }

    pub struct NewOption {
        pub name: Name,
        pub monthly_fee: Amount,
    }

    #[derive(Default)]
    pub struct OptionChange {
        pub name: Option<Name>,
        pub monthly_fee: Option<Amount>,
        pub retired: Option<bool>,
    }

    pub struct NewTerm {
        pub months: Months,
        /// Give this or `term_fee`.
        pub monthly_fee: Option<Amount>,
        /// The price of the whole term.
        pub term_fee: Option<Amount>,
        /// Once for each order, on the first invoice that has fees.
        pub setup_fee: Option<Amount>,
        /// Free days before the term starts, once for each customer and package: up to 365.
        pub trial_days: Option<u16>,
        /// `prepaid` unless given.
        pub billing: Option<Billing>,
        pub renews: Option<bool>,
    }

    pub struct NewPackage {
        pub name: Name,
        pub description: Option<Note>,
        pub service_ids: Vec<ServiceId>,
        #[serde(default)]
        pub option_ids: Vec<OptionId>,
        pub terms: Vec<NewTerm>,
        /// Overage is free in periods that end within this many months: 0 to 60.
        pub overage_grace_months: Option<i32>,
        /// `month` unless given.
        pub allowance_reset: Option<AllowanceReset>,
        /// Overrides the default rate.
        pub tax_rate: Option<Percent>,
        pub once_per_customer: Option<bool>,
        /// For an order that gives none.
        pub default_spend_ceiling: Option<Amount>,
        /// Buyers cannot choose a ceiling: they have the default one, or none.
        pub spend_ceiling_locked: Option<bool>,
        /// The most that one order may have: 1 unless given, and up to 10,000, or 100 with hosting.
        pub max_quantity: Option<u32>,
        /// The other packages to which its customers may move by themselves.
        pub changes_to_ids: Option<Vec<PackageId>>,
        /// `arrears` unless given.
        pub usage_billing: Option<UsageBilling>,
        /// Keeps it out of the shop, so that only staff sell it.
        pub unlisted: Option<bool>,
    }

    #[derive(Default)]
    pub struct PackageChange {
        pub name: Option<Name>,
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub description: Option<Option<Note>>,
        pub service_ids: Option<Vec<ServiceId>>,
        pub option_ids: Option<Vec<OptionId>>,
        /// The whole list. A term keeps its id while its months, billing and renewal stay the same;
        /// terms left out are retired.
        pub terms: Option<Vec<NewTerm>>,
        pub overage_grace_months: Option<i32>,
        pub allowance_reset: Option<AllowanceReset>,
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub tax_rate: Option<Option<Percent>>,
        pub once_per_customer: Option<bool>,
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub default_spend_ceiling: Option<Option<Amount>>,
        pub spend_ceiling_locked: Option<bool>,
        pub max_quantity: Option<u32>,
        pub changes_to_ids: Option<Vec<PackageId>>,
        pub usage_billing: Option<UsageBilling>,
        pub unlisted: Option<bool>,
        pub retired: Option<bool>,
    }
}

answers! {
    pub struct Service {
        pub id: ServiceId,
        pub name: String,
        pub kind: ServiceKind,
        pub allowances: Vec<Allowance>,
        pub size_gb: Option<i32>,
        pub space_type: Option<SpaceType>,
        pub domain_names: Option<i32>,
        pub download_kbps: Option<u32>,
        pub upload_kbps: Option<u32>,
        /// The speed at a limit. Without it, the subscriber is cut off there.
        pub slowed_kbps: Option<u32>,
        #[serde(default, deserialize_with = "or_default")]
        pub limited_to_allowance: bool,
        /// Shown only to staff.
        pub radius_attributes: Option<RadiusAttributes>,
        pub rate_deck_id: Option<RateDeckId>,
        pub retired: bool,
    }

    pub struct PackageOption {
        pub id: OptionId,
        pub name: String,
        pub monthly_fee: Money,
        pub retired: bool,
    }

    pub struct Term {
        pub id: TermId,
        pub months: Months,
        /// With a `term_fee`, its rounded average.
        pub monthly_fee: Money,
        pub term_fee: Option<Money>,
        pub setup_fee: Money,
        pub trial_days: u16,
        pub billing: Billing,
        pub renews: bool,
    }

    pub struct Package {
        pub id: PackageId,
        pub name: String,
        pub description: Option<String>,
        pub services: Vec<Service>,
        pub terms: Vec<Term>,
        pub options: Vec<PackageOption>,
        pub overage_grace_months: i32,
        pub allowance_reset: AllowanceReset,
        pub tax_rate: Option<Percent>,
        pub once_per_customer: bool,
        /// For an order that gives none.
        pub default_spend_ceiling: Option<Money>,
        /// Buyers cannot choose a ceiling.
        #[serde(deserialize_with = "or_default")]
        pub spend_ceiling_locked: bool,
        pub max_quantity: u32,
        /// The other packages to which its customers may move by themselves.
        pub changes_to_ids: Vec<PackageId>,
        pub usage_billing: UsageBilling,
        /// Only staff sell it.
        pub unlisted: bool,
        pub retired: bool,
    }

    /// Everything ever offered, retired entries included.
    pub struct Catalog {
        pub services: Vec<Service>,
        pub options: Vec<PackageOption>,
        pub packages: Vec<Package>,
    }
}

endpoints! { "Catalogue"
    /// List the packages on sale
    ListPackages: Get "/packages" for ANYONE, Query<PageQuery> => 200 [Page<Package>];
    /// Read a package on sale
    GetPackage: Get "/packages/{id}" for ANYONE, Id<PackageId> => 200 [Package];
    /// Read the whole catalogue
    GetCatalog: Get "/staff/catalog" for STAFF, => 200 [Catalog];
    /// Create a service
    CreateService: Post "/staff/services" for ADMIN, Body<NewService> => 201 [Service];
    /// Change or retire a service
    UpdateService: Patch "/staff/services/{id}" for ADMIN, Id<ServiceId> Body<ServiceChange> => 200 [Service];
    /// Create an option
    CreateOption: Post "/staff/options" for ADMIN, Body<NewOption> => 201 [PackageOption];
    /// Change or retire an option
    UpdateOption: Patch "/staff/options/{id}" for ADMIN,
        Id<OptionId> Body<OptionChange> => 200 [PackageOption];
    /// Create a package
    CreatePackage: Post "/staff/packages" for ADMIN, Body<NewPackage> => 201 [Package];
    /// Change or retire a package
    /// Orders and subscriptions keep what was agreed, but a new tax rate applies to their next invoices.
    UpdatePackage: Patch "/staff/packages/{id}" for ADMIN, Id<PackageId> Body<PackageChange> => 200 [Package];
}
