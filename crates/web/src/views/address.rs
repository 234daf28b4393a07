//! Postal addresses.

use tariffa_dto::common::Address;

use super::{country_name, country_select};
use crate::prelude::*;

pub fn address_lines(lines: Vec<String>) -> AnyView {
    view! { <span class="lines">{lines.join("\n")}</span> }.into_any()
}

#[derive(Clone, Copy)]
pub struct AddressFields {
    line1: Field<Name>,
    line2: Field<Option<Name>>,
    postal_code: Field<Option<Name>>,
    city: Field<Name>,
    region: Field<Option<Name>>,
    country: Field<CountryCode>,
    /// As it was written, which stays while the country does.
    written: StoredValue<Option<(Option<CountryCode>, Name)>>,
}

impl AddressFields {
    pub fn new(form: Form, pointer: &str, address: Option<&Address>) -> Self {
        let required = |name: &str, value: Option<&Name>| {
            form.field(&format!("{pointer}/{name}")).initial_text(value.map_or("", Name::as_str))
        };
        let optional =
            |name: &str, value: Option<Name>| form.field(&format!("{pointer}/{name}")).initially(value);
        Self {
            line1: required("line1", address.map(|address| &address.line1)),
            line2: optional("line2", address.and_then(|address| address.line2.clone())),
            postal_code: optional("postal_code", address.and_then(|address| address.postal_code.clone())),
            city: required("city", address.map(|address| &address.city)),
            region: optional("region", address.and_then(|address| address.region.clone())),
            country: form
                .field(&format!("{pointer}/country_code"))
                .initial_text(address.and_then(|address| address.country_code).to_text()),
            written: StoredValue::new(address.map(|address| (address.country_code, address.country.clone()))),
        }
    }

    pub fn suggest_country(self, country: CountryCode) {
        if untrack(|| self.country.value()).is_none() {
            self.country.set(country);
        }
    }

    pub fn value(self) -> Option<Address> {
        let code = self.country.value()?;
        let written = self.written.get_value().filter(|(before, _)| *before == Some(code));
        Some(Address {
            line1: self.line1.value()?,
            line2: self.line2.value()?,
            city: self.city.value()?,
            postal_code: self.postal_code.value()?,
            region: self.region.value()?,
            country: written.map(|(_, name)| name).or_else(|| country_name(code).parse().ok())?,
            country_code: Some(code),
        })
    }

    /// While this is shown the address is required; hide it to make it optional.
    pub fn view(self, legend: &'static str) -> AnyView {
        view! {
            <fieldset class="group">
                <legend>{legend}</legend>
                <div class="fields">
                    <Input field=self.line1 label="Street and number" autocomplete="address-line1" />
                    <Input field=self.line2 label="Flat or floor" autocomplete="address-line2" />
                    <Input field=self.city label="City" autocomplete="address-level2" />
                    <Input field=self.postal_code label="Postal code" autocomplete="postal-code" />
                    {country_select(self.country, "Country", |_| true)}
                    <Input field=self.region label="State or region" autocomplete="address-level1" />
                </div>
            </fieldset>
        }
        .into_any()
    }
}
