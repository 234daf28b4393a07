//! The fields of an allowance, with its one price or its tiers.

use tariffa_domain::{
    agreement::Allowance,
    tiers::{Tier, TierMode},
};

use crate::kit::*;

#[derive(Clone, Copy)]
struct TierRow {
    up_to: Field<Option<Quantity>>,
    unit_price: Field<UnitPrice>,
    flat_fee: Field<Option<Amount>>,
}

impl Row for TierRow {
    type Value = Tier;
    const NOUN: &'static str = "tier";

    fn blank(form: Form) -> Self {
        Self {
            up_to: form.field(NO_POINTER),
            unit_price: form.field(NO_POINTER),
            flat_fee: form.field(NO_POINTER),
        }
    }

    fn view(self) -> AnyView {
        view! {
            <Input field=self.up_to label="Up to" placeholder="The rest" />
            <Input field=self.unit_price label="Unit price" />
            <Input field=self.flat_fee label="Flat fee" />
        }
        .into_any()
    }

    fn value(self, pointer: &str) -> Option<Tier> {
        Some(Tier {
            up_to: value_at(self.up_to, pointer, "up_to")?,
            unit_price: value_at(self.unit_price, pointer, "unit_price")?,
            flat_fee: value_at(self.flat_fee, pointer, "flat_fee")?,
        })
    }
}

#[derive(Clone, Copy)]
pub struct AllowanceRow {
    form: Form,
    pub meter: Field<Meter>,
    included: Field<Quantity>,
    overage_price: Field<UnitPrice>,
    yearly_limit: Field<Option<Quantity>>,
    is_tiered: Field<bool>,
    tier_mode: Field<TierMode>,
    tiers: Rows<TierRow>,
}

impl AllowanceRow {
    pub fn filled(mut self, allowance: &Allowance) -> Self {
        self.meter.set(allowance.meter.clone());
        self.included.set(allowance.included);
        self.overage_price.set(allowance.overage_price);
        self.yearly_limit.set(allowance.yearly_limit);
        if let Some(mode) = allowance.tier_mode {
            let row = |tier: &Tier| {
                let row = TierRow::blank(self.form);
                row.up_to.set(tier.up_to);
                row.unit_price.set(tier.unit_price);
                row.flat_fee.set(tier.flat_fee);
                row
            };
            self.is_tiered.set(true);
            self.tier_mode.set(mode);
            self.tiers = Rows::new(self.form, allowance.tiers.iter().map(row));
        }
        self
    }

    fn is_tiered(self) -> bool {
        self.is_tiered.value() == Some(true)
    }

    pub fn amounts(self) -> AnyView {
        let price = move || {
            (!self.is_tiered()).then(|| view! { <Input field=self.overage_price label="Each extra costs" /> })
        };
        let tiers = move || self.is_tiered().then(|| untrack(|| self.tier_fields()));
        view! {
            <Input field=self.included label="Included" />
            {price}
            <Input field=self.yearly_limit label="Yearly limit" />
            <Checkbox field=self.is_tiered label="Tiered" />
            {tiers}
        }
        .into_any()
    }

    fn tier_fields(self) -> AnyView {
        let hint = "Tiers count the units past the allowance. Leave the last one open.";
        let choices = Choice::all(TierMode::ALL, TierMode::label);
        container(
            "stack tiers",
            (
                view! { <Select field=self.tier_mode label="Pricing" choices hint /> },
                self.tiers.view("Tiers", 1),
            ),
        )
    }
}

impl Row for AllowanceRow {
    type Value = Allowance;
    const NOUN: &'static str = "meter";

    fn blank(form: Form) -> Self {
        Self {
            form,
            meter: form.field(NO_POINTER),
            included: form.field(NO_POINTER),
            overage_price: form.field(NO_POINTER),
            yearly_limit: form.field(NO_POINTER),
            is_tiered: form.field(NO_POINTER),
            tier_mode: form.field(NO_POINTER).initially(TierMode::default()),
            tiers: Rows::new(form, [TierRow::blank(form), TierRow::blank(form)]),
        }
    }

    fn view(self) -> AnyView {
        view! { <Input field=self.meter label="Meter name" placeholder="seats" />{self.amounts()} }.into_any()
    }

    fn value(self, pointer: &str) -> Option<Allowance> {
        let tiers =
            if self.is_tiered() { self.tiers.values(&format!("{pointer}/tiers"))? } else { Vec::new() };
        let first_price = tiers.first().map(|tier| tier.unit_price);
        Some(Allowance {
            meter: value_at(self.meter, pointer, "meter")?,
            included: value_at(self.included, pointer, "included")?,
            overage_price: first_price.or_else(|| value_at(self.overage_price, pointer, "overage_price"))?,
            yearly_limit: value_at(self.yearly_limit, pointer, "yearly_limit")?,
            tier_mode: first_price.and(self.tier_mode.value()),
            tiers,
        })
    }
}
