//! A customer's mandates for direct debit.

use tariffa_dto::direct_debits::*;

use crate::kit::*;

pub fn section(id: CustomerId) -> AnyView {
    const COLUMNS: &[Column] = &[Text("Mandate"), Text("Account"), Text("Status"), Actions];
    let mandates = live_pages(move || api(ListMandates).id(id).query(&PageQuery::default()));
    let enter = (may(StaffSetMandate) && shop().direct_debit.is_some())
        .then(|| dialog_button("Enter a mandate", "small", "Enter a signed mandate", id, form));
    card_with("Direct debit", enter, mandates.table(COLUMNS, "No mandate has been given.", row))
}

fn row(mandate: Mandate) -> Vec<AnyView> {
    let (customer, how) = (mandate.customer_id, if mandate.given_online { "Given online" } else { "Signed" });
    let revoke = (mandate.status == MandateStatus::Active && may(StaffRevokeMandate)).then(|| {
        let consequence =
            "Invoices are no longer collected from this account. A debit that is in a batch goes on.";
        confirm_button("Revoke", "small danger", consequence, move || {
            api(StaffRevokeMandate).id(customer).send().refresh_and_toast("Mandate revoked.")
        })
    });
    let until = match mandate.ended_on {
        Some(day) => format::date(day),
        None => format!("Lapses on {} if unused", format::date(mandate.lapses_on)),
    };
    cells![
        two_lines(mandate.reference, format!("{how} on {}", format::date(mandate.signed_on))),
        two_lines(mandate.iban, mandate.holder),
        two_lines(mandate.status.badge(), until),
        revoke,
    ]
}

fn form(id: CustomerId) -> AnyView {
    let form = Form::new();
    let (iban, holder) = (form.field::<Name>("/iban"), form.field::<Name>("/holder"));
    let (signed_on, reference) =
        (form.field("/signed_on").initially(today()), form.field::<Option<Name>>("/reference"));
    let last_used_on = form.field::<Option<Date>>("/last_used_on");
    let submit = move || {
        let mandate = SignedMandate {
            iban: iban.value()?,
            holder: holder.value()?,
            signed_on: Some(signed_on.value()?),
            last_used_on: last_used_on.value()?,
            reference: reference.value()?,
        };
        Some(api(StaffSetMandate).id(id).body(&mandate).send().refresh_and_toast("Mandate saved."))
    };
    view! {
        <FormView form label="Save" submit>
            <div class="fields">
                <Input field=holder label="Account holder" autocomplete="off" />
                <Input field=iban label="IBAN" autocomplete="off" />
                <Input field=signed_on label="Signed on" />
                <Input
                    field=reference
                    label="Reference"
                    hint="As on the mandate. Otherwise it gets a new one."
                />
                <Input field=last_used_on label="Last debit" hint="For a mandate from another system." />
            </div>
            {muted("It replaces any earlier mandate, and is for new invoices. Keep the signed form.")}
        </FormView>
    }
    .into_any()
}
