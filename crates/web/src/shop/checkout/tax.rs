//! The buyer's country, where the tax goes by it. It is known before there is anything to pay.

use std::time::Duration;

use tariffa_dto::{
    accounts::{AccountChange, Customer, GetMe, UpdateMe},
    tax::VatCheckResult,
};
use tariffa_web::{browser::use_interval, prelude::*, views::ProfileFields};

use super::offer::{CheckoutContext, Offer};
use crate::shop::draft::Draft;

const POLL_EVERY: Duration = Duration::from_secs(1);

pub fn needs_country(customer: &Customer) -> bool {
    let address = customer.profile.as_ref().and_then(|profile| profile.invoice_address());
    shop().tax_country.is_some() && address.is_none_or(|address| address.country_code.is_none())
}

pub fn billing_step(customer: &Customer, country: Option<CountryCode>, offer: Loaded<Offer>) -> AnyView {
    let form = Form::new();
    let profile = ProfileFields::new(form, customer.profile.as_ref()).requiring_address();
    country.inspect(|country| profile.suggest_country(*country));
    let submit = move || {
        let change = AccountChange { profile: Some(profile.value()?), ..AccountChange::default() };
        Some(api(UpdateMe).body(&change).send().then(move |_| {
            // Or a second tap would land on Buy.
            window().scroll_to_with_x_and_y(0.0, 0.0);
            offer.reload();
        }))
    };
    view! {
        <Card title="Billing details">
            <p class="muted">
                "The tax depends on where you are. Next you see your price, and choose how to pay."
            </p>
            <FormView form label="Continue" class="wide" submit>{profile.view()}</FormView>
        </Card>
    }
    .into_any()
}

/// While the customer's VAT number is being checked, the price waits to follow the answer.
pub fn vat_check(customer: &Customer, offer: Loaded<Offer>) -> Option<AnyView> {
    if customer.tax_id_check == Some(VatCheckResult::Pending) {
        use_interval(POLL_EVERY, move || {
            leptos::task::spawn_local(async move {
                if api(GetMe).send().await.is_ok_and(|me| me.tax_id_check != Some(VatCheckResult::Pending)) {
                    offer.reload();
                }
            });
        });
    }
    views::vat_number_notice(customer)
}

/// How the price is taxed, and for a guest a way to see it for another country.
pub fn country(draft: RwSignal<Draft>, checkout: &CheckoutContext) -> Option<AnyView> {
    let (quote, own) = (&checkout.quote, shop().tax_country?);
    let (country, rate) = (quote.country_code.unwrap_or(own), quote.tax_rate);
    let note = match quote.tax_treatment?.wording() {
        Some(wording) if quote.prices_include_tax => {
            hint(format!("{wording} The tax in the prices is taken off what is due."))
        }
        Some(wording) => hint(wording.to_owned()),
        None => {
            views::with_countries(move || hint(format!("Tax for {}: {rate}%.", views::country_name(country))))
        }
    };
    let picker = checkout.customer.is_none().then(|| {
        let field = Form::new().field("/country_code").initially(country);
        let change = move |event| {
            draft.update(|draft| {
                draft.choice.country_code = event_target_value(&event).parse().ok();
                draft.save();
            });
        };
        view! { <div on:change=change>{views::country_select(field, "Price for", |_| true)}</div> }
    });
    Some((picker, note).into_any())
}

fn hint(text: String) -> AnyView {
    view! { <p class="hint">{text}</p> }.into_any()
}
