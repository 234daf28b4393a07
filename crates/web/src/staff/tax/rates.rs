//! The rates that staff have entered, and those in force today.

use tariffa_domain::vat::member_state;
use tariffa_dto::tax::{CreateTaxRate, DeleteTaxRate, ListCountries, ListTaxRates, NewTaxRate, TaxRate};

use crate::kit::*;

fn is_member_state(country: CountryCode) -> bool {
    member_state(country) == Some(country)
}

pub fn section() -> AnyView {
    const COLUMNS: &[Column] = &[Text("Country"), Text("From"), Number("Rate"), Actions];
    let own = views::with_countries(|| {
        let rates = live_pages(|| api(ListTaxRates).query(&PageQuery::default()));
        rates.table(
            COLUMNS,
            "None yet. Other member states have their standard rates, and yours has the default rate.",
            row,
        )
    });
    let today = live(|| api(ListCountries).send()).view(|list| {
        let states = list.countries.into_iter().filter(|country| is_member_state(country.code));
        let rows = states.filter_map(|country| Some(cells![country.name, format!("{}%", country.tax_rate?)]));
        table(
            &[Text("Country"), Number("Rate")],
            "Tax does not go by country. An admin can switch that on in the settings.",
            rows.collect(),
        )
    });
    let add =
        may(CreateTaxRate).then(|| dialog_button("Enter a rate", "small primary", "Enter a rate", (), form));
    container("split", (card_with("Your own rates", add, own), card("What consumers pay today", today)))
}

fn row(TaxRate { id, country_code, rate, from }: TaxRate) -> Vec<AnyView> {
    let remove = move || api(DeleteTaxRate).id(id).send().refresh_and_toast("Rate removed.");
    let consequence = "New invoices take the rate that held before it. Issued invoices stay as they are.";
    cells![
        views::country_name(country_code),
        format::date(from),
        format!("{rate}%"),
        may(DeleteTaxRate).then(|| confirm_button("Remove", "small", consequence, remove)),
    ]
}

fn form((): ()) -> AnyView {
    let form = Form::new();
    let (country, rate) = (form.field::<CountryCode>("/country_code"), form.field::<Percent>("/rate"));
    let from = form.field("/from").initially(today());
    let submit = move || {
        let new =
            NewTaxRate { country_code: country.value()?, rate: rate.value()?, from: Some(from.value()?) };
        Some(api(CreateTaxRate).body(&new).send().refresh_and_toast("Rate saved."))
    };
    view! {
        <FormView form label="Save" submit>
            {views::country_select(country, "Country", is_member_state)}
            <div class="fields">
                <Input field=rate label="Rate in %" />
                <Input field=from label="From" hint="For invoices that are issued from this day on." />
            </div>
        </FormView>
    }
    .into_any()
}
