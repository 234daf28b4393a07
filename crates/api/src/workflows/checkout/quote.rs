//! Checking a buyer's choice against the catalogue, and pricing it.

use tariffa_domain::{
    agreement::Agreement,
    billing::{BillingPosition, TermCost, first_term_cost},
    calendar::add_months,
    contract::check_start_date,
    money::Percent,
    vat::TaxStatus,
};
use tariffa_dto::{
    catalog::Package,
    orders::{Quote, QuoteRequest, UpcomingInvoice},
};

use super::{buyer::Buyer, coupon};
use crate::{
    platform::{countries, prelude::*},
    records::{catalog, customers::Accounts, hosting, orders, subscriptions, wallets},
};

pub struct ChosenPlan {
    pub agreement: Agreement,
    pub cost: TermCost,
    pub start_date: Date,
    pub once_per_customer: bool,
    pub default_spend_ceiling: Option<Money>,
    pub spend_ceiling_locked: bool,
}

pub async fn choose(app: &App, moment: &Moment, buyer: &Buyer, request: &QuoteRequest) -> Result<ChosenPlan> {
    let (on_sale, unlisted) = (
        catalog::on_sale(app).await?,
        if buyer.is_in_shop() { Vec::new() } else { catalog::load(app).await?.packages },
    );
    let package = on_sale
        .get(request.package_id)
        .or_else(|| unlisted.iter().find(|it| it.id == request.package_id && !it.retired));
    let package = package.ok_or_else(|| catalog::not_offered("/package_id", "is not on sale"))?;
    let term = catalog::offered_term(package, request.term_id)?;
    catalog::check_options(package, &request.option_ids, &[])?;
    let start_date = request.start_date.unwrap_or(moment.today);
    check_start_date(start_date, moment.today).map_err(|reason| Error::invalid("/start_date", reason))?;

    let mut agreement =
        catalog::agreement(package, term, &request.option_ids, moment.installation.tax.prices_include_tax)?;
    if let Some(customer) = buyer.customer.filter(|_| term.trial_days > 0)
        && orders::had_trial(app, customer, package.id, None).await?
    {
        agreement.trial_days = 0;
    }
    if let Some(agreed) = &buyer.agreed {
        let paid_from = BillingPosition::at_start(&agreement, start_date).paid_from;
        catalog::negotiate(&mut agreement, &buyer.caller, agreed, paid_from)?;
    }
    catalog::set_quantity(&mut agreement, request.quantity.unwrap_or(1), package.max_quantity)?;
    if let Some(code) = &request.coupon {
        agreement.discount = Some(coupon::discount(app, moment.today, buyer, code, &agreement).await?);
    }
    let cost = first_term_cost(&agreement, start_date, moment.installation.currency);
    let Package { once_per_customer, default_spend_ceiling, spend_ceiling_locked, .. } = *package;
    Ok(ChosenPlan {
        agreement,
        cost,
        start_date,
        once_per_customer,
        default_spend_ceiling,
        spend_ceiling_locked,
    })
}

pub async fn quote(app: &App, buyer: &Buyer, request: &QuoteRequest) -> Result<Quote> {
    let moment = app.moment().await?;
    let ChosenPlan { agreement, cost, start_date, .. } = choose(app, &moment, buyer, request).await?;
    let asked = request.country_code.map(|code| countries::check_code("/country_code", code)).transpose()?;
    let (mut status, credit) = match buyer.customer {
        Some(id) => {
            (Accounts::read(app, &[id]).await?.get(id)?.tax_status(), wallets::free_credit(app, id).await?)
        }
        None => (TaxStatus::default(), Money::ZERO),
    };
    status.country = status.country.or(asked);
    let taxation = moment.taxation(status);
    let rule = moment.tax_rule(Some(agreement.package_id), taxation);
    let start = BillingPosition::at_start(&agreement, start_date);
    let (ends_on, totals) = (start.term_end(&agreement), |at| {
        subscriptions::next_invoice(&moment, &agreement, at, status).totals
    });
    let upcoming = |at: BillingPosition| UpcomingInvoice { on: at.billed_until, total: totals(at).total };
    let mut later = std::iter::successors(Some(start), |at| Some(at.after_next(&agreement)))
        .skip(1)
        .take_while(|at| at.billed_until < ends_on || agreement.renews);
    let coupon_end =
        agreement.discount.as_ref().map(|it| add_months(start.paid_from, it.months.count().cast_signed()));
    let (due, next_invoice) = (totals(start), later.clone().next().map(upcoming));
    let full_price_invoice = coupon_end.and_then(|end| later.find(|at| at.billed_until >= end)).map(upcoming);
    Ok(Quote {
        available: hosting::is_available(app, &agreement).await?,
        total: cost.total,
        package_id: agreement.package_id,
        package_name: agreement.package_name,
        term_id: agreement.term_id,
        months: agreement.months,
        monthly_fee: agreement.monthly_fee,
        billing: agreement.billing,
        renews: agreement.renews,
        options: agreement.options,
        quantity: agreement.quantity,
        term_fee: agreement.term_fee,
        setup_fee: agreement.setup_fee,
        coupon: agreement.discount,
        discount: cost.discount,
        trial_ends_on: (agreement.trial_days > 0).then_some(start.paid_from),
        prices_include_tax: agreement.prices_include_tax,
        due_now: due.total,
        tax_due_now: due.tax,
        tax_rate: if rule.exempt { Percent::ZERO } else { rule.rate },
        tax_treatment: taxation.treatment,
        country_code: taxation.treatment.and(status.country),
        credit_applied: credit.clamp(Money::ZERO, due.total),
        next_invoice,
        full_price_invoice,
        starts_on: start_date,
        ends_on,
    })
}
