//! Who a customer is, for their invoices.

use tariffa_dto::{
    accounts::{Customer, CustomerKind, Profile},
    e_invoices::EInvoiceFormat,
    tax::VatCheckResult,
};

use super::{AddressFields, address_lines, format_choices};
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
        .maybe("E-invoices", profile.e_invoice_format.map(EInvoiceFormat::label))
        .maybe("Peppol ID", text(&profile.peppol_id))
        .maybe("Buyer reference", text(&profile.buyer_reference))
}

/// What a customer should know of their VAT number, if it is not settled.
pub fn vat_number_notice(customer: &Customer) -> Option<AnyView> {
    let (tone, text) = match customer.tax_id_check.filter(|_| !customer.tax_id_verified)? {
        VatCheckResult::Valid => return None,
        VatCheckResult::Pending => {
            (Tone::Info, "Your VAT number is being checked. Until then, VAT is charged.")
        }
        VatCheckResult::Invalid => {
            (Tone::Warning, "The EU's register does not know your VAT number, so VAT is charged.")
        }
        VatCheckResult::Unavailable => {
            (Tone::Warning, "Your VAT number cannot be checked just now. Until it is, VAT is charged.")
        }
    };
    Some(notice(tone, text))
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
    has_e_invoices: Field<bool>,
    e_invoice_format: Field<Option<EInvoiceFormat>>,
    peppol_id: Field<Option<Name>>,
    buyer_reference: Field<Option<Name>>,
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
            has_e_invoices: form.field("/profile/e_invoices").initially(profile.is_some_and(|it| {
                it.e_invoice_format.is_some() || it.peppol_id.is_some() || it.buyer_reference.is_some()
            })),
            e_invoice_format: form
                .field("/profile/e_invoice_format")
                .initially(profile.and_then(|it| it.e_invoice_format)),
            peppol_id: form.field("/profile/peppol_id").initial_text(text(|it| it.peppol_id.as_deref())),
            buyer_reference: form
                .field("/profile/buyer_reference")
                .initial_text(text(|it| it.buyer_reference.as_deref())),
            address_required: false,
        }
    }

    /// Makes an individual give an address too, as an invoice needs.
    pub fn requiring_address(self) -> Self {
        Self { address_required: true, ..self }
    }

    pub fn suggest_country(self, country: CountryCode) {
        self.head_office.suggest_country(country);
        self.billing_address.suggest_country(country);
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
        let (organisation, e_invoices) = (self.is_organisation(), self.has_e_invoices.value()?);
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
            e_invoice_format: self.e_invoice_format.value().flatten().filter(|_| e_invoices),
            peppol_id: self.peppol_id.value().flatten().filter(|_| e_invoices),
            buyer_reference: self.buyer_reference.value().flatten().filter(|_| e_invoices),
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
                {self.tax_id_input()}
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
            <Checkbox field=self.has_e_invoices label="Use e-invoices" />
            {move || (self.has_e_invoices.value() == Some(true)).then(|| self.e_invoices())}
        }
        .into_any()
    }

    fn tax_id_input(self) -> AnyView {
        if shop().tax_country.is_none() {
            return view! { <Input field=self.tax_id label="Tax ID" /> }.into_any();
        }
        let hint = "For a business in the EU: the VAT number, with its country's two letters.";
        view! { <Input field=self.tax_id label="Tax ID" hint /> }.into_any()
    }

    fn e_invoices(self) -> AnyView {
        let choices = [vec![Choice::new("", "Only as a PDF")], format_choices()].concat();
        let lacking = move || {
            let lacks = |field: Field<Option<Name>>| field.value().flatten().is_none();
            let what = match self.e_invoice_format.value()?? {
                EInvoiceFormat::Peppol if lacks(self.peppol_id) && lacks(self.buyer_reference) => {
                    "a Peppol ID and a buyer reference"
                }
                EInvoiceFormat::Peppol if lacks(self.peppol_id) => "a Peppol ID",
                EInvoiceFormat::Peppol | EInvoiceFormat::XRechnung if lacks(self.buyer_reference) => {
                    "a buyer reference"
                }
                _ => return None,
            };
            Some(notice(
                Tone::Warning,
                format!("This format needs {what}. Until then, only the PDF is mailed."),
            ))
        };
        view! {
            <div class="fields">
                <Select field=self.e_invoice_format label="Mail invoices as" choices />
                <Input field=self.peppol_id label="Peppol ID" hint="For Peppol. Such as 9930:DE123456789." />
                <Input
                    field=self.buyer_reference
                    label="Buyer reference"
                    hint="For Peppol and XRechnung. A Leitweg-ID, or anything to quote."
                />
            </div>
            {lacking}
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
