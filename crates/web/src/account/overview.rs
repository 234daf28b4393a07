//! The account at a glance, with the customer's own statistics.

use futures_util::future::try_join4;
use tariffa_dto::{
    accounts::{Customer, GetMe},
    invoices::Invoice,
    orders::Order,
    reports::{GetOwnStatistics, Statistics},
};
use tariffa_web::prelude::*;

use super::{invoices, orders, subscriptions};

#[derive(Clone)]
struct Overview {
    me: Customer,
    statistics: Statistics,
    invoices: Vec<Invoice>,
    orders: Vec<Order>,
}

pub fn page() -> AnyView {
    let loaded = load(|| {
        let (me, statistics) = (api(GetMe).send(), api(GetOwnStatistics).send());
        ApiFuture::new(try_join4(me, statistics, invoices::fetch_unpaid(), orders::fetch_unpaid()))
            .then(|(me, statistics, invoices, orders)| Overview { me, statistics, invoices, orders })
    });
    let summary = loaded.view(|Overview { me, statistics, invoices, orders }| {
        // The sum of the lists below. `outstanding` counts a replaced order, and not its replacement.
        let balances = invoices.iter().map(|invoice| invoice.balance);
        let due = balances.chain(orders.iter().map(|order| order.due_now)).sum();
        (
            stats(&me, &statistics, due),
            credit_hint(&me),
            invoices::to_pay(invoices, &me),
            orders::to_pay(orders),
        )
            .into_any()
    });
    let domains = move || loaded.get().and_then(|overview| most_viewed(&overview.statistics));
    view! {
        <PageHeader title="Your account"><a class="button" href="/">"Buy a package"</a></PageHeader>
        {summary}
        <Card title="Subscriptions">{subscriptions::list(Some(10))}</Card>
        {domains}
    }
    .into_any()
}

fn stats(me: &Customer, statistics: &Statistics, due: Money) -> AnyView {
    let mut figures = vec![stat("To pay", format::money(due))];
    figures.extend(me.credit.is_positive().then(|| stat("Credit", format::money(me.credit))));
    let own = statistics.customers.first();
    figures.push(stat("Paid so far", format::money(own.map_or(Money::ZERO, |own| own.paid))));
    figures.push(stat("Paid invoices", format::count(own.map_or(0, |own| own.paid_invoices))));
    if let Some(own) = own.filter(|own| own.domains + own.spaces > 0) {
        figures.push(stat("Domains", format::count(own.domains)));
        figures.push(stat("Hosting spaces", format::count(own.spaces)));
        figures.push(stat("Views", format::quantity(own.views)));
    }
    view! { <div class="stats">{figures}</div> }.into_any()
}

fn credit_hint(me: &Customer) -> Option<AnyView> {
    let text = match (format::money_if_any(me.reserved_credit), views::available_credit(me).is_positive()) {
        (None, false) => return None,
        (None, true) => "Your credit pays your next invoice or order.".to_owned(),
        (Some(_), false) => {
            "Your credit is kept for your unpaid orders, until they are paid or cancelled.".to_owned()
        }
        (Some(kept), true) => format!(
            "{kept} of your credit is kept for your unpaid orders. The rest pays your next invoice or order."
        ),
    };
    Some(view! { <p class="hint">{text}</p> }.into_any())
}

fn most_viewed(statistics: &Statistics) -> Option<AnyView> {
    const TITLE: &str = "Your most-viewed domains";
    let bars: Vec<_> = (statistics.domains.iter())
        .map(|domain| Bar {
            label: domain.name.clone(),
            value: domain.views.decimal(),
            text: format::quantity(domain.views),
        })
        .collect();
    (!bars.is_empty())
        .then(|| view! { <Card title=TITLE>{horizontal_bar_chart(TITLE, &bars)}</Card> }.into_any())
}
