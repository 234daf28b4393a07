//! The confirmation page: the server's price for the draft, and Buy.

mod attempt;
mod coupon;
mod form;
mod offer;
mod payment;
mod replacement;
mod tax;

use tariffa_web::prelude::*;

use self::{attempt::Attempt, offer::Offer};
use super::draft::Draft;
use crate::account::login;

pub fn page() -> AnyView {
    let attempt = RwSignal::new(Attempt::unanswered());
    let body = move || match (attempt.get(), Draft::load()) {
        (Some(unanswered), _) => unanswered.view(attempt),
        (None, Some(draft)) => untrack(|| confirmation(draft, attempt)),
        (None, None) => view! {
            <Card>
                {empty("There is no order to confirm.")}
                <p class="more"><a class="button primary" href="/">"See the packages"</a></p>
            </Card>
        }
        .into_any(),
    };
    view! { <PageHeader title="Confirm your order" back=("/", "All packages") />{body} }.into_any()
}

fn confirmation(draft: Draft, attempt: RwSignal<Option<Attempt>>) -> AnyView {
    let latest = RwSignal::new(draft);
    let offer = load(move || Offer::fetch(latest.get().choice, session::account().is_some()));
    // Outside the view, so that what was typed outlasts a new price.
    let fields = form::Fields::new();
    offer.view(move |current| {
        let draft = latest.get();
        let checkout = match current {
            Offer::Open(checkout) => checkout,
            Offer::Retired => {
                return unavailable_notice(
                    &draft,
                    "is no longer on sale.",
                    "/".to_owned(),
                    "See the packages",
                );
            }
            Offer::Changed => {
                let reason = "no longer has the term or an option that you chose.";
                return unavailable_notice(&draft, reason, draft.buy_url(), "Choose again");
            }
        };
        let action = match checkout.customer.clone() {
            _ if !checkout.is_in_stock() => sold_out(),
            Some(customer) if tax::needs_country(&customer) => {
                tax::billing_step(&customer, checkout.quote.country_code, offer)
            }
            Some(customer) => fields.view(&checkout, &customer, offer, attempt),
            None => login_prompt(),
        };
        let changes =
            (checkout.changes_since(&draft), checkout.customer.as_ref().map(|it| tax::vat_check(it, offer)));
        let summary = move || {
            let coupon = untrack(|| coupon::view(latest, checkout.choice.clone(), fields.coupon));
            let coupon = (untrack(|| tax::country(latest, &checkout)), coupon).into_any();
            checkout.summary(&draft, fields.replacement.order(&checkout), coupon)
        };
        view! { {changes}<div class="split summary-first">{summary}{action}</div> }.into_any()
    })
}

fn unavailable_notice(draft: &Draft, reason: &'static str, href: String, next_step: &'static str) -> AnyView {
    let content = view! {
        <p><strong>{draft.package_name.clone()}</strong>" "{reason}" You have not been charged."</p>
        <a class="button small" href=href>{next_step}</a>
    };
    notice(Tone::Warning, content)
}

fn sold_out() -> AnyView {
    notice(
        Tone::Warning,
        "No hosting space is free for this package right now, so it cannot be ordered. Try again later.",
    )
}

fn login_prompt() -> AnyView {
    view! {
        <Card title="Log in or register to buy">
            <p class="muted">"Your order is kept, and you come straight back to it."</p>
            <a class="button primary" href=|| login::url_with_return_path("/register")>"Register"</a>
            <a class="button" href=|| login::url_with_return_path("/login")>"Log in"</a>
        </Card>
    }
    .into_any()
}
