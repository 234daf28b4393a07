//! A customer's VAT number, and the evidence for it.

use std::time::Duration;

use tariffa_dto::{
    accounts::{Customer, CustomerChange, GetCustomer, UpdateCustomer},
    tax::{CreateVatCheck, ListVatChecks, VatCheckResult},
};
use tariffa_web::browser::use_interval;

use super::forms;
use crate::kit::*;

pub fn check_button(id: CustomerId) -> Option<AnyView> {
    let check = move || api(CreateVatCheck).id(id).send().refresh_and_toast("VIES is being asked.");
    may(CreateVatCheck).then(|| action_button("Ask VIES", "small", check))
}

pub fn section(id: CustomerId) -> AnyView {
    const COLUMNS: &[Column] = &[Text("Checked"), Text("VAT number"), Text("Result"), Text("Registered as")];
    let customer = live(move || api(GetCustomer).id(id).send());
    let checks = live_pages(move || api(ListVatChecks).id(id).query(&PageQuery::default()));
    use_interval(Duration::from_secs(1), move || {
        if untrack(|| customer.get()).is_some_and(|it| it.tax_id_check == Some(VatCheckResult::Pending)) {
            refresh();
        }
    });
    let evidence = checks.table(COLUMNS, "VIES has not been asked.", |check| {
        let proof = check.consultation_number.map(|number| format!("Consultation {number}"));
        cells![
            format::time(check.checked_at),
            check.vat_number,
            two_lines(check.result.badge(), check.failure.or(proof).to_text()),
            two_lines(format::or_dash(check.name), check.address.to_text()),
        ]
    });
    card("VAT number", (customer.view(state), evidence))
}

fn state(customer: Customer) -> AnyView {
    let (id, verified) = (customer.id, customer.tax_id_verified);
    let Some(tax_id) = customer.profile.and_then(|profile| profile.tax_id) else {
        return muted("No tax ID has been given.");
    };
    let decide = move |verified| {
        move || forms::save(id, &CustomerChange { tax_id_verified: Some(verified), ..Default::default() })
    };
    let is_open =
        matches!(customer.tax_id_check, Some(VatCheckResult::Invalid | VatCheckResult::Unavailable));
    let decisions = may(UpdateCustomer).then(|| {
        let confirm = "For a number that you have checked yourself. A business in another member state then \
            pays no VAT.";
        let refuse = "The customer is taxed as a consumer until the number is verified.";
        (
            (!verified).then(|| confirm_button("Mark as verified", "small", confirm, decide(true))),
            (verified || is_open)
                .then(|| confirm_button("Mark as not verified", "small", refuse, decide(false))),
        )
    });
    let state = two_lines(tax_id.to_string(), if verified { "Verified" } else { "Not verified" });
    container("row spread", (state, container("row", (check_button(id), decisions))))
}
