//! Lists of the customer's orders.

use tariffa_dto::orders::{ListOrders, Order, OrderQuery, OrderStatus};
use tariffa_web::prelude::{
    Column::{Actions, Number, Text},
    *,
};
use tariffa_web::views::awaits_payment;

const COLUMNS: &[Column] = &[Text("Order"), Text("Placed"), Text("Status"), Number("Total"), Actions];

fn row(order: Order) -> Vec<AnyView> {
    let href = format!("/account/orders/{}", order.id);
    let step = if order.domain_taken { "Change domain" } else { "Pay" };
    let pay = awaits_payment(&order).then(|| view! { <a class="button small" href=href.clone()>{step}</a> });
    let first_part = (awaits_payment(&order) && order.due_now != order.total)
        .then(|| format!("{} due now", format::money(order.due_now)));
    cells![
        two_lines(link(href, order.package_name.clone()), order.reference.clone()),
        format::time(order.created_at),
        views::order_status(&order),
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

/// The rejected orders, then the waiting ones, less those that are replaced.
pub fn fetch_unpaid() -> ApiFuture<Vec<Order>> {
    let with_status =
        |status| api(ListOrders).query(&OrderQuery { status: Some(status), ..Default::default() }).send();
    ApiFuture::new(async move {
        let mut orders = with_status(OrderStatus::Rejected).await?.items;
        orders.extend(with_status(OrderStatus::Waiting).await?.items);
        orders.retain(awaits_payment);
        Ok(orders)
    })
}

pub fn unpaid() -> AnyView {
    load(fetch_unpaid).view_once_loaded(to_pay)
}

/// Nothing while there are none.
pub fn to_pay(orders: Vec<Order>) -> AnyView {
    let rows = (!orders.is_empty()).then(|| table(COLUMNS, "", orders.into_iter().map(row).collect()));
    rows.map(|rows| view! { <Card title="Orders to pay">{rows}</Card> }).into_any()
}
