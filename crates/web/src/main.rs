//! The shop and the customer account.

use tariffa_web::prelude::*;

fn main() {
    tariffa_web::start(session::Realm::Customer, || view! { <main>{not_found()}</main> }.into_any());
}
