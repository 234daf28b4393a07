//! Finding and creating customers.

pub mod detail;
mod forms;
mod mandates;
pub mod tax;

use tariffa_dto::accounts::{CreateCustomer, Customer, CustomerQuery, ListCustomers};

use crate::kit::*;

pub fn page() -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Customer"), Text("Email"), Text("Status"), Text("Joined"), Number("Outstanding")];
    let search = query_param("search");
    let customers = live_pages(move || {
        api(ListCustomers).query(&CustomerQuery { search: search.get(), ..Default::default() })
    });
    let list = customers.table(COLUMNS, "No customers found.", |customer| {
        let (status, username) =
            (badges(&customer), if customer.name == customer.username { "" } else { &customer.username });
        cells![
            two_lines(customer.id.link(&customer.name), username),
            customer.email,
            status,
            format::time_date(customer.created_at),
            format::money(customer.outstanding),
        ]
    });
    let new = may(CreateCustomer)
        .then(|| dialog_button("New customer", "primary", "New customer", (), forms::new_customer));
    (
        header("Customers", "Everyone with an account in the shop.", new),
        search_box("Name, email, phone or tax ID"),
        panel(list),
    )
        .into_any()
}

fn badges(customer: &Customer) -> AnyView {
    let erased = customer.erased_at.is_some();
    let flags = [
        badge_if(erased, Tone::Neutral, "Erased"),
        badge_if(customer.disabled && !erased, Tone::Neutral, "Disabled"),
        badge_if(customer.insolvent, Tone::Bad, "Insolvent"),
        badge_if(customer.suspended_for_debt, Tone::Bad, "Suspended for debt"),
    ];
    let shown: Vec<_> = flags.into_iter().flatten().collect();
    if shown.is_empty() { badge(Tone::Good, "In good standing") } else { container("row tight", shown) }
}
