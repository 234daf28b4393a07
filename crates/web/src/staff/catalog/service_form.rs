//! Creating and editing a service, whose kind decides what else is asked.

use tariffa_domain::{calls::MINUTES, text::meter_label};
use tariffa_dto::catalog::{CreateService, NewService, Service, ServiceChange, UpdateService};

use super::{AllowanceRow, connection::ConnectionFields};
use crate::kit::*;

/// A meter that is built into a kind of service. Unchecked, it is not counted.
#[derive(Clone, Copy)]
struct FixedMeter {
    name: &'static str,
    counted: Field<bool>,
    row: AllowanceRow,
}

impl FixedMeter {
    fn new(form: Form, name: &'static str, existing: Option<&Service>) -> Self {
        let row = AllowanceRow::blank(form);
        row.meter.set_text(name);
        let allowance =
            existing.and_then(|service| service.allowances.iter().find(|it| it.meter.as_str() == name));
        let counted = form.field(NO_POINTER).initially(existing.is_none() || allowance.is_some());
        Self { name, counted, row: allowance.map_or(row, |allowance| row.filled(allowance)) }
    }

    fn is_counted(self) -> bool {
        self.counted.value() == Some(true)
    }

    fn view(self) -> AnyView {
        let name = meter_label(self.name);
        view! {
            <div class="stack tight" role="group" aria-label=format::capitalised(&name)>
                <Checkbox field=self.counted label=format!("Count {name}") />
                {move || self.is_counted().then(|| container("entry", self.row.amounts()))}
            </div>
        }
        .into_any()
    }
}

#[derive(Clone, Copy)]
struct Fields {
    name: Field<Name>,
    kind: Field<ServiceKind>,
    size_gb: Field<i32>,
    space_type: Field<SpaceType>,
    domain_names: Field<i32>,
    fixed_meters: StoredValue<Vec<FixedMeter>>,
    custom_meters: Rows<AllowanceRow>,
    connection: ConnectionFields,
}

impl Fields {
    fn new(form: Form, existing: Option<&Service>) -> Self {
        let names = ServiceKind::ALL.iter().filter_map(|kind| kind.meters()).flatten();
        let blank = || AllowanceRow::blank(form);
        let custom = match existing {
            Some(service) => service.allowances.iter().map(|allowance| blank().filled(allowance)).collect(),
            None => vec![blank()],
        };
        Self {
            name: form.field("/name").initial_text(existing.map_or("", |it| &it.name)),
            kind: form.field("/kind").initial_text(existing.map_or("", |it| it.kind.as_str())),
            size_gb: form.field("/size_gb").initial_text(existing.and_then(|it| it.size_gb).to_text()),
            space_type: form
                .field("/space_type")
                .initially(existing.and_then(|it| it.space_type).unwrap_or(SpaceType::Web)),
            domain_names: form
                .field("/domain_names")
                .initially(existing.and_then(|it| it.domain_names).unwrap_or(1)),
            fixed_meters: StoredValue::new(names.map(|name| FixedMeter::new(form, name, existing)).collect()),
            custom_meters: Rows::new(form, custom),
            connection: ConnectionFields::new(form, existing),
        }
    }

    fn meters_of(self, kind: ServiceKind) -> impl Iterator<Item = FixedMeter> {
        let has_minutes = kind == ServiceKind::FixedPhone && self.connection.has_deck();
        let names = if has_minutes { &[MINUTES] } else { kind.meters().unwrap_or_default() };
        self.fixed_meters.get_value().into_iter().filter(move |meter| names.contains(&meter.name))
    }

    fn value(self) -> Option<NewService> {
        let kind = self.kind.value()?;
        let allowances = if kind == ServiceKind::Custom {
            self.custom_meters.values("/allowances")?
        } else {
            row_values(
                self.meters_of(kind).filter(|meter| meter.is_counted()).map(|meter| meter.row),
                "/allowances",
            )?
        };
        self.connection.fill(NewService {
            name: self.name.value()?,
            kind,
            allowances,
            size_gb: self.size_gb.value().filter(|_| kind == ServiceKind::Hosting),
            space_type: self.space_type.value().filter(|_| kind == ServiceKind::Hosting),
            domain_names: self.domain_names.value().filter(|_| kind == ServiceKind::Domain),
            download_kbps: None,
            upload_kbps: None,
            slowed_kbps: None,
            limited_to_allowance: None,
            radius_attributes: None,
            rate_deck_id: None,
        })
    }

    fn details(self, kind: ServiceKind) -> AnyView {
        match kind {
            ServiceKind::Hosting => view! {
                <div class="fields">
                    <Select
                        field=self.space_type
                        label="Type of space"
                        choices=Choice::all(SpaceType::ALL, SpaceType::label)
                    />
                    <Input
                        field=self.size_gb
                        label="Size in GB"
                        hint="A buyer gets the smallest free space that fits."
                    />
                </div>
            }
            .into_any(),
            ServiceKind::Domain => view! {
                <Input field=self.domain_names label="Number of domain names" />
            }
            .into_any(),
            ServiceKind::Custom => self.custom_meters.view("Meters", 0),
            _ => {
                let meters = move || {
                    let meters: Vec<_> = self.meters_of(kind).collect();
                    untrack(|| meters.into_iter().map(FixedMeter::view).collect_view())
                };
                (meters, self.connection.view(kind)).into_any()
            }
        }
    }
}

pub fn form(existing: Option<Service>) -> AnyView {
    let form = Form::new();
    let fields = Fields::new(form, existing.as_ref());
    let id = existing.map(|service| service.id);
    let submit = move || fields.value().map(|service| save(id, service));
    let kinds = Choice::all(ServiceKind::ALL, ServiceKind::label);
    let label = if id.is_some() { "Save" } else { "Create service" };
    view! {
        <FormView form label submit class="large-form">
            <div class="fields">
                <Input field=fields.name label="Name" />
                {id.is_none().then(|| view! { <Select field=fields.kind label="Kind" choices=kinds /> })}
            </div>
            {move || fields.kind.value().map(|kind| untrack(|| fields.details(kind)))}
        </FormView>
    }
    .into_any()
}

fn save(id: Option<ServiceId>, service: NewService) -> Task {
    let Some(id) = id else {
        return api(CreateService).body(&service).send().refresh_and_toast("Service created.");
    };
    let NewService { name, allowances, size_gb, space_type, domain_names, .. } = service;
    let change = ServiceChange {
        name: Some(name),
        allowances: Some(allowances),
        size_gb,
        space_type,
        domain_names,
        download_kbps: Some(service.download_kbps),
        upload_kbps: Some(service.upload_kbps),
        slowed_kbps: Some(service.slowed_kbps),
        limited_to_allowance: service.limited_to_allowance,
        radius_attributes: Some(service.radius_attributes),
        rate_deck_id: Some(service.rate_deck_id),
        retired: None,
    };
    api(UpdateService).id(id).body(&change).send().refresh_and_toast("Service saved.")
}
