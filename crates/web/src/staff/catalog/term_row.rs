//! The fields of one of a package's terms.

use tariffa_domain::contract::prorate;
use tariffa_dto::catalog::{NewTerm, Term};

use crate::kit::*;

#[derive(Clone, Copy)]
pub struct TermRow {
    months: Field<Months>,
    fee: Field<Amount>,
    /// The fee is for the whole term.
    is_whole: Field<bool>,
    setup_fee: Field<Option<Amount>>,
    trial_days: Field<Option<u16>>,
    billing: Field<Billing>,
    renews: Field<bool>,
}

impl TermRow {
    pub fn usual(form: Form, months: &str) -> Self {
        let row = Self::blank(form);
        row.months.set_text(months);
        row
    }

    /// The figure is turned into the other kind of fee, or a month's would become the term's.
    fn keep_price(self, is_whole: bool) {
        if let Some((fee, months)) = self.fee.value().zip(self.months.value()) {
            let (times, out_of) = if is_whole { (months.count(), 1) } else { (1, months.count()) };
            self.fee.set_text(prorate(fee.money(), times.into(), out_of.into(), shop().currency).to_string());
        }
    }

    pub fn existing(form: Form, term: &Term) -> Self {
        let row = Self::blank(form);
        row.months.set(term.months);
        row.fee.set_text(term.term_fee.unwrap_or(term.monthly_fee).to_string());
        row.is_whole.set(term.term_fee.is_some());
        row.setup_fee.set_text(term.setup_fee.is_positive().then(|| term.setup_fee.to_string()).to_text());
        row.trial_days.set((term.trial_days > 0).then_some(term.trial_days));
        row.billing.set(term.billing);
        row.renews.set(term.renews);
        row
    }
}

impl Row for TermRow {
    type Value = NewTerm;
    const NOUN: &'static str = "term";

    fn blank(form: Form) -> Self {
        Self {
            months: form.field(NO_POINTER),
            fee: form.field(NO_POINTER),
            is_whole: form.field(NO_POINTER),
            setup_fee: form.field(NO_POINTER),
            trial_days: form.field(NO_POINTER),
            billing: form.field(NO_POINTER).initially(Billing::default()),
            renews: form.field(NO_POINTER),
        }
    }

    fn view(self) -> AnyView {
        Effect::watch(
            move || self.is_whole.value(),
            move |is_whole, _, _| self.keep_price(*is_whole == Some(true)),
            false,
        );
        let fee = move || {
            let label = if self.is_whole.value() == Some(true) { "Fee for the term" } else { "Monthly fee" };
            view! { <Input field=self.fee label /> }
        };
        view! {
            <div class="short"><Input field=self.months label="Months" /></div>
            {fee}
            <Select field=self.billing label="Billing" choices=Choice::all(Billing::ALL, Billing::label) />
            <Checkbox field=self.renews label="Renews" />
            <div class="entry extras">
                <Input field=self.setup_fee label="Setup fee" />
                <Input field=self.trial_days label="Free trial days" />
                <Checkbox field=self.is_whole label="Price it as a whole" />
            </div>
        }
        .into_any()
    }

    fn value(self, pointer: &str) -> Option<NewTerm> {
        let is_whole = self.is_whole.value()?;
        let fee = value_at(self.fee, pointer, if is_whole { "term_fee" } else { "monthly_fee" })?;
        Some(NewTerm {
            months: value_at(self.months, pointer, "months")?,
            monthly_fee: (!is_whole).then_some(fee),
            term_fee: is_whole.then_some(fee),
            setup_fee: value_at(self.setup_fee, pointer, "setup_fee")?,
            trial_days: value_at(self.trial_days, pointer, "trial_days")?,
            billing: Some(value_at(self.billing, pointer, "billing")?),
            renews: Some(value_at(self.renews, pointer, "renews")?),
        })
    }
}
