//! The sandbox gateway's own record of charges.

use tariffa_dto::operations::ListSandboxCharges;

use crate::kit::*;

pub fn page() -> AnyView {
    const COLUMNS: &[Column] = &[Text("Time"), Text("Customer"), Number("Charged"), Number("Refunded")];
    if !shop().sandbox {
        return not_found();
    }
    let charges = live_pages(|| api(ListSandboxCharges).query(&PageQuery::default()));
    let list = charges.table(COLUMNS, "The gateway has taken no money.", |charge| {
        cells![
            format::time(charge.created_at),
            link(charge.customer_id.url() + "?tab=payments", format::or_dash(charge.username)),
            format::money(charge.amount),
            format::or_dash(charge.refunded.is_positive().then(|| format::money(charge.refunded))),
        ]
    });
    (
        header(
            "Sandbox charges",
            "The test gateway's own record, to compare with the payments. No real money moves.",
            (),
        ),
        panel(list),
    )
        .into_any()
}
