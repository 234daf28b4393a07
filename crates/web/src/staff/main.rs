//! The staff pages.

use tariffa_web::prelude::*;

fn main() {
    tariffa_web::start(session::Realm::Staff, || view! { <main>{not_found()}</main> }.into_any());
}
