//! Creating and editing a package with its terms.

use tariffa_dto::catalog::*;

use super::term_row::TermRow;
use crate::kit::*;

const USUAL_MONTHS: [&str; 3] = ["12", "24", "36"];

#[derive(Clone, Copy)]
struct Fields {
    name: Field<Name>,
    description: Field<Option<Note>>,
    services: Field<Vec<ServiceId>>,
    options: Field<Vec<OptionId>>,
    terms: Rows<TermRow>,
    grace_months: Field<i32>,
    allowance_reset: Field<AllowanceReset>,
    tax_rate: Field<Option<Percent>>,
    once_per_customer: Field<bool>,
    default_ceiling: Field<Option<Amount>>,
    ceiling_locked: Field<bool>,
    max_quantity: Field<u32>,
    changes_to: Field<Vec<PackageId>>,
    usage_billing: Field<UsageBilling>,
    unlisted: Field<bool>,
}

impl Fields {
    fn new(form: Form, existing: Option<&Package>) -> Self {
        let terms: Vec<_> = match existing {
            Some(package) => package.terms.iter().map(|term| TermRow::existing(form, term)).collect(),
            None => USUAL_MONTHS.map(|months| TermRow::usual(form, months)).into(),
        };
        let services = existing.iter().flat_map(|it| &it.services).map(|service| service.id);
        let options = existing.iter().flat_map(|it| &it.options).map(|option| option.id);
        Self {
            name: form.field("/name").initial_text(existing.map_or("", |it| &it.name)),
            description: form
                .field("/description")
                .initial_text(existing.and_then(|it| it.description.clone()).to_text()),
            services: form.field("/service_ids").initially(services.collect()),
            options: form.field("/option_ids").initially(options.collect()),
            terms: Rows::new(form, terms),
            grace_months: form
                .field("/overage_grace_months")
                .initially(existing.map_or(0, |it| it.overage_grace_months)),
            allowance_reset: form
                .field("/allowance_reset")
                .initially(existing.map(|it| it.allowance_reset).unwrap_or_default()),
            tax_rate: form.field("/tax_rate").initially(existing.and_then(|it| it.tax_rate)),
            once_per_customer: form
                .field("/once_per_customer")
                .initially(existing.is_some_and(|it| it.once_per_customer)),
            default_ceiling: form.field("/default_spend_ceiling").initial_text(
                existing.and_then(|it| it.default_spend_ceiling).map(|it| it.to_string()).to_text(),
            ),
            ceiling_locked: form
                .field("/spend_ceiling_locked")
                .initially(existing.is_some_and(|it| it.spend_ceiling_locked)),
            max_quantity: form.field("/max_quantity").initially(existing.map_or(1, |it| it.max_quantity)),
            changes_to: form
                .field("/changes_to_ids")
                .initially(existing.map(|it| it.changes_to_ids.clone()).unwrap_or_default()),
            usage_billing: form
                .field("/usage_billing")
                .initially(existing.map(|it| it.usage_billing).unwrap_or_default()),
            unlisted: form.field("/unlisted").initially(existing.is_some_and(|it| it.unlisted)),
        }
    }

    fn value(self) -> Option<NewPackage> {
        Some(NewPackage {
            name: self.name.value()?,
            description: self.description.value()?,
            service_ids: require_checked(self.services, "Choose at least one service")?,
            option_ids: self.options.value()?,
            terms: self.terms.values("/terms")?,
            overage_grace_months: Some(self.grace_months.value()?),
            allowance_reset: Some(self.allowance_reset.value()?),
            tax_rate: self.tax_rate.value()?,
            once_per_customer: Some(self.once_per_customer.value()?),
            default_spend_ceiling: self.default_ceiling.value()?,
            spend_ceiling_locked: Some(self.ceiling_locked.value()?),
            max_quantity: Some(self.max_quantity.value()?),
            changes_to_ids: Some(self.changes_to.value()?),
            usage_billing: Some(self.usage_billing.value()?),
            unlisted: Some(self.unlisted.value()?),
        })
    }

