//! The queues of overage bills.

pub mod detail;

use tariffa_domain::approval::{BillAction, BillStatus};
use tariffa_dto::overage::{
    ApproveOverageBills, BillSelection, BulkApproval, ListOverageBills, OverageBill, OverageBillQuery,
};

use crate::kit::*;

const MAX_SELECTION: usize = 200;
const COLUMNS: &[Column] = &[Text("Bill"), Text("Customer"), Text("Status"), Number("Amount")];

fn roles() -> Vec<Role> {
    untrack(session::account).map(|account| account.roles).unwrap_or_default()
}

fn allows(bill: &OverageBill, action: BillAction) -> bool {
    bill.status.after(action, &roles()).is_ok()
}

fn waiting() -> OverageBillQuery {
    OverageBillQuery { waiting: Some(true), ..Default::default() }
}

/// How many bills wait for whoever is logged in, such as `3` or `50+`.
pub fn waiting_count() -> ApiFuture<Option<String>> {
    api(ListOverageBills).query(&waiting()).send().then(|page| {
        let more = if page.next_cursor.is_some() { "+" } else { "" };
        (!page.items.is_empty()).then(|| format!("{}{more}", page.items.len()))
    })
}

pub fn page() -> AnyView {
    let subtitle =
        "Extra use that finance, customer success and sales approve in turn before finance sends it.";
    let sees_every_bill = BillStatus::Sent.visible_to(&roles());
    let content = if sees_every_bill {
        tabbed((), vec![Tab::new("", "Waiting for you", queue), Tab::new("all", "All bills", all)])
    } else {
        queue(())
    };
    (header("Overage bills", subtitle, ()), content).into_any()
}

pub fn of_customer(id: CustomerId) -> AnyView {
    let query = OverageBillQuery { customer_id: Some(id), ..Default::default() };
    records_table(
        live_pages(move || api(ListOverageBills).query(&query)),
        true,
        COLUMNS,
        "No overage bills that you may see.",
        row,
    )
}

fn all((): ()) -> AnyView {
    let status = query_param("status");
    let bills = live_pages(move || {
        api(ListOverageBills).query(&OverageBillQuery { status: status.get(), ..Default::default() })
    });
    let filter = select_filter("status", "Status", "All", enum_choices(BillStatus::ALL, BillStatus::label));
    (filters(filter), panel(bills.table(COLUMNS, "No overage bills found.", row))).into_any()
}

fn row(bill: OverageBill) -> Vec<AnyView> {
    cells![
        two_lines(bill.id.link(format::period(bill.period_start, bill.period_end)), bill.package_name),
        bill.customer_id.link(bill.customer_name),
        bill.status.badge(),
        format::money(bill.amount),
    ]
}

fn queue((): ()) -> AnyView {
    let bills = live_pages(|| api(ListOverageBills).query(&waiting()));
    panel(bills.view(|bills| {
        // Made afresh with each list, so that a bill that has moved on a step is not still checked.
        let selected = RwSignal::new(Vec::new());
        let approvable: Vec<_> =
            bills.iter().filter(|bill| allows(bill, BillAction::Approve)).cloned().collect();
        let selectable_row = |bill: OverageBill| {
            let checkbox = row_checkbox(&bill, selected);
            let mut cells = row(bill);
            let first = cells.remove(0);
            cells.insert(0, container("checkbox", (checkbox, first)));
            cells
        };
        let rows = bills.into_iter().map(selectable_row).collect();
        let bar = (!approvable.is_empty()).then(|| selection_bar(approvable, selected));
        (bar, table(COLUMNS, "No bill is waiting for you.", rows)).into_any()
    }))
}

fn row_checkbox(bill: &OverageBill, selected: RwSignal<Vec<OverageBillId>>) -> AnyView {
    let id = bill.id;
    let toggle = move |event| {
        selected.write().retain(|other| *other != id);
        if event_target_checked(&event) {
            selected.write().push(id);
        }
    };
    let label =
        format!("Select {}, {}", bill.customer_name, format::period(bill.period_start, bill.period_end));
    let disabled = !allows(bill, BillAction::Approve);
    view! {
        <input
            type="checkbox"
            aria-label=label
            disabled=disabled
            prop:checked=move || selected.read().contains(&id)
            on:change=toggle
        />
    }
    .into_any()
}

fn selection_bar(approvable: Vec<OverageBill>, selected: RwSignal<Vec<OverageBillId>>) -> AnyView {
    let all: Vec<_> = approvable.iter().map(|bill| bill.id).take(MAX_SELECTION).collect();
    let count = all.len();
    let toggle =
        move |event| selected.set(if event_target_checked(&event) { all.clone() } else { Vec::new() });
    let approve = move |_| {
        let ids = selected.get_untracked();
        let total: Money =
            approvable.iter().filter(|bill| ids.contains(&bill.id)).map(|bill| bill.amount).sum();
        let consequence = format!(
            "{} for {} will move on to the next step.",
            format::counted(ids.len() as i64, "bill"),
            format::money(total)
        );
        let run = move || {
            api(ApproveOverageBills)
                .body(&BillSelection { ids: ids.clone() })
                .send()
                .then_refresh(toast_outcome)
        };
        open_confirm_dialog("Approve", &consequence, false, run.into());
    };
    view! {
        <div class="row spread">
            <label class="checkbox">
                <input
                    type="checkbox"
                    prop:checked=move || { selected.read().len() >= count }
                    on:change=toggle
                />
                "Select all"
            </label>
            <button
                type="button"
                class="button primary"
                disabled=move || selected.read().is_empty()
                on:click=approve
            >
                "Approve selected"
            </button>
        </div>
    }
    .into_any()
}

fn toast_outcome(outcome: BulkApproval) {
    let approved = format!("{} approved.", format::counted(outcome.approved.len() as i64, "bill"));
    match outcome.refused.first() {
        Some(first) => {
            toast_warning(&format!("{approved} {} refused: {}", outcome.refused.len(), first.detail))
        }
        None => toast(&approved),
    }
}
