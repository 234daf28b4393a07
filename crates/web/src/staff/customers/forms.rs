//! The forms that create and change a customer.

use tariffa_dto::{
    accounts::{CreateCustomer, Customer, CustomerChange, NewCustomer, UpdateCustomer},
    orders::{Order, OrderStatus, StaffListOrders, StaffOrderQuery},
    payments::RecordCustomerPayment,
};

use crate::{kit::*, payments};

pub fn new_customer((): ()) -> AnyView {
    let form = Form::new();
    let (username, email) = (form.field::<Username>("/username"), form.field::<Email>("/email"));
    let password = form.field::<Option<Password>>("/password");
    let (has_profile, profile) = (form.field::<bool>(NO_POINTER), views::ProfileFields::new(form, None));
    let submit = move || {
        let profile = if has_profile.value()? { Some(profile.value()?) } else { None };
        let customer = NewCustomer {
            username: username.value()?,
            email: email.value()?,
            password: password.value()?,
            profile,
        };
        Some(api(CreateCustomer).body(&customer).send().then_refresh(|customer| navigate(&customer.id.url())))
    };
    view! {
        <FormView form label="Create customer" submit>
            <div class="fields">
                <Input field=username label="Username" autocomplete="off" />
                <Input field=email label="Email" autocomplete="off" />
            </div>
            <Input
                field=password
                label="Password"
                autocomplete="new-password"
                hint="Without one, the customer chooses it through a password reset."
            />
            <Checkbox field=has_profile label="Add billing details now" />
            {move || (has_profile.value() == Some(true)).then(|| profile.view())}
        </FormView>
    }
    .into_any()
}

pub fn save(id: CustomerId, change: &CustomerChange) -> Task {
    api(UpdateCustomer).id(id).body(change).send().refresh_and_toast("Customer saved.")
}

pub fn account(customer: Customer) -> AnyView {
    let (form, id) = (Form::new(), customer.id);
    let username = form.field::<Username>("/username").initial_text(customer.username);
    let email = form.field::<Email>("/email").initial_text(customer.email);
    let approval =
        form.field::<bool>("/requires_overage_approval").initially(customer.requires_overage_approval);
    let exemption =
        form.field::<Option<Name>>("/tax_exempt_reason").initial_text(customer.tax_exempt_reason.to_text());
    let submit = move || {
        let change = CustomerChange {
            username: Some(username.value()?),
            email: Some(email.value()?),
            requires_overage_approval: Some(approval.value()?),
            tax_exempt_reason: Some(exemption.value()?),
            ..Default::default()
        };
        Some(save(id, &change))
    };
    view! {
        <FormView form label="Save" submit>
            <div class="fields">
                <Input field=username label="Username" autocomplete="off" />
                <Input field=email label="Email" autocomplete="off" />
            </div>
            <Input
                field=exemption
                label="Reason for tax exemption"
                hint="With a reason, new invoices carry no tax and say why."
            />
            <Checkbox
                field=approval
                label="Overage bills need approval"
                hint="Finance, customer success and sales approve each one before it is sent."
            />
        </FormView>
    }
    .into_any()
}

pub fn billing_details(customer: Customer) -> AnyView {
    let (form, id) = (Form::new(), customer.id);
    let profile = views::ProfileFields::new(form, customer.profile.as_ref());
    let submit =
        move || Some(save(id, &CustomerChange { profile: Some(profile.value()?), ..Default::default() }));
    view! { <FormView form label="Save" submit>{profile.view()}</FormView> }.into_any()
}

pub fn payment(Customer { id, name, username, outstanding, .. }: Customer) -> AnyView {
    let facts = Facts::new()
        .with("Customer", two_lines(name, username))
        .with("Outstanding", format::money(outstanding));
    let subject = (facts.view(), waiting_orders(id)).into_any();
    let effect = "It pays the customer's oldest debts, and the rest is held as credit.";
    payments::received_form(subject, Money::ZERO, effect.to_owned(), move |payment| {
        api(RecordCustomerPayment).id(id).body(payment).send().then_refresh(move |payment| {
            navigate(&payments::url_of_customer(id));
            toast(&payments::recorded_message(payment.amount));
        })
    })
}

fn waiting_orders(id: CustomerId) -> AnyView {
    let query =
        StaffOrderQuery { customer_id: Some(id), status: Some(OrderStatus::Waiting), ..Default::default() };
    let warning = |order: Order| {
        let name = order.id.link(format!("Order {}", order.reference));
        let due = format::money(order.bank_transfer.map_or(order.due_now, |transfer| transfer.amount));
        let text = view! {
            <p>
                {name}" is waiting for "{due}". "
                "Money on the account does not pay it: if this is for the order, record it there."
            </p>
        };
        notice(Tone::Warning, text)
    };
    load(move || api(StaffListOrders).query(&query).send()).view_once_loaded(move |page| {
        page.items.into_iter().filter(views::awaits_payment).map(warning).collect_view().into_any()
    })
}
