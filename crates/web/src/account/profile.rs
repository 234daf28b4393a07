//! The customer's email address and billing details.

use tariffa_dto::accounts::{AccountChange, Customer, GetMe, UpdateMe};
use tariffa_web::{prelude::*, views::ProfileFields};

use super::login::next_page;

pub fn page() -> AnyView {
    let cards = load(|| api(GetMe).send())
        .view(|me| (views::vat_number_notice(&me), sign_in(&me), billing_details(&me)).into_any());
    view! { <PageHeader title="Profile" />{cards} }.into_any()
}

fn sign_in(me: &Customer) -> AnyView {
    let email = RwSignal::new(me.email.clone());
    let change = move |_| open_dialog("Change your email", move || email_form(email));
    let facts = Facts::new()
        .with("Username", me.username.clone())
        .with("Email", move || email.get())
        .with("Customer since", format::time(me.created_at))
        .maybe("Last login", me.last_login_at.map(format::time))
        .maybe("Exempt from tax", me.tax_exempt_reason.clone())
        .maybe("VAT number", me.tax_id_verified.then_some("Verified"));
    let actions = view! { <button class="button small" on:click=change>"Change email"</button> }.into_any();
    let facts = facts.view();
    view! { <Card title="Account" actions>{facts}</Card> }.into_any()
}

fn email_form(shown: RwSignal<String>) -> AnyView {
    let form = Form::new();
    let (email, password) = (form.field::<Email>("/email"), form.field::<Secret>("/current_password"));
    let submit = move || {
        let change =
            AccountChange { email: email.value(), current_password: password.value(), profile: None };
        Some(api(UpdateMe).body(&change).send().then(move |me| {
            shown.try_set(me.email);
            close_dialog();
            toast("Your email is changed.");
        }))
    };
    view! {
        <FormView form label="Save" submit>
            <Input field=email label="New email" autocomplete="email" />
            <Input field=password label="Current password" autocomplete="current-password" />
        </FormView>
    }
    .into_any()
}

fn billing_details(me: &Customer) -> AnyView {
    let (form, next) = (Form::new(), next_page());
    let mut profile = ProfileFields::new(form, me.profile.as_ref());
    if shop().tax_country.is_some() && me.profile.as_ref().is_some_and(|it| it.invoice_address().is_some()) {
        profile = profile.requiring_address();
    }
    let submit = move || {
        let (change, next) =
            (AccountChange { profile: Some(profile.value()?), ..Default::default() }, next.get());
        Some(api(UpdateMe).body(&change).send().then(move |_| {
            toast("Your billing details are saved.");
            next.inspect(|next| navigate(next));
        }))
    };
    view! {
        <Card title="Billing details">
            <p class="muted">"These go on your next invoices. Issued invoices do not change."</p>
            <FormView form label="Save" submit>{profile.view()}</FormView>
        </Card>
    }
    .into_any()
}
