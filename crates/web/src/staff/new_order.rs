//! Ordering for a customer: first the customer, then the plan.

use futures_util::future::try_join;
use tariffa_domain::{agreement::domain_allowance, calendar::add_months};
use tariffa_dto::{
    accounts::{Customer, GetCustomer},
    catalog::{GetCatalog, Package},
    orders::{NewStaffOrder, OrderStatus, Quote, StaffCreateOrder, StaffCreateQuote},
    payments::PaymentMethod,
};
use tariffa_web::views::{PickedPlan, PlanPicker};

use crate::{agreed_terms::AgreedFields, kit::*, payments};

const PATH: &str = "/staff/orders/new";

pub fn page() -> AnyView {
    (record_header(("/staff/orders", "Orders"), "New order", (), ()), for_customer(PATH, editor)).into_any()
}

fn editor(id: CustomerId) -> AnyView {
    let parts =
        load(move || ApiFuture::new(try_join(api(GetCustomer).id(id).send(), api(GetCatalog).send())));
    parts.view(|(customer, mut catalog)| {
        catalog.packages.retain(|package| !package.retired);
        form(&customer, catalog.packages)
    })
}

fn has_domains(package: &Package) -> bool {
    domain_allowance(package.services.iter().map(|service| (service.kind, service.domain_names))) > 0
}

fn form(customer: &Customer, packages: Vec<Package>) -> AnyView {
    let (form, customer_id) = (Form::new(), customer.id);
    let picker = PlanPicker::new(form, packages, None);
    let (agreed, start) =
        (AgreedFields::new(form, picker), form.field::<Date>("/start_date").initially(today()));
    let (coupon, domain) = (form.field::<Option<Name>>("/coupon"), form.field::<Option<Link>>("/domain"));
    let method = form.field("/payment_method").initially(PaymentMethod::BankTransfer);
    let choice = move || {
        let PickedPlan { package_id, term_id, option_ids, quantity } = picker.value()?;
        Some(NewStaffOrder {
            customer_id,
            package_id,
            term_id,
            option_ids,
            start_date: Some(start.value()?),
            payment_method: None,
            expected_total: None,
            expected_charge: None,
            spend_ceiling: None,
            domain: None,
            replaces_order_id: None,
            quantity: Some(quantity),
            coupon: coupon.value()?,
            save_card: None,
            agreed: agreed.value()?,
        })
    };
    let quote = views::live_quote(move || Some(api(StaffCreateQuote).body(&choice()?).send()));
    let submit = move || {
        let order = NewStaffOrder {
            payment_method: Some(method.value()?),
            expected_total: quote.get().flatten().and_then(Result::ok).map(|quote| quote.total),
            domain: domain.value()?.filter(|_| picker.package().is_some_and(|it| has_domains(&it))),
            ..choice()?
        };
        let placed = api(StaffCreateOrder).body(&order).send().then(|order| {
            match order.status {
                OrderStatus::Waiting => toast("The order is placed, and its pro-forma invoice is mailed."),
                OrderStatus::Rejected => toast_warning("The order is placed, but its payment was declined."),
                _ => toast("The order is placed."),
            }
            navigate(&order.id.url());
        });
        Some(views::at_shown_price(form, quote, placed))
    };
    let domain =
        move || picker.package().filter(has_domains).map(|_| view! { <Input field=domain label="Domain" /> });
    let debt = customer.insolvent.then(|| {
        notice(
            Tone::Warning,
            format!("This customer is insolvent, and owes {}.", format::money(customer.outstanding)),
        )
    });
    let methods = payments::method_choices(method, customer);
    let fields = view! {
        <FormView form label="Place order" submit>
            {debt}{picker.view()}
            <div class="fields">
                <Input field=start label="Start date" range=(today(), add_months(today(), 12)) />
                <Input field=coupon label="Coupon" autocomplete="off" />
                {domain}
            </div>
            {agreed.view()}
            {methods}
        </FormView>
    };
    let fields = card_with(&format!("For {}", customer.name), link(PATH, "Choose another customer"), fields);
    container("split priced", (fields, card("Price", views::quote_view(quote, receipt))))
}

fn receipt(quote: &Quote) -> AnyView {
    let next = quote.next_invoice.as_ref().map(|it| two_lines(format::money(it.total), format::date(it.on)));
    let facts = views::quote_facts(quote)
        .with(if quote.renews { "Renews" } else { "Ends" }, format::date(quote.ends_on))
        .maybe("Next invoice", next)
        .maybe("Account credit", format::deduction(quote.credit_applied))
        .total("Due now", format::money(quote.due_now - quote.credit_applied));
    let sold_out = (!quote.available).then(|| notice(Tone::Warning, "No hosting space is free for it."));
    (sold_out, facts.receipt()).into_any()
}
