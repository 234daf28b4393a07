//! Finding orders, and what finance can do to one.

use tariffa_dto::{
    orders::{
        Order, OrderStatus, RecordOrderPayment, StaffCancelOrder, StaffGetOrder, StaffListOrders,
        StaffOrderQuery,
    },
    payments::PaymentQuery,
};
use tariffa_web::views::is_payable;

use crate::{kit::*, payments};

const DOMAIN_TAKEN: &str = "Somebody else has its domain now, so this order cannot start. The customer can choose another name, or it can be cancelled.";

pub fn page() -> AnyView {
    let (status, search) = (query_param("status"), query_param("search"));
    (
        header("Orders", "Every purchase, paid or not.", ()),
        status_tabs(OrderStatus::ALL, OrderStatus::label),
        search_box("Reference, username or email"),
        panel(list(move || StaffOrderQuery {
            status: status.get(),
            search: search.get(),
            ..Default::default()
        })),
    )
        .into_any()
}

pub fn list(query: impl Fn() -> StaffOrderQuery + 'static) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Order"), Text("Customer"), Text("Package"), Text("Status"), Text("Placed"), Number("Total")];
    let one_customer = untrack(&query).customer_id.is_some();
    let orders = live_pages(move || api(StaffListOrders).query(&query()));
    records_table(orders, one_customer, COLUMNS, "No orders found.", |order| {
        cells![
            order.id.link(order.reference),
            order.customer_id.link(order.username),
            two_lines(order.package_name, format::months(order.months)),
            order.status.badge(),
            format::time_date(order.created_at),
            format::money(order.total),
        ]
    })
}

pub fn detail_page(id: OrderId) -> AnyView {
    let order = live(move || api(StaffGetOrder).id(id).send());
    let summary = order.view(|order| {
        let title = format!("Order {}", order.reference);
        let failure = order.last_failure.as_deref().filter(|_| is_payable(&order));
        (
            record_header(("/staff/orders", "Orders"), &title, order.status.badge(), actions(&order)),
            failure.map(payments::failure_notice),
            order.domain_taken.then(|| notice(Tone::Warning, DOMAIN_TAKEN)),
            wrapped(
                "grid",
                (card("What was agreed", views::order_summary(&order)), card("Details", facts(&order))),
            ),
        )
            .into_any()
    });
    let attempts = move |order: Order| {
        payments::of_debt(order.customer_id, PaymentQuery { order_id: Some(id), ..Default::default() })
    };
    (summary, once_loaded(order, attempts)).into_any()
}

fn facts(order: &Order) -> AnyView {
    let asked =
        order.bank_transfer.as_ref().map(|transfer| transfer.amount).filter(|&it| it != order.due_now);
    Facts::new()
        .with("Customer", order.customer_id.link(&order.username))
        .with("Placed", format::time(order.created_at))
        .maybe("Paid", order.paid_at.map(format::time))
        .maybe("Due now", is_payable(order).then(|| format::money(order.due_now)))
        .maybe("Transfer asked for", asked.map(format::money))
        .maybe("Declined payments", (order.failed_payments > 0).then(|| order.failed_payments.to_string()))
        .maybe("Replaces", order.replaces_order_id.map(|id| id.link("Open the earlier order")))
        .maybe("Subscription", order.subscription_id.map(|id| id.link("Open the subscription")))
        .maybe("Invoice", order.invoice_id.map(|id| id.link("Open the first invoice")))
        .view()
}

fn actions(order: &Order) -> AnyView {
    let id = order.id;
    let cancel = (is_payable(order) && may(StaffCancelOrder)).then(|| {
        let kept = format::money_if_any(views::kept_for(order))
            .map(|kept| format!(" The {kept} that it keeps pays invoices, or is held as credit."));
        let consequence =
            format!("The order can no longer be paid, and its debt ends.{}", kept.unwrap_or_default());
        confirmed("Cancel order", "danger", consequence, move || {
            api(StaffCancelOrder).id(id).send().done("Order cancelled.")
        })
    });
    let class = if is_payable(order) { "primary" } else { "" };
    let record = may(RecordOrderPayment)
        .then(|| dialog_button("Record payment", class, "Record a payment", order.clone(), payment_form));
    (cancel, record).into_any()
}

fn payment_form(order: Order) -> AnyView {
    let (id, before) = (order.id, order.status);
    let due = order.bank_transfer.map_or(Money::ZERO, |transfer| transfer.amount);
    let effect = match before {
        OrderStatus::Waiting | OrderStatus::Rejected => format!(
            "{} is due. A part payment is kept for this order; any excess pays invoices or is held as credit.",
            format::money(due)
        ),
        OrderStatus::Pending => {
            "Another payment for this order is in progress. What the order does not need is held as credit."
                .to_owned()
        }
        OrderStatus::Paid | OrderStatus::Cancelled => format!(
            "This order is {}, so the money pays the customer's invoices or is held as credit.",
            before.label().to_lowercase()
        ),
    };
    payments::received_form(due, effect, move |payment| {
        api(RecordOrderPayment).id(id).body(payment).send().changed(move |order| {
            let still_due = order.bank_transfer.and_then(|transfer| format::money_if_any(transfer.amount));
            match still_due {
                Some(rest) => toast(&format!("Payment recorded. {rest} is still due.")),
                None if order.status == OrderStatus::Paid && before != OrderStatus::Paid => {
                    toast("Payment recorded. The order is paid.")
                }
                None => toast("Payment recorded."),
            }
        })
    })
}
