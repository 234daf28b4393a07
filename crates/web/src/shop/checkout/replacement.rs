//! The buyer's unpaid orders, one of which the new order can replace.

use tariffa_dto::orders::{Order, OrderStatus};
use tariffa_web::prelude::*;

use super::offer::CheckoutContext;

const KEEP: &str = "keep";

/// Which unpaid order is replaced, if any.
#[derive(Clone, Copy)]
pub struct Replacement(Field<String>);

impl Replacement {
    pub fn new(form: Form) -> Self {
        // Not the request's pointer: the server's refusal must outlast this field, which goes with the order.
        Self(form.field("/replacement"))
    }

    /// Subscribes the caller.
    pub fn order(self, checkout: &CheckoutContext) -> Option<&Order> {
        let id: OrderId = self.0.text().parse().ok()?;
        checkout.unpaid.iter().find(|order| order.id == id)
    }

    /// Unless the buyer has chosen, it is the order that they came from, or a failed one for this package.
    pub fn suggest(self, checkout: &CheckoutContext) {
        if self.0.text() == KEEP || self.order(checkout).is_some() {
            return;
        }
        let named = query_param::<OrderId>("replaces").get();
        let is_retried = |order: &&Order| {
            order.package_id == checkout.package.id
                && (order.status == OrderStatus::Rejected || order.domain_taken)
        };
        let all = || checkout.unpaid.iter();
        let suggested = all().find(|order| Some(order.id) == named).or_else(|| all().find(is_retried));
        self.0.set(suggested.map_or_else(|| KEEP.to_owned(), |order| order.id.to_string()));
    }

    pub fn view(self, checkout: &CheckoutContext) -> Option<AnyView> {
        let (heading, keep) = match checkout.unpaid.len() {
            0 => return None,
            1 => ("You have an unpaid order", "Keep it, and buy this as well"),
            _ => ("You have unpaid orders", "Keep them, and buy this as well"),
        };
        let replace = |order: &Order| {
            let detail = format!(
                "{}, {}. It is cancelled once this one is paid.",
                order.package_name,
                format::money(order.total)
            );
            Choice::new(order.id, format!("Replace order {}", order.reference)).detail(detail)
        };
        let choices = checkout.unpaid.iter().map(replace).chain([Choice::new(KEEP, keep)]).collect();
        let payable = checkout.unpaid.iter().filter(|order| !order.domain_taken);
        let pay = |order: &Order| {
            let pay_link = link(
                format!("/account/orders/{}", order.id),
                format!("Pay order {} instead", order.reference),
            );
            view! { <p>{pay_link}</p> }
        };
        let section = view! {
            <h2>{heading}</h2>
            <div class="methods"><Choices field=self.0 label="With this purchase" choices /></div>
            {payable.map(pay).collect_view()}
        };
        Some(section.into_any())
    }
}
