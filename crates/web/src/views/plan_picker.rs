//! Choosing a package with its term, options and quantity, for a change of plan or an order by staff.

use tariffa_domain::agreement::AgreedOption;
use tariffa_dto::{
    catalog::{Package, PackageOption, Term},
    subscriptions::Subscription,
};

use super::{Plan, fee_text, term_extras, term_text};
use crate::prelude::*;

#[derive(Clone, Copy)]
pub struct PlanPicker {
    packages: StoredValue<Vec<Package>>,
    package: Field<PackageId>,
    term: Field<TermId>,
    options: Field<Vec<OptionId>>,
    quantity: Field<u32>,
    /// The subscription's months and way of billing, if it is a change.
    calendar: Option<(Months, Billing)>,
}

#[derive(Clone, PartialEq)]
pub struct PickedPlan {
    pub package_id: PackageId,
    pub term_id: TermId,
    pub option_ids: Vec<OptionId>,
    pub quantity: u32,
}

/// What a subscription keeps, it keeps at the agreed price, even if the catalogue no longer has it.
fn put_agreed_prices(package: &mut Package, it: &Subscription) {
    let Subscription { term_id: id, months, monthly_fee, term_fee, billing, renewable: renews, .. } = *it;
    package.terms.retain(|term| term.id != id);
    let own =
        Term { id, months, monthly_fee, term_fee, setup_fee: Money::ZERO, trial_days: 0, billing, renews };
    package.terms.insert(0, own);
    package.options.retain(|option| it.options.iter().all(|held| held.id != option.id));
    package.options.extend(it.options.iter().map(|held| PackageOption {
        id: held.id,
        name: held.name.clone(),
        monthly_fee: held.monthly_fee,
        retired: false,
    }));
}

impl PlanPicker {
    pub fn new(form: Form, mut packages: Vec<Package>, current: Option<&Subscription>) -> Self {
        for package in &mut packages {
            package.options.retain(|option| !option.retired);
            current.filter(|it| it.package_id == package.id).inspect(|it| put_agreed_prices(package, it));
        }
        let held = current.iter().flat_map(|it| &it.options).map(|option| option.id).collect();
        Self {
            packages: StoredValue::new(packages),
            package: form.field("/package_id").initial_text(current.map(|it| it.package_id).to_text()),
            term: form.field("/term_id").initial_text(current.map(|it| it.term_id).to_text()),
            options: form.field("/option_ids").initially(held),
            quantity: form.field("/quantity").initially(current.map_or(1, |it| it.quantity)),
            calendar: current.map(|it| (it.months, it.billing)),
        }
    }

    /// Subscribes the caller.
    pub fn package(self) -> Option<Package> {
        let id = self.package.value()?;
        self.packages.try_read_value()?.iter().find(|package| package.id == id).cloned()
    }

    /// Subscribes the caller.
    pub fn value(self) -> Option<PickedPlan> {
        let (term, options, quantity) = (self.term.value(), self.options.value(), self.quantity.value());
        let (package, mut option_ids) = (self.package()?, options?);
        option_ids.retain(|id| package.options.iter().any(|option| option.id == *id));
        let term_id = term.filter(|id| package.terms.iter().any(|term| term.id == *id))?;
        Some(PickedPlan { package_id: package.id, term_id, option_ids, quantity: quantity? })
    }

    /// What is chosen costs this from then on, before any coupon. Subscribes the caller.
    pub fn fees(self) -> Option<AnyView> {
        let (picked, package) = (self.value()?, self.package()?);
        let Term { months, monthly_fee, term_fee, .. } =
            *package.terms.iter().find(|it| it.id == picked.term_id)?;
        let chosen = package.options.into_iter().filter(|it| picked.option_ids.contains(&it.id));
        let options: Vec<_> =
            chosen.map(|it| AgreedOption { id: it.id, name: it.name, monthly_fee: it.monthly_fee }).collect();
        let plan = Plan {
            package_name: &package.name,
            months,
            monthly_fee,
            term_fee,
            quantity: picked.quantity,
            options: &options,
        };
        Some(Facts::new().with("Fees for a month", format::money(plan.monthly_total())).receipt())
    }

    pub fn view(self) -> AnyView {
        let name =
            |it: &Package| Choice::new(it.id, it.name.clone() + if it.unlisted { " (unlisted)" } else { "" });
        let choices = self.packages.read_value().iter().map(name).collect();
        let contents = move || self.package().map(|package| untrack(|| self.contents(&package)));
        view! { <Select field=self.package label="Package" choices />{contents} }.into_any()
    }

    fn contents(self, package: &Package) -> AnyView {
        let terms = || package.terms.iter();
        let kept = terms().find(|term| Some(term.id) == self.term.value());
        let alike = terms().find(|term| Some((term.months, term.billing)) == self.calendar);
        kept.or(alike).or(terms().next()).inspect(|term| self.term.set(term.id));

        let term = |term: &Term| {
            let extras = term_extras(term).filter(|_| self.calendar.is_none()).unwrap_or_default();
            let fee = fee_text(term.months, term.monthly_fee, term.term_fee);
            Choice::new(term.id, term_text(term.months, term.billing, term.renews))
                .detail(format!("{fee}\n{extras}").trim_end())
        };
        let option = |it: &PackageOption| {
            Choice::new(it.id, &it.name).detail(fee_text(Months::ONE, it.monthly_fee, None))
        };
        let (choices, options): (_, Vec<_>) =
            (terms().map(term).collect(), package.options.iter().map(option).collect());
        let options = (!options.is_empty())
            .then(|| view! { <Choices field=self.options label="Options" choices=options multiple=true /> });
        let quantity = (package.max_quantity > 1 || self.quantity.value() != Some(1))
            .then(|| quantity_input(self.quantity, package.max_quantity));
        view! { <Choices field=self.term label="Term" choices />{options}{quantity} }.into_any()
    }
}

pub fn quantity_input(field: Field<u32>, most: u32) -> AnyView {
    let hint = format!("Up to {most}. It multiplies the fees and what is included.");
    view! { <Input field label="Quantity" hint /> }.into_any()
}
