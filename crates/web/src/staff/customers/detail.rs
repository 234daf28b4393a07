//! One customer's details, with a tab for each kind of record.

use tariffa_dto::{
    accounts::{Customer, CustomerChange, EraseCustomer, GetCustomer, UpdateCustomer},
    hosting::{DomainQuery, SpaceQuery},
    invoices::{CreateInvoice, StaffGetStatement, StaffInvoiceQuery},
    notifications::ListMail,
    orders::StaffOrderQuery,
    payments::{PaymentQuery, RecordCustomerPayment},
    staff::{AuditQuery, ListAudit},
    subscriptions::{StaffListSubscriptions, SubscriptionQuery},
};

use super::{forms, mandates, tax};
use crate::{
    audit, domains, events, invoices, kit::*, orders, outbox, overage, payments, spaces, subscriptions,
};

pub fn page(id: CustomerId) -> AnyView {
    let customer = live(move || api(GetCustomer).id(id).send());
    let summary = customer.view(|customer| {
        let back = ("/staff/customers", "Customers");
        let heading = record_header(back, &customer.name, super::badges(&customer), actions(&customer));
        (heading, container("grid even", (account(&customer), billing_details(&customer)))).into_any()
    });
    (summary, once_loaded(customer, move |_| tabbed(id, sections()))).into_any()
}

fn sections() -> Vec<Tab<CustomerId>> {
    let mut sections: Vec<Tab<CustomerId>> = vec![
        Tab::new("", "Subscriptions", |id| panel(subscriptions::list(move || subscriptions_of(id)))),
        Tab::new("orders", "Orders", |id| {
            panel(orders::list(move || StaffOrderQuery { customer_id: Some(id), ..Default::default() }))
        }),
        Tab::new("invoices", "Invoices", |id| {
            panel(invoices::list(move || StaffInvoiceQuery { customer_id: Some(id), ..Default::default() }))
        }),
        Tab::new("payments", "Payments", |id| {
            panel(payments::list(move || PaymentQuery { customer_id: Some(id), ..Default::default() }))
        }),
        Tab::new("statement", "Statement", statement),
        Tab::new("tax", "Tax and mandate", |id| (tax::section(id), mandates::section(id)).into_any()),
        Tab::new("usage", "Usage", usage),
        Tab::new("hosting", "Domains and spaces", hosting),
        Tab::new("history", "History", history),
    ];
    if may(ListMail) {
        sections.push(Tab::new("mail", "Mail", |id| panel(outbox::list(Some(id)))));
    }
    sections
}

fn is_editable(customer: &Customer) -> bool {
    may(UpdateCustomer) && customer.erased_at.is_none()
}

fn actions(customer: &Customer) -> AnyView {
    let id = customer.id;
    let set_disabled =
        move |disabled| forms::save(id, &CustomerChange { disabled: Some(disabled), ..Default::default() });
    let switch = if customer.disabled {
        action_button("Enable", "", move || set_disabled(false))
    } else {
        let consequence = "The customer is logged out and cannot log in. Their services and billing go on.";
        confirm_button("Disable", "", consequence, move || set_disabled(true))
    };
    let erase = confirm_button(
        "Erase",
        "danger",
        format!("The personal data of {} is removed for good. Issued invoices are kept.", customer.name),
        move || api(EraseCustomer).id(id).send().refresh_and_toast("The customer's data has been erased."),
    );
    let invoice = (may(CreateInvoice) && customer.erased_at.is_none())
        .then(|| link_button("New invoice", "", format!("/staff/invoices/new?customer={id}")));
    let order = customer
        .erased_at
        .is_none()
        .then(|| link_button("New order", "", format!("/staff/orders/new?customer={id}")));
    let payment = may(RecordCustomerPayment).then(|| {
        dialog_button(
            "Record payment",
            "",
            "Record a payment on the account",
            customer.clone(),
            forms::payment,
        )
    });
    (order, payment, invoice, is_editable(customer).then_some((switch, erase))).into_any()
}

fn account(customer: &Customer) -> AnyView {
    let reserved = format::money_if_any(customer.reserved_credit)
        .map(|part| format!("{part} of it is kept for unpaid orders"));
    let credit =
        format::money_if_any(customer.credit).map(|all| two_lines(all, reserved.unwrap_or_default()));
    let debit = customer.mandate.as_ref().map(|mandate| format!("Direct debit from {}", mandate.iban));
    let facts = Facts::new()
        .with("Username", customer.username.clone())
        .with("Email", customer.email.clone())
        .with("Outstanding", format::money(customer.outstanding))
        .maybe("Credit", credit)
        .with(
            "Automatic charges",
            debit.or(customer.payment_method.clone()).unwrap_or_else(|| "None".to_owned()),
        )
        .maybe("Tax", customer.tax_treatment.map(|treatment| treatment.label()))
        .maybe("Exempt from tax", customer.tax_exempt_reason.clone())
        .maybe("Overage bills", customer.requires_overage_approval.then_some("Need approval"))
        .with("Joined", format::time_date(customer.created_at))
        .with("Last login", customer.last_login_at.map_or_else(|| "Never".to_owned(), format::time))
        .maybe("Erased", customer.erased_at.map(format::time));
    let edit = is_editable(customer)
        .then(|| dialog_button("Edit", "small", "Edit account", customer.clone(), forms::account));
    card_with("Account", edit, facts.view())
}

fn billing_details(customer: &Customer) -> AnyView {
    let details = match &customer.profile {
        Some(profile) => views::profile_facts(profile).with("Type", profile.kind.label()).view(),
        None => empty("No name or address has been given."),
    };
    let edit = is_editable(customer).then(|| {
        dialog_button("Edit", "small", "Edit billing details", customer.clone(), forms::billing_details)
    });
    card_with("Billing details", edit, details)
}

fn subscriptions_of(id: CustomerId) -> SubscriptionQuery {
    SubscriptionQuery { customer_id: Some(id), ..Default::default() }
}

fn statement(id: CustomerId) -> AnyView {
    let lines = live_pages(move || api(StaffGetStatement).id(id).query(&PageQuery::default()));
    panel(views::statement_table(lines, "/staff/invoices"))
}

fn usage(id: CustomerId) -> AnyView {
    let all = live_pages(move || api(StaffListSubscriptions).query(&subscriptions_of(id)));
    let meters = all.view(|mut all| {
        all.retain(|it| !it.allowances.is_empty() && it.status != SubscriptionStatus::Ended);
        let cards: Vec<_> = all
            .iter()
            .map(|it| {
                card_with(
                    &it.package_name,
                    it.id.link("Open the subscription"),
                    period_usage(it.id, today().max(it.starts_on)),
                )
            })
            .collect();
        if cards.is_empty() { panel(empty("No running subscription is metered.")) } else { cards.into_any() }
    });
    (meters, card("Overage bills", overage::of_customer(id))).into_any()
}

fn hosting(id: CustomerId) -> AnyView {
    let customer_id = Some(id);
    (
        card("Domains", domains::list(move || DomainQuery { customer_id, ..Default::default() })),
        card("Hosting spaces", spaces::list(move || SpaceQuery { customer_id, ..Default::default() })),
    )
        .into_any()
}

fn history(id: CustomerId) -> AnyView {
    let customer_id = Some(id);
    let by_staff =
        || card("What staff did", audit::list(move || AuditQuery { customer_id, ..Default::default() }));
    (may(ListAudit).then(by_staff), card("What happened", events::list(customer_id))).into_any()
}
