//! Who a customer is, for their invoices.

use tariffa_dto::accounts::{CustomerKind, Profile};

use super::{AddressFields, address_lines};
use crate::prelude::*;

pub fn profile_facts(profile: &Profile) -> Facts {
    let text = |value: &Option<Name>| value.as_ref().map(Name::to_string);
    let person = profile.first_name.as_ref().zip(profile.last_name.as_ref());
    Facts::new()
        .maybe("Name", person.map(|(first, last)| format!("{first} {last}")))
        .maybe("Legal name", text(&profile.legal_name))
        .maybe("Tax ID", text(&profile.tax_id))
        .maybe(
            "Head office",
            profile.head_office_address.as_ref().map(|address| address_lines(address.lines())),
        )
        .maybe(
            "Billing address",
            profile.billing_address.as_ref().map(|address| address_lines(address.lines())),
        )
        .maybe("Billing email", profile.billing_email.as_ref().map(Email::to_string))
        .maybe("Phone", text(&profile.phone))
}

/// The fields of a request's `/profile`.
#[derive(Clone, Copy)]
pub struct ProfileFields {
    kind: Field<CustomerKind>,
    first_name: Field<Name>,
    last_name: Field<Name>,
    legal_name: Field<Name>,
    tax_id: Field<Option<Name>>,
    head_office: AddressFields,
    has_billing_address: Field<bool>,
    billing_address: AddressFields,
    billing_email: Field<Option<Email>>,
    phone: Field<Option<Name>>,
    address_required: bool,
}

impl ProfileFields {
    pub fn new(form: Form, profile: Option<&Profile>) -> Self {
        let text = |read: fn(&Profile) -> Option<&str>| profile.and_then(read).unwrap_or_default();
        let head_office = profile.and_then(|profile| profile.head_office_address.as_ref());
        let billing_address = profile.and_then(|profile| profile.billing_address.as_ref());
        Self {
            kind: form
                .field("/profile/kind")
                .initially(profile.map_or(CustomerKind::Individual, |it| it.kind)),
            first_name: form.field("/profile/first_name").initial_text(text(|it| it.first_name.as_deref())),
            last_name: form.field("/profile/last_name").initial_text(text(|it| it.last_name.as_deref())),
            legal_name: form.field("/profile/legal_name").initial_text(text(|it| it.legal_name.as_deref())),
            tax_id: form.field("/profile/tax_id").initial_text(text(|it| it.tax_id.as_deref())),
            head_office: AddressFields::new(form, "/profile/head_office_address", head_office),
            has_billing_address: form.field("/profile/billing_address").initially(billing_address.is_some()),
            billing_address: AddressFields::new(form, "/profile/billing_address", billing_address),
            billing_email: form
                .field("/profile/billing_email")
                .initial_text(text(|it| it.billing_email.as_deref())),
            phone: form.field("/profile/phone").initial_text(text(|it| it.phone.as_deref())),
            address_required: false,
        }
    }

    /// Makes an individual give an address too, as an invoice needs.
    pub fn requiring_address(self) -> Self {
        Self { address_required: true, ..self }
    }

    fn is_organisation(self) -> bool {
        self.kind.value() == Some(CustomerKind::Organisation)
    }

    fn must_give_billing_address(self) -> bool {
        self.address_required && !self.is_organisation()
    }

    fn gives_billing_address(self) -> bool {
        self.must_give_billing_address() || self.has_billing_address.value() == Some(true)
    }

    pub fn value(self) -> Option<Profile> {
        let organisation = self.is_organisation();
        Some(Profile {
            kind: self.kind.value()?,
            first_name: self.first_name.value().filter(|_| !organisation),
            last_name: self.last_name.value().filter(|_| !organisation),
            legal_name: self.legal_name.value().filter(|_| organisation),
            head_office_address: self.head_office.value().filter(|_| organisation),
            tax_id: self.tax_id.value()?,
            billing_address: self.billing_address.value().filter(|_| self.gives_billing_address()),
            billing_email: self.billing_email.value()?,
            phone: self.phone.value()?,
        })
    }

    pub fn view(self) -> AnyView {
        let address_switch = move || {
            let label =
                if self.is_organisation() { "Bill to another address" } else { "Add a billing address" };
            (!self.must_give_billing_address())
                .then(|| view! { <Checkbox field=self.has_billing_address label /> })
        };
        view! {
            <Choices
                field=self.kind
                label="Account type"
                choices=Choice::all(CustomerKind::ALL, CustomerKind::label)
            />
            {move || self.identity()}
            {address_switch}
            {move || self.gives_billing_address().then(|| self.billing_address.view("Billing address"))}
            <div class="fields">
                <Input field=self.tax_id label="Tax ID" />
                <Input
                    field=self.phone
                    label="Phone"
                    autocomplete="tel"
                    hint="With the country code, such as +39."
                />
                <Input
                    field=self.billing_email
                    label="Billing email"
                    hint="If invoices should go to another address."
                />
            </div>
        }
        .into_any()
    }

    fn identity(self) -> AnyView {
        if self.is_organisation() {
            let name =
                view! { <Input field=self.legal_name label="Legal name" autocomplete="organization" /> };
            return (name, self.head_office.view("Head office")).into_any();
        }
        view! {
            <div class="fields">
                <Input field=self.first_name label="First name" autocomplete="given-name" />
                <Input field=self.last_name label="Last name" autocomplete="family-name" />
            </div>
        }
        .into_any()
    }
}
