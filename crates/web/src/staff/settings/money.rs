//! Currency, time zone, tax, and how documents are numbered and combined.

use tariffa_dto::settings::{Numbering, Settings, SettingsChange, Tax};

use super::save;
use crate::kit::*;

const MAX_DIGITS: u8 = 12;

pub fn currency(settings: Settings) -> AnyView {
    let (form, fixed) = (Form::new(), settings.currency_fixed);
    let currency = form.field("/currency").initially(settings.currency);
    let zone = form.field::<Name>("/time_zone").initial_text(settings.time_zone);
    let submit = move || {
        let currency = currency.value().filter(|_| !fixed);
        Some(save(&SettingsChange { currency, time_zone: Some(zone.value()?), ..Default::default() }))
    };
    let currency_control = if fixed {
        muted(format!("The currency is {}. It is fixed, because something has been sold.", settings.currency))
    } else {
        let hint = "A three-letter code, such as EUR or USD. The first sale fixes it for good.";
        view! { <Input field=currency label="Currency" hint /> }.into_any()
    };
    view! {
        <FormView form label="Save" submit>
            {currency_control}
            <Input
                field=zone
                label="Time zone"
                hint="Such as Europe/Rome. Billing days begin at its midnight."
            />
        </FormView>
    }
    .into_any()
}

pub fn tax(Settings { tax, .. }: Settings) -> AnyView {
    let form = Form::new();
    let rate = form.field("/tax/default_rate").initially(tax.default_rate);
    let included = form.field("/tax/prices_include_tax").initially(tax.prices_include_tax);
    let by_country = form.field("/tax/by_country").initially(tax.by_country == Some(true));
    let under_threshold = form.field("/tax/under_threshold").initially(tax.under_threshold == Some(true));
    let threshold = move || {
        let hint =
            "They pay your own rate. The sale that takes them past €10,000 in a year switches this off.";
        (by_country.value() == Some(true)).then(|| {
            let label = "Sales to consumers elsewhere in the EU are under the threshold";
            view! { <Checkbox field=under_threshold label hint /> }
        })
    };
    let submit = move || {
        let tax = Tax {
            default_rate: rate.value()?,
            prices_include_tax: included.value()?,
            by_country: by_country.value(),
            under_threshold: Some(by_country.value()? && under_threshold.value()?),
        };
        Some(save(&SettingsChange { tax: Some(tax), ..Default::default() }))
    };
    let tax_modes = vec![
        Choice::new(true, "Include tax").detail("Customers pay the price that they see"),
        Choice::new(false, "Exclude tax").detail("Tax is added on the invoice"),
    ];
    view! {
        <FormView form label="Save" submit>
            <Input
                field=rate
                label="Default tax rate in %"
                hint="For all invoices from now on, also of running subscriptions. \
                      A package can have its own rate, and a customer can be exempt."
            />
            <Choices
                field=included
                label="Catalogue prices"
                choices=tax_modes
                hint="Existing orders keep the meaning that their prices had."
            />
            <Checkbox
                field=by_country
                label="Tax by the buyer's country"
                hint="For a seller in the EU. Consumers pay their country's rate; \
                    verified businesses elsewhere \
                      in the EU, and buyers outside it, pay none. The rates are under Reports, Tax."
            />
            {threshold}
        </FormView>
    }
    .into_any()
}

pub fn numbering(Settings { numbering, next_invoice_number, .. }: Settings) -> AnyView {
    let form = Form::new();
    let invoices = form.field("/numbering/invoice_prefix").initially(numbering.invoice_prefix);
    let credit_notes = form.field("/numbering/credit_note_prefix").initially(numbering.credit_note_prefix);
    let digits = form.field("/numbering/digits").initially(numbering.digits);
    let next = form.field::<u32>("/next_invoice_number").initial_text(next_invoice_number.to_string());
    let submit = move || {
        let numbering = Numbering {
            invoice_prefix: invoices.value()?,
            credit_note_prefix: credit_notes.value()?,
            digits: digits.value()?,
        };
        let next_invoice_number = next.value().filter(|&next| i64::from(next) != next_invoice_number);
        Some(save(&SettingsChange { numbering: Some(numbering), next_invoice_number, ..Default::default() }))
    };
    let example = move || {
        let width = usize::from(digits.value()?.min(MAX_DIGITS));
        Some(muted(format!("The next invoice will be {}{:0width$}.", invoices.value()?, next.value()?)))
    };
    view! {
        <FormView form label="Save" submit>
            <div class="fields">
                <Input field=invoices label="Invoice prefix" />
                <Input field=credit_notes label="Credit note prefix" />
                <Input field=digits label="Digits" hint="Shorter numbers are padded with zeros." />
                <Input
                    field=next
                    label="Next invoice number"
                    hint="Can be changed only until the first invoice."
                />
            </div>
            {example}
        </FormView>
    }
    .into_any()
}

pub fn invoicing(settings: Settings) -> AnyView {
    let form = Form::new();
    let combined = form.field("/combine_invoices").initially(settings.combine_invoices);
    let submit = move || {
        Some(save(&SettingsChange { combine_invoices: Some(combined.value()?), ..Default::default() }))
    };
    let choices = vec![
        Choice::new(false, "Separate invoices")
            .detail("One for each subscription's fees, and one for its extra use"),
        Choice::new(true, "One invoice").detail("And so one charge to the card"),
    ];
    let (label, hint) = (
        "What falls due for a customer on one day",
        "Overage that needs approval follows when it is approved.",
    );
    view! { <FormView form label="Save" submit><Choices field=combined label choices hint /></FormView> }
        .into_any()
}
