//! The seller's bank account, and direct debit.

use tariffa_dto::settings::{Seller, Settings, SettingsChange};

use super::save;
use crate::kit::*;

pub fn form(Settings { seller, debit_notice_days, .. }: Settings) -> AnyView {
    let form = Form::new();
    let iban = form.field("/seller/iban").initially(seller.iban.clone());
    let bic = form.field("/seller/bic").initially(seller.bic.clone());
    let creditor_id = form.field("/seller/creditor_id").initially(seller.creditor_id.clone());
    let days = form.field("/debit_notice_days").initially(debit_notice_days);
    let submit = move || {
        let seller = Seller {
            iban: iban.value()?,
            bic: bic.value()?,
            creditor_id: creditor_id.value()?,
            ..seller.clone()
        };
        Some(save(&SettingsChange {
            seller: Some(seller),
            debit_notice_days: Some(days.value()?),
            ..Default::default()
        }))
    };
    view! {
        <FormView form label="Save" submit>
            <div class="fields">
                <Input field=iban label="IBAN" autocomplete="off" />
                <Input field=bic label="BIC" autocomplete="off" />
                <Input
                    field=creditor_id
                    label="SEPA creditor ID"
                    hint="With an IBAN and prices in euros, it switches direct debit on."
                />
                <Input
                    field=days
                    label="Days of notice"
                    hint="Before a debit. Fewer than 14 must be agreed with your customers."
                />
            </div>
        </FormView>
    }
    .into_any()
}
