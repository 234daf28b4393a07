//! The account numbers of the journal.

use tariffa_dto::{
    accounting::{Accounting, RevenueAccount},
    settings::{Settings, SettingsChange},
};

use super::save;
use crate::kit::*;

type Account = (&'static str, &'static str, fn(&mut Accounting) -> &mut Name);

const ACCOUNTS: [Account; 11] = [
    ("receivable", "Customers", |it| &mut it.receivable),
    ("bank", "Bank", |it| &mut it.bank),
    ("gateway", "Payment gateway", |it| &mut it.gateway),
    ("refunds_due", "Refunds due", |it| &mut it.refunds_due),
    ("bad_debts", "Bad debts", |it| &mut it.bad_debts),
    ("tax", "Tax payable", |it| &mut it.tax),
    ("revenue_eu_consumer", "Sales through OSS", |it| &mut it.revenue_eu_consumer),
    ("revenue_reverse_charge", "Reverse-charge sales", |it| &mut it.revenue_reverse_charge),
    ("revenue_outside_eu", "Sales outside the EU", |it| &mut it.revenue_outside_eu),
    ("revenue_exempt", "Exempt sales", |it| &mut it.revenue_exempt),
    ("revenue", "Other sales", |it| &mut it.revenue),
];

#[derive(Clone, Copy)]
struct RateRow {
    rate: Field<Percent>,
    account: Field<Name>,
}

impl Row for RateRow {
    type Value = RevenueAccount;
    const NOUN: &'static str = "rate";

    fn blank(form: Form) -> Self {
        Self { rate: form.field(NO_POINTER), account: form.field(NO_POINTER) }
    }

    fn view(self) -> AnyView {
        view! { <Input field=self.rate label="Rate in %" /><Input field=self.account label="Account" /> }
            .into_any()
    }

    fn value(self, pointer: &str) -> Option<RevenueAccount> {
        Some(RevenueAccount {
            rate: value_at(self.rate, pointer, "rate")?,
            account: value_at(self.account, pointer, "account")?,
        })
    }
}

pub fn form(Settings { mut accounting, .. }: Settings) -> AnyView {
    let form = Form::new();
    let accounts = ACCOUNTS.map(|(name, _, of)| {
        form.field(&format!("/accounting/{name}")).initially(of(&mut accounting).clone())
    });
    let rate_row = |it: &RevenueAccount| {
        let row = RateRow::blank(form);
        RateRow { rate: row.rate.initially(it.rate), account: row.account.initially(it.account.clone()) }
    };
    let rates = Rows::new(form, accounting.revenue_by_rate.iter().map(rate_row));
    let consultant = form.field("/accounting/consultant_number").initially(accounting.consultant_number);
    let client = form.field("/accounting/client_number").initially(accounting.client_number);
    let month =
        form.field("/accounting/fiscal_year_start_month").initially(accounting.fiscal_year_start_month);
    let submit = move || {
        let mut new = Accounting {
            revenue_by_rate: rates.values("/accounting/revenue_by_rate")?,
            consultant_number: consultant.value()?,
            client_number: client.value()?,
            fiscal_year_start_month: month.value()?,
            ..accounting.clone()
        };
        for (field, (.., of)) in accounts.iter().zip(ACCOUNTS) {
            *of(&mut new) = field.value()?;
        }
        Some(save(&SettingsChange { accounting: Some(new), ..Default::default() }))
    };
    view! {
        <FormView form label="Save" submit>
            {muted("The journal's account numbers. They start as those of SKR 03: ask your accountant for \
                theirs.")}
            <div class="fields">
                {accounts
                    .into_iter()
                    .zip(ACCOUNTS)
                    .map(|(field, (_, label, _))| view! { <Input field label /> })
                    .collect_view()}
            </div>
            {rates.view("Sales at your own rates", 0)}
            <div class="fields">
                <Input field=consultant label="DATEV consultant number" />
                <Input field=client label="DATEV client number" />
                <Input field=month label="First month of the fiscal year" hint="1 is January." />
            </div>
        </FormView>
    }
    .into_any()
}
