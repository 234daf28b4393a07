//! Finding orders, and what finance can do to an unpaid one.

use tariffa_dto::{
    orders::{
        Order, OrderStatus, RecordOrderPayment, StaffCancelOrder, StaffGetOrder, StaffListOrders,
        StaffOrderQuery,
    },
    payments::PaymentQuery,
};

use crate::{kit::*, payments};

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
            wrapped(
                "grid",
                (card("What was agreed", views::order_summary(&order)), card("Details", facts(&order))),
            ),
        )
            .into_any()
    });
    let attempts = move |_| {
        card("Payments", payments::list(move || PaymentQuery { order_id: Some(id), ..Default::default() }))
    };
    (summary, once_loaded(order, attempts)).into_any()
}

fn is_payable(order: &Order) -> bool {
    matches!(order.status, OrderStatus::Waiting | OrderStatus::Rejected)
}

fn facts(order: &Order) -> AnyView {
    Facts::new()
        .with("Customer", order.customer_id.link(&order.username))
        .with("Placed", format::time(order.created_at))
        .maybe("Paid", order.paid_at.map(format::time))
        .maybe("Due now", is_payable(order).then(|| format::money(order.due_now)))
        .maybe("Declined payments", (order.failed_payments > 0).then(|| order.failed_payments.to_string()))
        .maybe("Subscription", order.subscription_id.map(|id| id.link("Open the subscription")))
        .maybe("Invoice", order.invoice_id.map(|id| id.link("Open the first invoice")))
        .view()
}

fn actions(order: &Order) -> Option<AnyView> {
    let id = order.id;
    let due = order.bank_transfer.as_ref().map_or(order.due_now, |transfer| transfer.amount);
    let cancel = move || api(StaffCancelOrder).id(id).send().done("Order cancelled.");
    (is_payable(order) && may(RecordOrderPayment)).then(|| {
        (
            confirmed(
                "Cancel order",
                "danger",
                "The order can no longer be paid, and its debt ends.",
                cancel,
            ),
            dialog_button("Record payment", "primary", "Record a payment", (id, due), payment_form),
        )
            .into_any()
    })
}

fn payment_form((id, due): (OrderId, Money)) -> AnyView {
    payments::actions::received_form(due, move |payment| {
        api(RecordOrderPayment).id(id).body(payment).send().changed(|order| match order.status {
            OrderStatus::Paid => toast("Payment recorded. The order is paid."),
            _ => toast("Payment recorded. It is held as credit until the rest arrives."),
        })
    })
}
