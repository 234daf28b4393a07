//! The tax that applies to a buyer on a day.

use serde::Deserialize;
use tariffa_domain::{
    country::CountryCode,
    ids::PackageId,
    invoice::TaxRule,
    money::Percent,
    vat::{self, TaxStatus, TaxTreatment},
    vat_number::state_of_prefix,
};

use super::{countries, moment::Moment};

/// What the SQL function `tax_facts` gives.
#[derive(Debug, Deserialize)]
pub struct TaxFacts {
    exempt: bool,
    country: Option<String>,
    country_code: Option<CountryCode>,
    verified_prefix: Option<String>,
}

impl TaxFacts {
    pub fn status(&self) -> TaxStatus {
        TaxStatus {
            exempt: self.exempt,
            country: self.country_code.or_else(|| countries::code_of(self.country.as_deref()?)),
            registered_in: self.verified_prefix.as_deref().and_then(state_of_prefix),
        }
    }
}

/// How one buyer is taxed.
#[derive(Clone, Copy)]
pub struct Taxation {
    pub buyer: TaxStatus,
    /// `None` unless tax goes by country.
    pub treatment: Option<TaxTreatment>,
}

impl Taxation {
    /// The buyer's, where it decided anything.
    pub fn country(self) -> Option<CountryCode> {
        let country = self.treatment.and(self.buyer.country)?;
        Some(vat::member_state(country).unwrap_or(country))
    }
}

impl Moment {
    pub fn taxation(&self, buyer: TaxStatus) -> Taxation {
        let under_threshold = self.installation.tax.under_threshold == Some(true);
        let treatment =
            self.installation.tax_country.map(|seller| TaxTreatment::of(seller, buyer, under_threshold));
        Taxation { buyer, treatment }
    }

    /// The price is agreed, but the tax is the law: every invoice takes the rate of its own day. A buyer
    /// who pays no tax pays the price without the seller's rate.
    pub fn tax_rule(&self, package: Option<PackageId>, taxation: Taxation) -> TaxRule {
        let installation = &self.installation;
        let dated = |state| vat::rate_on(&installation.tax_rates, state, self.today);
        let abroad = taxation.country().filter(|_| taxation.treatment == Some(TaxTreatment::EuConsumer));
        let rate: Option<Percent> = match abroad {
            Some(state) => dated(state).or(vat::standard_rate(state)),
            None => installation.package_tax_rate(package).or_else(|| dated(installation.tax_country?)),
        };
        TaxRule {
            rate: rate.unwrap_or(installation.tax.default_rate),
            exempt: taxation.treatment.map_or(taxation.buyer.exempt, |treatment| !treatment.is_taxed()),
        }
    }
}