    /// A retired entry is listed only while the package still holds it, so that it can be taken out.
    fn contents(self, catalog: &Catalog) -> AnyView {
        let (held_services, held_options) =
            (self.services.value().unwrap_or_default(), self.options.value().unwrap_or_default());
        let detail = |retired, usual: String| if retired { "Retired".to_owned() } else { usual };
        let services = catalog.services.iter().filter(|it| !it.retired || held_services.contains(&it.id));
        let services: Vec<_> = services
            .map(|it| Choice::new(it.id, &it.name).detail(detail(it.retired, it.kind.label().into())))
            .collect();
        let options = catalog.options.iter().filter(|it| !it.retired || held_options.contains(&it.id));
        let options: Vec<_> = options
            .map(|it| {
                Choice::new(it.id, &it.name)
                    .detail(detail(it.retired, format::money(it.monthly_fee) + " a month"))
            })
            .collect();
        view! {
            <Choices field=self.services label="Services" choices=services multiple=true />
            {(!options.is_empty()).then(|| view! {
                <Choices
                    field=self.options
                    label="Options that buyers can add"
                    choices=options
                    multiple=true
                />
            })}
        }
        .into_any()
    }

    fn changes(self, catalog: &Catalog, own: Option<PackageId>) -> Option<AnyView> {
        let others = catalog.packages.iter().filter(|it| !it.retired && !it.unlisted && Some(it.id) != own);
        let choices: Vec<_> = others.map(|it| Choice::new(it.id, &it.name)).collect();
        let (label, hint) = ("Customers may change to", "Staff can move a customer to any package.");
        (!choices.is_empty())
            .then(|| view! { <Choices field=self.changes_to label choices hint multiple=true /> }.into_any())
    }

    fn rules(self) -> AnyView {
        let ways = Choice::all(UsageBilling::ALL, UsageBilling::label);
        let resets = Choice::all(AllowanceReset::ALL, AllowanceReset::label);
        view! {
            <fieldset class="group">
                <legend>"Rules"</legend>
                <div class="fields">
                    <Select field=self.allowance_reset label="Allowances reset" choices=resets />
                    <Input
                        field=self.grace_months
                        label="Grace months"
                        hint="Extra use is free for this long after the start."
                    />
                    <Input
                        field=self.tax_rate
                        label="Tax rate in %"
                        hint="Instead of the default rate. It also applies to running subscriptions."
                    />
                    <Input
                        field=self.default_ceiling
                        label="Default spend ceiling"
                        hint="The most that extra use costs in one period, unless the buyer chooses."
                    />
                    <Select field=self.usage_billing label="Extra use is" choices=ways />
                    <Input field=self.max_quantity label="Largest quantity"
                        hint="Such as lines or seats in one order." />
                </div>
            </fieldset>
            <Checkbox
                field=self.ceiling_locked
                label="Buyers cannot choose a spend ceiling"
                hint="They get the default one. Without a default they have none, and all extra use is \
                      billed."
            />
            <Checkbox field=self.once_per_customer label="A customer can buy this only once" />
            <Checkbox field=self.unlisted label="Unlisted"
                hint="It is not in the shop, and only staff sell it." />
        }
        .into_any()
    }
}

pub fn form((catalog, existing): (Catalog, Option<Package>)) -> AnyView {
    if existing.is_none() && catalog.services.iter().all(|service| service.retired) {
        let advice = muted("A package is made of services, and there is none yet.");
        return container("stack", (advice, container("row", super::new_service_button("primary"))));
    }
    let form = Form::new();
    let fields = Fields::new(form, existing.as_ref());
    let id = existing.map(|package| package.id);
    let submit = move || fields.value().map(|package| save(id, package));
    let label = if id.is_some() { "Save" } else { "Create package" };
    view! {
        <FormView form label submit class="large-form">
            <Input field=fields.name label="Name" />
            <Input field=fields.description label="Description" />
            {fields.contents(&catalog)}
            {fields.terms.view("Terms", 1)}
            {fields.rules()}
            {fields.changes(&catalog, id)}
        </FormView>
    }
    .into_any()
}

fn save(id: Option<PackageId>, package: NewPackage) -> Task {
    let Some(id) = id else {
        return api(CreatePackage).body(&package).send().refresh_and_toast("The package is on sale.");
    };
    let change = PackageChange {
        name: Some(package.name),
        description: Some(package.description),
        service_ids: Some(package.service_ids),
        option_ids: Some(package.option_ids),
        terms: Some(package.terms),
        overage_grace_months: package.overage_grace_months,
        allowance_reset: package.allowance_reset,
        tax_rate: Some(package.tax_rate),
        once_per_customer: package.once_per_customer,
        default_spend_ceiling: Some(package.default_spend_ceiling),
        spend_ceiling_locked: package.spend_ceiling_locked,
        max_quantity: package.max_quantity,
        changes_to_ids: package.changes_to_ids,
        usage_billing: package.usage_billing,
        unlisted: package.unlisted,
        retired: None,
    };
    api(UpdatePackage).id(id).body(&change).send().refresh_and_toast("Package saved.")
}
