//! One overage bill: the usage behind it, the decisions so far, and the next one.

use tariffa_domain::{approval::BillAction, text::meter_label};
use tariffa_dto::overage::{
    ApproveOverageBill, Decision, GetOverageBill, OverageBill, OverageLine, SendOverageBill, WaiveOverageBill,
};

use super::{allows, roles};
use crate::kit::*;

const QUEUE: &str = "/staff/overage-bills";

pub fn page(id: OverageBillId) -> AnyView {
    // Not live: a decision can hide the bill from the role that made it.
    let loaded = load(move || api(GetOverageBill).id(id).send());
    let summary = loaded.view(move |bill| {
        let title = format!("Overage for {}", bill.customer_name);
        (
            record_header((QUEUE, "Overage bills"), &title, bill.status.badge(), actions(&bill, loaded)),
            container(
                "grid even",
                (card("Bill", facts(&bill)), card("Decisions", decisions(&bill.decisions))),
            ),
            card("What is billed", lines(&bill.lines)),
        )
            .into_any()
    });
    (
        summary,
        once_loaded(loaded, |bill| {
            card("Usage in the period", period_usage(bill.subscription_id, bill.period_start))
        }),
    )
        .into_any()
}

fn facts(bill: &OverageBill) -> AnyView {
    Facts::new()
        .with("Customer", bill.customer_id.link(&bill.customer_name))
        .with("Subscription", bill.subscription_id.link(&bill.package_name))
        .with("Period", format::period(bill.period_start, bill.period_end))
        .maybe("Invoice", bill.invoice_id.map(|id| id.link("Open the invoice")))
        .total("Amount", format::money(bill.amount))
        .view()
}

fn decisions(decisions: &[Decision]) -> AnyView {
    if decisions.is_empty() {
        return empty("Nobody has decided anything.");
    }
    let entry = |decision: &Decision| {
        let what = format!("{} by {}", decision.action.label(), decision.username);
        let (role, time) = (decision.role.label(), format::time(decision.at));
        let when_and_why = format!("{role} · {time}\n{}", decision.reason.to_text());
        view! { <li>{two_lines(what, when_and_why.trim_end())}</li> }
    };
    view! { <ul class="check-list">{decisions.iter().map(entry).collect_view()}</ul> }.into_any()
}

fn remarks(line: &OverageLine) -> String {
    let capped = line.capped.then(|| "Capped by the spend ceiling".to_owned());
    let prepaid = line.prepaid.and_then(format::money_if_any).map(|paid| format!("After {paid} prepaid"));
    let rebated = format::money_if_any(line.rebated).map(|part| format!("{part} taken back since"));
    [capped, prepaid, rebated].into_iter().flatten().collect::<Vec<_>>().join("\n")
}

fn lines(lines: &[OverageLine]) -> AnyView {
    let columns = [
        Text("Meter"),
        Number("Used"),
        Number("Included"),
        Number("Billed units"),
        Number("Unit price"),
        Number("Amount"),
    ];
    let row = |line: &OverageLine| {
        let [used, included, billed] = [line.used, line.included, line.overage_units].map(format::quantity);
        cells![
            two_lines(
                format::capitalised(&meter_label(&line.meter)),
                format::period(line.period_start, line.period_end)
            ),
            used,
            included,
            billed,
            if line.tiered { "In tiers".to_owned() } else { format::unit_price(line.overage_price) },
            two_lines(format::money(line.amount), remarks(line)),
        ]
    };
    table(&columns, "The bill has no lines.", lines.iter().map(row).collect())
}

fn actions(bill: &OverageBill, loaded: Loaded<OverageBill>) -> AnyView {
    let id = bill.id;
    let approve = move || decide(api(ApproveOverageBill).id(id).send(), loaded, "Bill approved.");
    let send = move || decide(api(SendOverageBill).id(id).send(), loaded, "Bill sent.");
    let consequence = format!(
        "An invoice for {} is issued and mailed to {}.",
        format::money(bill.amount),
        bill.customer_name
    );
    (
        allows(bill, BillAction::Waive)
            .then(|| dialog_button("Waive", "danger", "Waive this bill?", (id, loaded), waive_form)),
        allows(bill, BillAction::Approve).then(|| action_button("Approve", "primary", approve)),
        allows(bill, BillAction::Send).then(|| confirm_button("Send", "primary", consequence, send)),
    )
        .into_any()
}

fn waive_form((id, loaded): (OverageBillId, Loaded<OverageBill>)) -> AnyView {
    reason_form("Waive", "The customer will never be charged for this usage.", move |reason| {
        decide(api(WaiveOverageBill).id(id).body(reason).send(), loaded, "Bill waived.")
    })
}

fn decide(decision: ApiFuture<OverageBill>, loaded: Loaded<OverageBill>, message: &'static str) -> Task {
    let task = decision.then_refresh(move |bill| {
        toast(message);
        if bill.status.visible_to(&roles()) { loaded.set(bill) } else { navigate(QUEUE) }
    });
    task.on_problem(move |problem| {
        if problem.status == 409 {
            loaded.reload();
        }
    })
}
