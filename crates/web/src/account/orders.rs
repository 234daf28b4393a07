//! The customer's orders. An order's page shows its outcome, and is where it is paid again.

use tariffa_dto::{
    orders::{CancelOrder, GetOrder, ListOrders, Order, OrderQuery, OrderStatus, PayOrder},
    subscriptions::GetSubscription,
};
use tariffa_web::prelude::{
    Column::{Actions, Number, Text},
    *,
};

use super::paying::{self, outcome};

const COLUMNS: &[Column] = &[Text("Order"), Text("Placed"), Text("Status"), Number("Total"), Actions];

fn is_payable(order: &Order) -> bool {
    matches!(order.status, OrderStatus::Waiting | OrderStatus::Rejected)
}

fn row(order: Order) -> Vec<AnyView> {
    let href = format!("/account/orders/{}", order.id);
    let pay = is_payable(&order).then(|| view! { <a class="button small" href=href.clone()>"Pay"</a> });
    let first_part = (is_payable(&order) && order.due_now != order.total)
        .then(|| format!("{} due now", format::money(order.due_now)));
    cells![
        two_lines(link(href, order.package_name), order.reference),
        format::time(order.created_at),
        order.status.badge(),
        two_lines(format::money(order.total), first_part.unwrap_or_default()),
        pay,
    ]
}

pub fn list_page() -> AnyView {
    let orders = load_pages(|| api(ListOrders).query(&OrderQuery::default()));
    view! {
        <PageHeader title="Orders"><a class="button" href="/">"Buy a package"</a></PageHeader>
        <Card>{orders.table(COLUMNS, "You have not ordered anything yet.", row)}</Card>
    }
    .into_any()
}

/// The rejected and waiting orders, or nothing while there are none.
pub fn unpaid() -> AnyView {
    let with_status =
        |status| api(ListOrders).query(&OrderQuery { status: Some(status), ..Default::default() }).send();
    let orders = load(move || {
        Reply::new(async move {
            let mut orders = with_status(OrderStatus::Rejected).await?.items;
            orders.extend(with_status(OrderStatus::Waiting).await?.items);
            Ok(orders)
        })
    });
    orders.view_once_loaded(|orders| {
        let rows = (!orders.is_empty()).then(|| table(COLUMNS, "", orders.into_iter().map(row).collect()));
        rows.map(|rows| view! { <Card title="Orders to pay">{rows}</Card> }).into_any()
    })
}

pub fn page(id: OrderId) -> AnyView {
    set_title("Order");
    let fetch = move || api(GetOrder).id(id).send();
    let loaded = load(fetch);
    loaded.view(move |order| {
        if order.status == OrderStatus::Pending {
            paying::watch(loaded, fetch);
        }
        let cancel = (order.status == OrderStatus::Waiting).then(|| {
            let run = move || api(CancelOrder).id(id).send().then(move |order| loaded.set(order));
            view! { <Button label="Cancel order" class="danger" confirm="Nothing is charged, and the order cannot be reopened." run /> }
        });
        let (summary, next_step) = (views::order_summary(&order), next_step(&order, loaded));
        view! {
            <PageHeader
                title=format!("Order {}", order.reference)
                subtitle=format!("Placed {}", format::time(order.created_at))
                badge=order.status.badge()
                back=("/account/orders", "Orders")
            >
                {cancel}
            </PageHeader>
            {result(&order, loaded)}
            <div class="grid">
                <Card title=order.package_name.clone()>{summary}</Card>
                {next_step}
            </div>
        }
        .into_any()
    })
}

fn result(order: &Order, loaded: Loaded<Order>) -> AnyView {
    let cause = order.last_failure.as_deref().map(format::sentence);
    match (order.status, &order.pending_payment, cause) {
        (OrderStatus::Pending, Some(payment), _) => paying::pending_notice(payment, move || loaded.reload()),
        (OrderStatus::Pending, None, _) => {
            outcome(Tone::Info, "We are confirming your payment.", String::new())
        }
        (OrderStatus::Paid, ..) => {
            let verb = if order.starts_on < today() { "started" } else { "starts" };
            let start = format!("Your subscription {verb} on {}.", format::date(order.starts_on));
            outcome(Tone::Good, "Thank you, your order is paid.", start)
        }
        (OrderStatus::Rejected, _, cause) => {
            let attempts = format::counted(order.failed_payments.into(), "declined attempt");
            let detail =
                format!("{} After {attempts}, the order is kept for you to pay.", cause.unwrap_or_default());
            outcome(Tone::Bad, "Your payment was declined.", detail)
        }
        (OrderStatus::Waiting, _, Some(cause)) => outcome(Tone::Warning, "You have not been charged.", cause),
        (OrderStatus::Waiting, _, None) => outcome(
            Tone::Warning,
            "Your order is waiting for payment.",
            "The service starts once it is paid.".to_owned(),
        ),
        (OrderStatus::Cancelled, ..) => {
            outcome(Tone::Neutral, "This order is cancelled.", "Nothing is owed for it.".to_owned())
        }
    }
}

fn next_step(order: &Order, loaded: Loaded<Order>) -> Option<AnyView> {
    let id = order.id;
    if is_payable(order) {
        let pay = move |request| {
            let paid = api(PayOrder).id(id).body(&request).send().then(move |order| {
                paying::go_to_gateway(order.pending_payment.as_ref());
                loaded.set(order);
                window().scroll_to_with_x_and_y(0.0, 0.0);
            });
            paid.on_problem(move |_| paying::catch_up(loaded, api(GetOrder).id(id).send()))
        };
        let ways = paying::ways_to_pay(order.due_now, order.bank_transfer.as_ref(), pay);
        return Some(view! { <div class="stack">{ways}</div> }.into_any());
    }
    let subscription = order.subscription_id?;
    let schedule = load(move || api(GetSubscription).id(subscription).send()).view(|subscription| {
        let lines = subscription.schedule.iter().fold(Facts::new(), |facts, line| {
            let (from, to) = (format::date(line.activates_on), format::date(line.deactivates_on));
            facts.with(&line.name, format!("{from} to {to}"))
        });
        lines.receipt()
    });
    let invoice = order
        .invoice_id
        .map(|id| view! { <a class="button" href=format!("/account/invoices/{id}")>"See the invoice"</a> });
    let card = view! {
        <Card title="Activation schedule">
            {schedule}
            <div class="row">
                <a class="button primary" href=format!("/account/subscriptions/{subscription}")>"Go to the subscription"</a>
                {invoice}
            </div>
        </Card>
    };
    Some(card.into_any())
}
