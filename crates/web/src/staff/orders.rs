//! Finding orders, and what finance can do to one.

use tariffa_dto::orders::{
    Order, OrderStatus, RecordOrderPayment, StaffCancelOrder, StaffGetOrder, StaffGetProForma,
    StaffListOrders, StaffOrderQuery,
};
use tariffa_web::views::{awaits_payment, is_payable};

use crate::{kit::*, payments};

const DOMAIN_TAKEN: &str = "Somebody else has its domain now, so this order cannot start. \
    The customer can choose another name, or it can be cancelled.";

pub fn page() -> AnyView {
    let (status, search) = (query_param("status"), query_param("search"));
    (
        header(
            "Orders",
            "Every purchase, paid or not.",
            link_button("New order", "primary", "/staff/orders/new"),
        ),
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
            order.id.link(&order.reference),
            order.customer_id.link(&order.username),
            two_lines(views::Plan::from(&order).title(), format::months(order.months)),
            views::order_status(&order),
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
            views::replacement_notices(&order, "/staff/orders", |id| api(StaffGetOrder).id(id).send()),
            failure.map(payments::failure_notice),
            (order.domain_taken && awaits_payment(&order)).then(|| notice(Tone::Warning, DOMAIN_TAKEN)),
            container(
                "grid",
                (card("What was agreed", views::order_summary(&order)), card("Details", facts(&order))),
            ),
        )
            .into_any()
    });
    let attempts = move |order: Order| payments::of_order(order.customer_id, id);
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
        .maybe("Subscription", order.subscription_id.map(|id| id.link("Open the subscription")))
        .maybe("Invoice", order.invoice_id.map(|id| id.link("Open the first invoice")))
        .view()
}

fn actions(order: &Order) -> AnyView {
    let id = order.id;
    let cancel = (is_payable(order) && may(StaffCancelOrder)).then(|| {
        let kept = format::money_if_any(views::reserved_funds(order))
            .map(|kept| format!(" The {kept} that it keeps pays invoices, or is held as credit."));
        let consequence =
            format!("The order can no longer be paid, and its debt ends.{}", kept.unwrap_or_default());
        confirm_button("Cancel order", "danger", consequence, move || {
            api(StaffCancelOrder).id(id).send().refresh_and_toast("Order cancelled.")
        })
    });
    let class = if awaits_payment(order) { "primary" } else { "" };
    let record = may(RecordOrderPayment)
        .then(|| dialog_button("Record payment", class, "Record a payment", order.clone(), payment_form));
    let file = format!("{}.pdf", order.reference);
    let pro_forma = awaits_payment(order).then(|| {
        action_button("Pro-forma invoice", "", move || api(StaffGetProForma).id(id).download(&file))
    });
    (pro_forma, cancel, record).into_any()
}

fn transfer_due(order: &Order) -> Money {
    order.bank_transfer.as_ref().map_or(Money::ZERO, |transfer| transfer.amount)
}

fn payment_form(order: Order) -> AnyView {
    let (id, due) = (order.id, transfer_due(&order));
    let effect = match order.status {
        _ if order.replaced_by_order_id.is_some() => {
            "This order is replaced. A payment that cannot start it goes to its replacement.".to_owned()
        }
        OrderStatus::Waiting | OrderStatus::Rejected => format!(
            "{} is due. A part payment is kept for this order; \
             any excess pays invoices or is held as credit.",
            format::money(due)
        ),
        OrderStatus::Pending => {
            "Another payment for this order is in progress. What the order does not need is held as credit."
                .to_owned()
        }
        OrderStatus::Paid | OrderStatus::Cancelled => format!(
            "This order is {}, so the money pays the customer's invoices or is held as credit.",
            order.status.label().to_lowercase()
        ),
    };
    let subject = Facts::new()
        .with("Customer", order.username)
        .with("Order", two_lines(order.reference, order.package_name))
        .with("Placed", format::time(order.created_at))
        .with("Total", format::money(order.total));
    let latest = payments::cache_first_response(move || api(StaffGetOrder).id(id).send());
    payments::received_form(subject.view(), due, effect, move |payment| {
        let (before, record) = (latest(), api(RecordOrderPayment).id(id).body(payment).send());
        let amount = payment.amount.money();
        ApiFuture::new(async { Ok((before.await?, record.await?)) })
            .then_refresh(move |(before, after)| toast_outcome(amount, &before, &after))
    })
}

fn toast_outcome(amount: Money, before: &Order, after: &Order) {
    let (recorded, due) = (payments::recorded_message(amount), transfer_due(before));
    let is_paid = after.status == OrderStatus::Paid;
    match before.status {
        OrderStatus::Pending => toast(&recorded),
        _ if before.replaced_by_order_id.is_some() && !is_paid => {
            toast_warning(&format!("{recorded} It went to the order that replaces this one."))
        }
        _ if is_paid && amount <= due => toast(&format!("{recorded} The order is paid.")),
        _ => payments::toast_received(amount, "order", due, transfer_due(after)),
    }
}
