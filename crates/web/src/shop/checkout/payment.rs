//! How the first invoice is paid: by credit, and by the buyer's choice for the rest.

use tariffa_dto::{accounts::Customer, payments::PaymentMethod};
use tariffa_web::prelude::*;

use super::offer::CheckoutContext;
use crate::{account::paying, shop::packages::is_metered};

/// `due` is what is left once credit has paid its part.
pub fn view(
    method: Field<PaymentMethod>,
    save_card: Field<bool>,
    checkout: &CheckoutContext,
    customer: &Customer,
    due: Money,
) -> AnyView {
    let methods = paying::methods(customer, true);
    let quote = &checkout.quote;
    let pays_later = [&quote.next_invoice, &quote.full_price_invoice]
        .into_iter()
        .flatten()
        .any(|it| it.total.is_positive());
    if quote.due_now.is_zero() && !pays_later {
        // Extra use may still need a method.
        methods.first().inspect(|&&first| method.set(first));
        let can_save = methods.first() == Some(&PaymentMethod::Card) && is_metered(&checkout.package);
        return can_save
            .then(|| view! { <Checkbox field=save_card label="Save a card, to pay for extra use" /> })
            .into_any();
    }
    let details = if quote.due_now.is_zero() {
        let lead = view! { <p>"Nothing is charged today. Choose how later invoices are paid."</p> };
        (lead, paying::method_choices(method, &methods, customer)).into_any()
    } else if due.is_zero() {
        let later = (checkout.quote.next_invoice.is_some() && customer.payment_method.is_none())
            .then_some(" To pay later invoices automatically, save a card in your account.");
        view! { <p>"Your credit covers what is due now, so nothing is charged."{later}</p> }.into_any()
    } else {
        let has_mandate = customer.mandate.is_some();
        let later_charges = move || {
            let by_transfer = method.value() == Some(PaymentMethod::BankTransfer);
            (!by_transfer && !has_mandate).then(|| view! { <p class="hint">{paying::SAVED_FOR_LATER}</p> })
        };
        let credit = format::money_if_any(checkout.quote.due_now - due)
            .map(|credit| view! { <p>"Your credit pays "{credit}" of the first invoice."</p> });
        (credit, paying::method_choices(method, &methods, customer), later_charges).into_any()
    };
    view! { <h2>"Payment"</h2>{details}{Facts::new().total("Due now", format::money(due)).receipt()} }
        .into_any()
}
