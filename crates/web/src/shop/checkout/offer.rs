//! What the server offers for a draft now, which may differ from when it was chosen.

use std::sync::Arc;

use tariffa_dto::{
    accounts::{Customer, GetMe},
    catalog::{GetPackage, Package},
    orders::{CreateQuote, Order, Quote, QuoteRequest},
};
use tariffa_web::{client::reload_shop, prelude::*};

use crate::{
    account::orders::fetch_unpaid,
    shop::{draft::Draft, packages},
};

#[derive(Clone)]
pub enum Offer {
    Open(Arc<CheckoutContext>),
    Retired,
    /// The term or an option has been withdrawn.
    Changed,
}

pub struct CheckoutContext {
    pub choice: QuoteRequest,
    pub package: Package,
    pub quote: Quote,
    /// Why the draft's coupon is left out of the choice.
    coupon_refusal: Option<String>,
    pub customer: Option<Customer>,
    /// The customer's waiting and rejected orders, less those that are replaced.
    pub unpaid: Vec<Order>,
}

impl Offer {
    pub fn fetch(mut choice: QuoteRequest, logged_in: bool) -> ApiFuture<Self> {
        ApiFuture::new(async move {
            let package = match api(GetPackage).id(choice.package_id).send().await {
                Err(problem) if problem.status == 404 => return Ok(Self::Retired),
                answer => answer?,
            };
            let has_option = |id: &OptionId| package.options.iter().any(|option| option.id == *id);
            if !package.terms.iter().any(|term| term.id == choice.term_id)
                || choice.quantity > Some(package.max_quantity)
                || !choice.option_ids.iter().all(has_option)
            {
                return Ok(Self::Changed);
            }
            if choice.start_date.is_some() {
                // The tab may have been open since before the start date.
                reload_shop().await?;
                choice.start_date = choice.start_date.filter(|date| *date >= today());
            }
            let (mut answer, mut coupon_refusal) = (api(CreateQuote).body(&choice).send().await, None);
            if let Err(problem) = &answer
                && let Some(error) = problem.errors.iter().find(|error| error.pointer == "/coupon")
            {
                coupon_refusal =
                    choice.coupon.take().map(|code| format!("The coupon {code} {}.", error.detail));
                answer = api(CreateQuote).body(&choice).send().await;
            }
            let quote = answer?;
            let (customer, unpaid) = if logged_in {
                (Some(api(GetMe).send().await?), fetch_unpaid().await?)
            } else {
                (None, Vec::new())
            };
            Ok(Self::Open(Arc::new(CheckoutContext {
                choice,
                package,
                quote,
                coupon_refusal,
                customer,
                unpaid,
            })))
        })
    }
}

impl CheckoutContext {
    /// Whether it can be ordered. The space that it lacks may be held by an order that it can replace.
    pub fn is_in_stock(&self) -> bool {
        let mut services = self.unpaid.iter().flat_map(|order| &order.services);
        self.quote.available || services.any(|service| service.kind == ServiceKind::Hosting)
    }

    /// What credit pays of the first invoice. A replaced order passes on its reserved funds.
    fn credit(&self, replaced: Option<&Order>) -> Money {
        (self.quote.credit_applied + replaced.map_or(Money::ZERO, views::reserved_funds))
            .min(self.quote.due_now)
    }

    pub fn due(&self, replaced: Option<&Order>) -> Money {
        self.quote.due_now - self.credit(replaced)
    }

    pub fn changes_since(&self, draft: &Draft) -> AnyView {
        let (was, now) = (format::money(draft.total), format::money(self.quote.total + self.quote.discount));
        let price = (was != now)
            .then(|| format!("The price has changed since you chose: the total is now {now}, not {was}."));
        let start = (draft.choice.start_date != self.choice.start_date)
            .then(|| "The start date that you chose has passed, so the service starts today.".to_owned());
        let has_trial =
            self.package.terms.iter().any(|term| term.id == self.choice.term_id && term.trial_days > 0);
        let trial = (has_trial && self.quote.trial_ends_on.is_none())
            .then(|| "You have had this package's free trial, so this order has none.".to_owned());
        let changes = [price, start, trial, self.coupon_refusal.clone()].into_iter().flatten();
        changes.map(|change| notice(Tone::Warning, change)).collect_view().into_any()
    }

    pub fn summary(&self, draft: &Draft, replaced: Option<&Order>, coupon: AnyView) -> AnyView {
        let quote = &self.quote;
        let tax = quote.tax_due_now.is_positive().then(|| format::money(quote.tax_due_now));
        let receipt = views::quote_facts(quote);
        let receipt = match format::deduction(self.credit(replaced)) {
            None => receipt.total("Due now", format::money(quote.due_now)).maybe("Of which tax", tax),
            credit => receipt
                .with("First invoice", format::money(quote.due_now))
                .maybe("Of which tax", tax)
                .maybe("Your credit", credit)
                .total("Due now", format::money(self.due(replaced))),
        }
        .receipt();
        let (contents, future_billing_text) = (packages::contents(&self.package), future_billing_text(quote));
        view! {
            <Card title=quote.package_name.clone() actions=link(draft.buy_url(), "Change")>
                {contents}{receipt}<p class="hint">{future_billing_text}</p>{coupon}
            </Card>
        }
        .into_any()
    }
}

fn future_billing_text(quote: &Quote) -> String {
    let invoices = match &quote.next_invoice {
        Some(next) => {
            format!("The next invoice is for {}, on {}.", format::money(next.total), format::date(next.on))
        }
        None => "There are no further fees for this term.".to_owned(),
    };
    let later = quote.full_price_invoice.as_ref().filter(|_| quote.full_price_invoice != quote.next_invoice);
    let later = later.map(|it| {
        format!(
            " From {}, without the coupon, an invoice is for {}.",
            format::date(it.on),
            format::money(it.total)
        )
    });
    let trial = quote
        .trial_ends_on
        .map(|end| format!(" Cancel before {}, and no fee is charged.", format::date(end)));
    let (invoices, end) = (invoices + &trial.to_text() + &later.to_text(), format::date(quote.ends_on));
    let fee = if quote.coupon.is_some() || quote.term_fee.is_some() {
        "the fees above"
    } else {
        "the same monthly fee"
    };
    if quote.renews {
        format!(
            "{invoices} The subscription renews on {end} at {fee}, unless you turn renewal \
             off."
        )
    } else {
        format!("{invoices} The subscription ends on {end}.")
    }
}
