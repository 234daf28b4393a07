//! Creating and changing customers.

use tariffa_dto::accounts::{AccountChange, Customer, CustomerChange, NewCustomer, Profile, Registration};

use super::{
    address_change::{self, Contact, billing_email},
    password,
};
use crate::{
    platform::{
        auth::{passwords, throttle},
        prelude::*,
    },
    records::{
        customers::{self, CustomerRow},
        sessions,
    },
    workflows::vat_numbers,
};

const SIGN_UPS_AN_HOUR: i32 = 20;

/// Each change mails an address that the customer chose, which could be anyone's.
const ADDRESS_CHANGES_AN_HOUR: i32 = 10;

pub async fn register(
    app: &'static App,
    id: CustomerId,
    client: &str,
    form: Registration,
) -> Result<Customer> {
    if !app.installation().await?.sandbox {
        throttle::count(app, &[throttle::Limit::new(&format!("sign-up {client}"), SIGN_UPS_AN_HOUR, 60)])
            .await?;
    }
    let new = NewCustomer {
        username: form.username,
        email: form.email,
        password: Some(form.password),
        profile: None,
    };
    create(app, &Caller::Guest, id, new).await
}

pub async fn create(
    app: &'static App,
    caller: &Caller,
    id: CustomerId,
    new: NewCustomer,
) -> Result<Customer> {
    let moment = app.moment().await?;
    let mut row = CustomerRow::new(id, new.username.into(), new.email.into(), moment.now);
    row.profile = new.profile.map(|new| customers::check_profile(&moment, new, None)).transpose()?;
    if let Some(password) = &new.password {
        row.password_hash = Some(passwords::hash(password).await?);
    }
    let mut tx = app.begin().await?;
    row.insert(&mut tx).await?;
    vat_numbers::check_new(&mut tx, &row).await?;
    Audit::new("customer.created", "Created a customer").on(id).customer(id).record(&mut tx, caller);
    tx.commit().await?;
    customers::get(app, id).await
}

pub async fn update_own(app: &'static App, caller: &Caller, change: AccountChange) -> Result<Customer> {
    let id = caller.customer()?;
    let current = customers::get(app, id).await?;
    let changes_email = change.email.as_ref().is_some_and(|email| email.as_str() != current.email);
    let current_billing = current.profile.as_ref().and_then(billing_email);
    let changes_billing = change.profile.as_ref().is_some_and(|new| billing_email(new) != current_billing);
    // Whoever controls the email can reset the password.
    if changes_email {
        let missing = || Error::invalid("/current_password", "is required to change the email");
        password::confirm_password(
            app,
            caller,
            change.current_password.as_ref().ok_or_else(missing)?,
            "/current_password",
        )
        .await?;
    }
    // Each new VAT number is a question to VIES, which blocks those who ask too often.
    let tax_id = |profile: &Option<Profile>| profile.as_ref().and_then(|profile| profile.tax_id.clone());
    let changes_tax_id = current.tax_treatment.is_some()
        && tax_id(&change.profile).is_some_and(|new| Some(new) != tax_id(&current.profile));
    if changes_email || changes_billing || changes_tax_id {
        let limit = throttle::Limit::new(&format!("change address {id}"), ADDRESS_CHANGES_AN_HOUR, 60);
        throttle::count(app, &[limit]).await?;
    }
    update(
        app,
        caller,
        id,
        CustomerChange { email: change.email, profile: change.profile, ..Default::default() },
    )
    .await
}

pub async fn update(
    app: &'static App,
    caller: &Caller,
    id: CustomerId,
    change: CustomerChange,
) -> Result<Customer> {
    let summary = describe(&change);
    let mut tx = app.begin().await?;
    let mut row = CustomerRow::lock(&mut tx, id).await?;
    if row.erased_at.is_some() {
        return Err(Error::conflict("customer_erased", "An erased customer cannot be changed."));
    }
    let old = Contact::of(&row);
    if let Some(email) = change.email.filter(|email| email.as_str() != row.email) {
        row.email = email.into();
        sessions::void_resets(&mut tx, id).await?;
    }
    row.username = change.username.map_or(row.username, String::from);
    let old_number = row.vat_number();
    if let Some(new) = change.profile {
        row.profile = Some(customers::check_profile(&tx, new, row.profile.as_ref())?);
    }
    vat_numbers::follow_change(&mut tx, &mut row, old_number, change.tax_id_verified).await?;
    row.disabled = change.disabled.unwrap_or(row.disabled);
    row.requires_overage_approval = change.requires_overage_approval.unwrap_or(row.requires_overage_approval);
    row.tax_exempt_reason =
        change.tax_exempt_reason.map_or(row.tax_exempt_reason, |reason| reason.map(String::from));
    row.save(&mut tx).await?;
    address_change::tell_old_addresses(&mut tx, caller, &old, &row);
    if row.disabled {
        sessions::end_all(&mut tx, id.0, None).await?;
    }
    Audit::new("customer.changed", summary).on(id).customer(id).record(&mut tx, caller);
    tx.commit().await?;
    customers::get(app, id).await
}

fn describe(change: &CustomerChange) -> String {
    let switch = |on: Option<bool>, yes, no| on.map(|on| if on { yes } else { no });
    let parts = [
        change.username.as_ref().map(|_| "username"),
        change.email.as_ref().map(|_| "email"),
        change.profile.as_ref().map(|_| "profile"),
        switch(change.tax_id_verified, "VAT number verified", "VAT number not verified"),
        switch(change.disabled, "disabled", "enabled"),
        switch(change.requires_overage_approval, "overage needs approval", "overage needs no approval"),
        switch(
            change.tax_exempt_reason.as_ref().map(Option::is_some),
            "exempt from tax",
            "not exempt from tax",
        ),
    ];
    format!("Changed a customer: {}", parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
}
