//! The first step of a page that makes something for a customer.

use tariffa_dto::accounts::{CustomerQuery, ListCustomers};
use tariffa_web::prelude::{Column::Text, *};

use super::card;

/// The page at `path`: `editor` for the customer in its query, or else a search for one.
pub fn for_customer(path: &'static str, editor: fn(CustomerId) -> AnyView) -> AnyView {
    let customer = query_param::<CustomerId>("customer");
    let step = move || match customer.get() {
        Some(id) => untrack(|| editor(id)),
        None => untrack(|| customer_picker(path)),
    };
    step.into_any()
}

fn customer_picker(path: &'static str) -> AnyView {
    let search = query_param("search");
    let query = move || CustomerQuery { search: search.get(), limit: Some(10), cursor: None };
    let list = load_pages(move || api(ListCustomers).query(&query())).view(move |customers| {
        let rows = customers.into_iter().filter(|customer| customer.erased_at.is_none()).map(|customer| {
            cells![link(format!("{path}?customer={}", customer.id), customer.name), customer.email]
        });
        table(&[Text("Customer"), Text("Email")], "No customers found.", rows.collect())
    });
    card("Who is it for?", (search_box("Name, email, phone or tax ID"), list))
}
