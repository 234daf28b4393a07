//! The ledger as a file for an accountant.

use tariffa_dto::invoices::{DateRange, ExportLedger};

use crate::kit::*;

pub fn page() -> AnyView {
    let form = Form::new();
    let range = DateRangeFields::new(form);
    let submit = move || {
        range
            .value()
            .map(|(from, to)| api(ExportLedger).query(&DateRange { from, to }).download("ledger.csv"))
    };
    let download =
        view! { <FormView form label="Download CSV" submit class="inline dates">{range.view()}</FormView> };
    (
        header("Ledger", "Every movement of money, as balanced double entries that are never changed.", ()),
        card(
            "Export for your accountant",
            (
                muted("Leave the dates empty for all time. Each customer's page has their statement."),
                download,
            ),
        ),
    )
        .into_any()
}
