//! Choosing a package, term, options and start date, with a live total.

use tariffa_domain::{
    agreement::{AgreedOption, total_price},
    calendar::add_months,
    contract::check_start_date,
};
use tariffa_dto::{
    catalog::{Package, Term},
    orders::QuoteRequest,
};
use tariffa_web::prelude::*;

use super::{draft::Draft, packages};

pub fn page() -> AnyView {
    let asked = query_param::<PackageId>("package");
    let body = packages::on_sale().view(move |packages| {
        if packages.is_empty() {
            return empty("Nothing is on sale yet. Come back soon.");
        }
        let picker = package_picker(&packages, asked);
        let chooser = move || match packages.iter().find(|package| Some(package.id) == asked.get()) {
            Some(package) => untrack(|| Selection::new(package).view()),
            None if asked.get().is_some() => {
                notice(Tone::Warning, "That package is no longer on sale. Choose another.")
            }
            None => empty("Choose a package to see its terms and options."),
        };
        (picker, chooser).into_any()
    });
    view! { <PageHeader title="Buy a package" back=("/", "All packages") />{body} }.into_any()
}

fn package_picker(packages: &[Package], asked: Memo<Option<PackageId>>) -> AnyView {
    let field = Form::new().field::<PackageId>("/package_id");
    let follow_url = move || field.set_text(asked.get().map(|id| id.to_string()).unwrap_or_default());
    untrack(follow_url);
    Effect::new(follow_url);
    let change = move |event| set_query_param("package", &event_target_value(&event));
    let choices = packages.iter().map(|package| Choice::new(package.id, package.name.clone())).collect();
    view! { <div class="picker" on:change=change><Select field label="Package" choices /></div> }.into_any()
}

#[derive(Clone, Copy)]
struct Selection {
    package: StoredValue<Package>,
    form: Form,
    term: Field<TermId>,
    options: Field<Vec<OptionId>>,
    quantity: Field<u32>,
    start: Field<Date>,
}

struct PricedSelection {
    term: Term,
    options: Vec<AgreedOption>,
    quantity: u32,
    total: Money,
}

impl Selection {
    /// Starts from the draft, as far as the package still offers what it holds.
    fn new(package: &Package) -> Self {
        let earlier =
            Draft::load().map(|draft| draft.choice).filter(|choice| choice.package_id == package.id);
        let earlier = earlier.as_ref();
        let term = package.terms.iter().find(|term| earlier.is_some_and(|choice| choice.term_id == term.id));
        let term = term.or(package.terms.first()).map(|term| term.id.to_string());
        let offered = package.options.iter().map(|option| option.id);
        let options =
            offered.filter(|id| earlier.is_some_and(|choice| choice.option_ids.contains(id))).collect();
        let start = earlier.and_then(|choice| choice.start_date).map_or(today(), |date| date.max(today()));
        let form = Form::new();
        Self {
            package: StoredValue::new(package.clone()),
            form,
            term: form.field("/term_id").initial_text(term.unwrap_or_default()),
            options: form.field("/option_ids").initially(options),
            quantity: form
                .field("/quantity")
                .initially(earlier.and_then(|it| it.quantity).map_or(1, |it| it.min(package.max_quantity))),
            start: form.field("/start_date").initially(start),
        }
    }

    fn priced(self) -> Option<PricedSelection> {
        let (term, chosen, package) = (self.term.value()?, self.options.value()?, self.package.get_value());
        let quantity =
            self.quantity.value().filter(|quantity| (1..=package.max_quantity).contains(quantity))?;
        let term = package.terms.into_iter().find(|offered| offered.id == term)?;
        let options: Vec<_> = (package.options.into_iter())
            .filter(|option| chosen.contains(&option.id))
            .map(|option| AgreedOption { id: option.id, name: option.name, monthly_fee: option.monthly_fee })
            .collect();
        let fees = term.term_fee.unwrap_or(term.monthly_fee.times(term.months.count()))
            + total_price(Money::ZERO, options.iter().map(|option| option.monthly_fee), term.months);
        Some(PricedSelection { total: fees.times(quantity) + term.setup_fee, term, options, quantity })
    }

    fn confirm(self) -> Option<Task> {
        let start = self.start.value()?;
        if check_start_date(start, today()).is_err() {
            self.start.reject("must be today or within a year from today");
            return None;
        }
        let package = self.package.get_value();
        let Some(PricedSelection { term, options, quantity, total }) = self.priced() else {
            self.quantity.reject(&format!("must be from 1 to {}", package.max_quantity));
            return None;
        };
        let choice = QuoteRequest {
            package_id: package.id,
            term_id: term.id,
            option_ids: options.iter().map(|option| option.id).collect(),
            // Left open, "today" is still right after midnight.
            start_date: (start > today()).then_some(start),
            quantity: Some(quantity),
            coupon: Draft::load()
                .filter(|it| it.choice.package_id == package.id)
                .and_then(|it| it.choice.coupon),
            country_code: Draft::load().and_then(|it| it.choice.country_code),
        };
        Draft { choice, package_name: package.name, total }.save();
        navigate("/confirm");
        None
    }

    fn view(self) -> AnyView {
        let package = self.package.get_value();
        let monthly = |fee| format!("{} a month", format::money(fee));
        let term = |term: &Term| {
            let renewal = if term.renews { ", renews" } else { "" };
            let fee = views::fee_text(term.months, term.monthly_fee, term.term_fee);
            let extras = views::term_extras(term).map(|text| format!("\n{text}")).to_text();
            let detail = format!("{fee}\n{}{renewal}{extras}", term.billing.label());
            Choice::new(term.id, format::months(term.months)).detail(detail)
        };
        let terms = package.terms.iter().map(term).collect();
        let options: Vec<_> = (package.options.iter())
            .map(|option| Choice::new(option.id, option.name.clone()).detail(monthly(option.monthly_fee)))
            .collect();
        let options = (!options.is_empty())
            .then(|| view! { <Choices field=self.options label="Options" choices=options multiple=true /> });
        let quantity =
            (package.max_quantity > 1).then(|| views::quantity_input(self.quantity, package.max_quantity));
        let (name, contents) = (package.name.clone(), packages::contents(&package));
        view! {
            <div class="split">
                <Card>
                    <FormView form=self.form label="Confirm" class="wide" submit=move || self.confirm()>
                        <Choices field=self.term label="Term" choices=terms />
                        {options}
                        {quantity}
                        <Input field=self.start label="Start date" range=(today(), add_months(today(), 12)) />
                        <div aria-live="polite">{move || self.total()}</div>
                    </FormView>
                </Card>
                <Card title=format!("{name} includes")>{contents}</Card>
            </div>
        }
        .into_any()
    }

    fn total(self) -> Option<AnyView> {
        let PricedSelection { term, options, quantity, total } = self.priced()?;
        let Term { months, monthly_fee, term_fee, .. } = term;
        let package_name = &self.package.get_value().name;
        let plan = views::Plan { package_name, months, monthly_fee, term_fee, quantity, options: &options };
        let fees = plan.facts().maybe("Setup fee", format::money_if_any(term.setup_fee));
        Some(
            fees.total(&views::total_label(term.months, shop().prices_include_tax), format::money(total))
                .receipt(),
        )
    }
}
