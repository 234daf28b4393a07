//! Issuing an invoice by hand: first the customer, then the lines.

use tariffa_domain::{
    document::{Line, Pricing},
    vat::TaxTreatment,
};
use tariffa_dto::{
    accounts::{Customer, GetCustomer},
    invoices::{CreateInvoice, NewInvoice, NewLine},
    settings::{GetSettings, Tax},
    tax::ListCountries,
};

use crate::kit::*;

pub fn page() -> AnyView {
    let step = for_customer("/staff/invoices/new", editor);
    (record_header(("/staff/invoices", "Invoices"), "New invoice", (), ()), step).into_any()
}

#[derive(Clone, Copy)]
struct LineRow {
    description: Field<Name>,
    quantity: Field<Quantity>,
    unit_price: Field<UnitPrice>,
    tax_rate: Field<Option<Percent>>,
}

impl Row for LineRow {
    type Value = NewLine;
    const NOUN: &'static str = "line";

    fn blank(form: Form) -> Self {
        Self {
            description: form.field(NO_POINTER),
            quantity: form.field(NO_POINTER).initially(Quantity::ONE),
            unit_price: form.field(NO_POINTER),
            tax_rate: form.field(NO_POINTER),
        }
    }

    fn view(self) -> AnyView {
        view! {
            <div class="long"><Input field=self.description label="Description" /></div>
            <div class="short"><Input field=self.quantity label="Quantity" /></div>
            <Input field=self.unit_price label="Unit price" />
            <Input field=self.tax_rate label="Tax in %" placeholder="Default" />
        }
        .into_any()
    }

    fn value(self, pointer: &str) -> Option<NewLine> {
        Some(NewLine {
            description: value_at(self.description, pointer, "description")?,
            quantity: Some(value_at(self.quantity, pointer, "quantity")?),
            unit_price: value_at(self.unit_price, pointer, "unit_price")?,
            tax_rate: value_at(self.tax_rate, pointer, "tax_rate")?,
        })
    }
}

fn editor(id: CustomerId) -> AnyView {
    let parts = load(move || {
        ApiFuture::new(async move {
            let (customer, mut tax) =
                (api(GetCustomer).id(id).send().await?, api(GetSettings).send().await?.tax);
            if let Some(own) = shop().tax_country {
                let theirs =
                    customer.profile.as_ref().and_then(|profile| profile.invoice_address()?.country_code);
                let country = theirs
                    .filter(|_| customer.tax_treatment == Some(TaxTreatment::EuConsumer))
                    .unwrap_or(own);
                let countries = api(ListCountries).send().await?.countries;
                tax.default_rate = countries
                    .iter()
                    .find(|it| it.code == country)
                    .and_then(|it| it.tax_rate)
                    .unwrap_or(tax.default_rate);
            }
            Ok((customer, tax))
        })
    });
    parts.view(|(customer, tax)| {
        card_with(
            &format!("For {}", customer.name),
            link("/staff/invoices/new", "Choose another customer"),
            form(&customer, tax),
        )
    })
}

fn is_untaxed(customer: &Customer) -> bool {
    customer.tax_treatment.map_or(customer.tax_exempt_reason.is_some(), |treatment| !treatment.is_taxed())
}

fn form(customer: &Customer, tax: Tax) -> AnyView {
    let (form, customer_id, exempt) = (Form::new(), customer.id, is_untaxed(customer));
    let lines = Rows::new(form, [LineRow::blank(form)]);
    let submit = move || {
        let issued =
            api(CreateInvoice).body(&NewInvoice { customer_id, lines: lines.values("/lines")? }).send();
        Some(issued.then(|invoice| {
            toast(&format!("Invoice {} issued.", invoice.number));
            navigate(&invoice.id.url());
        }))
    };
    let advice = match (exempt, tax.prices_include_tax) {
        (true, _) => customer
            .tax_treatment
            .and_then(TaxTreatment::wording)
            .unwrap_or("This customer is exempt from tax.")
            .to_owned(),
        (_, true) => format!("Prices include tax, at {}% by default.", tax.default_rate),
        (_, false) => format!("Tax is added to the prices, at {}% by default.", tax.default_rate),
    };
    let preview = move || lines.values("/lines").map(|lines| receipt(&lines, &tax, exempt));
    view! {
        <FormView form label="Issue invoice" submit>
            {lines.view("Lines", 1)}
            {preview}
            {muted(advice + " The invoice is numbered and mailed at once, and cannot be changed afterwards.")}
        </FormView>
    }
    .into_any()
}

fn receipt(lines: &[NewLine], tax: &Tax, exempt: bool) -> AnyView {
    let currency = shop().currency;
    let priced = |line: &NewLine| {
        let quantity = line.quantity.unwrap_or(Quantity::ONE);
        Line {
            description: String::new(),
            quantity,
            unit_price: line.unit_price,
            amount: currency.round(quantity.decimal() * line.unit_price.decimal()),
            tax_rate: line.tax_rate.unwrap_or(tax.default_rate),
            period_start: None,
            period_end: None,
        }
    };
    let pricing = Pricing { currency, prices_include_tax: tax.prices_include_tax };
    let mut lines: Vec<_> = lines.iter().map(priced).collect();
    if exempt {
        pricing.exempt(&mut lines);
    }
    let totals = pricing.totals(&lines);
    let facts = Facts::new().with("Net", format::money(totals.net)).with("Tax", format::money(totals.tax));
    container("stack document", facts.total("Total", format::money(totals.total)).receipt())
}
