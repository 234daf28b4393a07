//! Choosing a country, and naming one.

use std::cell::RefCell;

use tariffa_dto::tax::{Country, ListCountries};

use crate::prelude::*;

thread_local! {
    static COUNTRIES: RefCell<Vec<Country>> = const { RefCell::new(Vec::new()) };
}

/// Shows `render` once the names are there. They are fetched only once.
pub fn with_countries(render: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    if COUNTRIES.with_borrow(|all| !all.is_empty()) {
        return render();
    }
    load(|| api(ListCountries).send().then(|list| COUNTRIES.set(list.countries))).view(move |()| render())
}

/// Within [`with_countries`]; its code otherwise.
pub fn country_name(code: CountryCode) -> String {
    let name = COUNTRIES.with_borrow(|all| all.iter().find(|it| it.code == code).map(|it| it.name.clone()));
    name.unwrap_or_else(|| code.to_string())
}

pub fn country_select(
    field: Field<CountryCode>,
    label: &'static str,
    offered: fn(CountryCode) -> bool,
) -> AnyView {
    with_countries(move || {
        let choices = COUNTRIES.with_borrow(|all| {
            all.iter().filter(|it| offered(it.code)).map(|it| Choice::new(it.code, &it.name)).collect()
        });
        view! { <Select field label choices /> }.into_any()
    })
}
