//! Giving and revoking a mandate for direct debit.

use tariffa_dto::{
    accounts::Customer,
    direct_debits::{MandateRequest, MandateTerms, RevokeMandate, SetMandate},
};
use tariffa_web::prelude::*;

/// Nothing, in a shop that does not collect by direct debit.
pub fn card(me: Loaded<Customer>) -> AnyView {
    let card = move || {
        let (customer, terms) = (me.get()?, shop().direct_debit);
        let content =
            (customer.mandate.is_some() || terms.is_some()).then(|| content(customer, terms, me))?;
        Some(view! { <Card title="Direct debit">{content}</Card> })
    };
    card.into_any()
}

fn content(
    Customer { mandate, name, .. }: Customer,
    terms: Option<MandateTerms>,
    me: Loaded<Customer>,
) -> AnyView {
    let (label, class) = if mandate.is_some() {
        ("Change account", "button")
    } else {
        ("Set up direct debit", "button primary")
    };
    let give = terms.map(|terms| {
        let form = move || form(terms.clone(), &name, me);
        let open = move |_| open_dialog("SEPA direct debit mandate", form.clone());
        view! { <button class=class on:click=open>{label}</button> }
    });
    let Some(mandate) = mandate else {
        let offer = "Have new invoices collected from your bank account. You are told of each one ahead.";
        return view! { <p class="muted">{offer}</p><div class="row">{give}</div> }.into_any();
    };
    let facts = Facts::new().with("Account", two_lines(mandate.iban, mandate.holder)).with(
        "Mandate",
        two_lines(mandate.reference, format!("Given on {}", format::date(mandate.signed_on))),
    );
    let confirm = "Invoices will no longer be collected from this account. A debit that is with the bank \
        already goes on.";
    let run = move || {
        api(RevokeMandate).send().then(move |()| {
            me.reload();
            toast("Your mandate is revoked.");
        })
    };
    view! { {facts.view()}<div class="row">{give}<Button label="Revoke mandate" confirm run /></div> }
        .into_any()
}

fn form(terms: MandateTerms, name: &str, me: Loaded<Customer>) -> AnyView {
    let form = Form::new();
    let (iban, holder) = (form.field::<Name>("/iban"), form.field::<Name>("/holder").initial_text(name));
    let submit = move || {
        let request = MandateRequest { iban: iban.value()?, holder: holder.value()? };
        Some(api(SetMandate).body(&request).send().then(move |_| {
            close_dialog();
            me.reload();
            toast("New invoices will be collected by direct debit.");
        }))
    };
    let creditor =
        format!("Creditor ID {}. Invoices that exist already are not collected.", terms.creditor_id);
    view! {
        <FormView form label="Give mandate" submit>
            <Input field=holder label="Account holder" autocomplete="name" />
            <Input field=iban label="IBAN" autocomplete="off" />
            <p>{terms.text}</p>
            <p class="hint">{creditor}</p>
        </FormView>
    }
    .into_any()
}
