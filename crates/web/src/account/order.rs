//! One order: its outcome, and where it is paid again.

use tariffa_dto::{
    orders::{CancelOrder, GetOrder, GetProForma, Order, OrderStatus, PayOrder},
    subscriptions::GetSubscription,
};
use tariffa_web::{prelude::*, views::is_payable};

use super::paying::{self, PayForm, outcome_notice};
use crate::shop::draft::Draft;

pub fn page(id: OrderId) -> AnyView {
    set_title("Order");
    let fetch = move || api(GetOrder).id(id).send();
    let (loaded, form) = (load(fetch), PayForm::new());
    loaded.view(move |order| {
        if order.status == OrderStatus::Pending {
            paying::poll(loaded, fetch);
        }
        let (cancel, file) = (cancel_button(&order, loaded), format!("{}.pdf", order.reference));
        let run = move || api(GetProForma).id(id).download(file.clone());
        let pro_forma =
            views::awaits_payment(&order).then(|| view! { <Button label="Pro-forma invoice" run /> });
        let replacements =
            views::replacement_notices(&order, "/account/orders", |id| api(GetOrder).id(id).send());
        let (summary, next_step) = (views::order_summary(&order), next_step(&order, loaded, form));
        view! {
            <PageHeader
                title=format!("Order {}", order.reference)
                subtitle=format!("Placed {}", format::time(order.created_at))
                badge=order.status.badge()
                back=("/account/orders", "Orders")
            >
                {pro_forma}{cancel}
            </PageHeader>
            {result(&order, loaded)}{replacements}
            <div class="grid">
                <Card title=order.package_name.clone()>{summary}</Card>
                {next_step}
            </div>
        }
        .into_any()
    })
}

fn cancel_button(order: &Order, loaded: Loaded<Order>) -> Option<AnyView> {
    let id = order.id;
    let kept = format::money_if_any(views::reserved_funds(order))
        .map(|kept| format!(" The {kept} that was kept for it stays on your account."));
    let confirm =
        format!("Nothing is charged, and the order cannot be reopened.{}", kept.unwrap_or_default());
    let run = move || api(CancelOrder).id(id).send().then(move |order| loaded.set(order));
    (order.status == OrderStatus::Waiting || order.domain_taken)
        .then(|| view! { <Button label="Cancel order" class="danger" confirm run /> }.into_any())
}

fn result(order: &Order, loaded: Loaded<Order>) -> AnyView {
    let cause = order.last_failure.as_deref().map(format::sentence);
    let rest = order.bank_transfer.as_ref().map_or(Money::ZERO, |transfer| transfer.amount);
    match (order.status, &order.pending_payment, cause) {
        _ if order.replaced_by_order_id.is_some() => ().into_any(),
        _ if order.domain_taken => {
            let name = order.domain.as_deref().unwrap_or_default();
            let detail = format!(
                "Somebody else took {name} while this order was unpaid. \
                 Choose another name, or cancel the order."
            );
            outcome_notice(Tone::Warning, "This domain is no longer free.", detail)
        }
        (OrderStatus::Pending, Some(payment), _) => paying::pending_notice(payment, move || loaded.reload()),
        (OrderStatus::Pending, None, _) => {
            outcome_notice(Tone::Info, "We are confirming your payment.", String::new())
        }
        (OrderStatus::Paid, ..) => {
            let verb = if order.starts_on < today() { "started" } else { "starts" };
            let start = format!("Your subscription {verb} on {}.", format::date(order.starts_on));
            match order.trial_ends_on.map(format::date) {
                Some(end) => {
                    outcome_notice(Tone::Good, "Thank you.", format!("{start} It is free until {end}."))
                }
                None => outcome_notice(Tone::Good, "Thank you, your order is paid.", start),
            }
        }
        (OrderStatus::Rejected, _, cause) => {
            let attempts = format::counted(order.failed_payments.into(), "declined attempt");
            let detail = format!(
                "{} After {attempts}, the order is kept for you to pay, or to replace with a new one.",
                cause.unwrap_or_default()
            );
            outcome_notice(Tone::Bad, "Your payment was declined.", detail)
        }
        (OrderStatus::Waiting, _, cause) if order.received.is_positive() && rest.is_positive() => {
            let (received, left) = (format::money(order.received), format::money(rest));
            let detail = format!(
                "We have received {received}, and {left} is left to pay. {}",
                cause.unwrap_or_default()
            );
            outcome_notice(Tone::Warning, "Your order is partly paid.", detail)
        }
        (OrderStatus::Waiting, _, Some(cause)) => {
            outcome_notice(Tone::Warning, "You have not been charged.", cause)
        }
        (OrderStatus::Waiting, _, None) => outcome_notice(
            Tone::Warning,
            "Your order is waiting for payment.",
            "The service starts once it is paid.".to_owned(),
        ),
        (OrderStatus::Cancelled, ..) => {
            outcome_notice(Tone::Neutral, "This order is cancelled.", "Nothing is owed for it.".to_owned())
        }
    }
}

fn change_domain_card(order: &Order) -> AnyView {
    let (id, draft) = (order.id, Draft::repeating(order));
    let choose = move |_| {
        draft.save();
        navigate(&format!("/confirm?replaces={id}"));
    };
    view! {
        <Card title="Order it with another name">
            <p class="muted">
                "You confirm the same package again, at today's price. \
                 The new order replaces this one, and anything that you have paid goes towards it."
            </p>
            <button class="button primary" on:click=choose>"Choose another name"</button>
        </Card>
    }
    .into_any()
}

fn next_step(order: &Order, loaded: Loaded<Order>, form: PayForm) -> Option<AnyView> {
    let id = order.id;
    if order.replaced_by_order_id.is_some() {
        return None;
    }
    if order.domain_taken {
        return Some(change_domain_card(order));
    }
    if is_payable(order) {
        let pay = move |request| {
            let paid = api(PayOrder).id(id).body(&request).send().then(move |order| {
                paying::go_to_gateway(order.pending_payment.as_ref());
                loaded.set(order);
                window().scroll_to_with_x_and_y(0.0, 0.0);
            });
            form.send(paid, loaded, api(GetOrder).id(id).send())
        };
        let options = paying::payment_options(
            form,
            order.due_now,
            order.bank_transfer.clone(),
            Some(paying::SAVED_FOR_LATER),
            pay,
        );
        return Some(view! { <div class="stack">{options}</div> }.into_any());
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
                <a class="button primary" href=format!("/account/subscriptions/{subscription}")>
                    "Go to the subscription"
                </a>
                {invoice}
            </div>
        </Card>
    };
    Some(card.into_any())
}
