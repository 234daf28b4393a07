//! Creating and changing services.

use tariffa_domain::{
    calls::MINUTES,
    kinds::{ServiceKind, SpaceType},
};
use tariffa_dto::catalog::{NewService, Service, ServiceChange};

use super::{
    connection,
    editor::{CatalogEditor, verb},
    offer,
    packages::{MAX_METERS, check_meters},
    store,
};
use crate::platform::prelude::*;

pub async fn create(app: &'static App, caller: &Caller, id: ServiceId, new: NewService) -> Result<Service> {
    let service = Service {
        id,
        name: new.name.into(),
        kind: new.kind,
        allowances: new.allowances,
        size_gb: new.size_gb,
        space_type: new.space_type.or((new.kind == ServiceKind::Hosting).then_some(SpaceType::Web)),
        domain_names: new.domain_names.or((new.kind == ServiceKind::Domain).then_some(1)),
        download_kbps: new.download_kbps,
        upload_kbps: new.upload_kbps,
        slowed_kbps: new.slowed_kbps,
        limited_to_allowance: new.limited_to_allowance == Some(true),
        radius_attributes: new.radius_attributes,
        rate_deck_id: new.rate_deck_id,
        retired: false,
    };
    check(&service)?;
    let mut editor = CatalogEditor::open(app).await?;
    connection::check(&mut editor.tx, &service).await?;
    store::save_service(&mut editor.tx, &service).await?;
    editor
        .commit(caller, Audit::new("service.created", format!("Created the service {}", service.name)).on(id))
        .await?;
    Ok(service)
}

pub async fn update(
    app: &'static App,
    caller: &Caller,
    id: ServiceId,
    change: ServiceChange,
) -> Result<Service> {
    let mut editor = CatalogEditor::open(app).await?;
    let stored = editor.catalog.services.iter().find(|service| service.id == id).cloned();
    let stored = stored.ok_or_else(Error::not_found)?;
    let service = Service {
        name: change.name.map_or(stored.name, String::from),
        allowances: change.allowances.unwrap_or(stored.allowances),
        size_gb: change.size_gb.or(stored.size_gb),
        space_type: change.space_type.or(stored.space_type),
        domain_names: change.domain_names.or(stored.domain_names),
        download_kbps: change.download_kbps.unwrap_or(stored.download_kbps),
        upload_kbps: change.upload_kbps.unwrap_or(stored.upload_kbps),
        slowed_kbps: change.slowed_kbps.unwrap_or(stored.slowed_kbps),
        limited_to_allowance: change.limited_to_allowance.unwrap_or(stored.limited_to_allowance),
        radius_attributes: change.radius_attributes.unwrap_or(stored.radius_attributes),
        rate_deck_id: change.rate_deck_id.unwrap_or(stored.rate_deck_id),
        retired: change.retired.unwrap_or(stored.retired),
        ..stored
    };
    check(&service)?;
    let on_sale = editor.catalog.packages.iter().filter(|package| !package.retired);
    for package in on_sale.filter(|package| package.services.iter().any(|other| other.id == id)) {
        if service.retired {
            let detail = format!(
                "The package {} is on sale with this service. Change or retire it first.",
                package.name
            );
            return Err(Error::conflict("service_in_use", detail));
        }
        check_meters(package.services.iter().map(|other| if other.id == id { &service } else { other }))
            .map_err(|reason| {
                Error::invalid("/allowances", format!("in the package {}, {reason}", package.name))
            })?;
    }
    connection::check(&mut editor.tx, &service).await?;
    store::save_service(&mut editor.tx, &service).await?;
    connection::apply(&mut editor.tx, &service).await?;
    let summary = format!("{} the service {}", verb(change.retired), service.name);
    editor.commit(caller, Audit::new("service.changed", summary).on(id)).await?;
    Ok(service)
}

fn check(service: &Service) -> Result<()> {
    if service.allowances.len() > MAX_METERS {
        return Err(Error::invalid("/allowances", format!("must have at most {MAX_METERS} meters")));
    }
    for (index, allowance) in service.allowances.iter().enumerate() {
        let refuse = |reason: String| Err(Error::invalid(&format!("/allowances/{index}/meter"), reason));
        // A fixed phone has minutes only to include calls.
        let has_minutes = service.kind == ServiceKind::FixedPhone && service.rate_deck_id.is_some();
        match if has_minutes { Some(&[MINUTES][..]) } else { service.kind.meters() } {
            Some([]) => return refuse(format!("a {} service has no allowances", service.kind)),
            Some(meters) if !meters.contains(&allowance.meter.as_str()) => {
                return refuse(format!("must be {} for a {} service", meters.join(" or "), service.kind));
            }
            _ if service.allowances[..index].iter().any(|earlier| earlier.meter == allowance.meter) => {
                return refuse("is listed twice".to_owned());
            }
            _ => offer::check_prices(&format!("/allowances/{index}"), allowance)?,
        }
    }
    check_count("/size_gb", service.size_gb, service.kind, ServiceKind::Hosting, 1_000_000)?;
    check_count("/domain_names", service.domain_names, service.kind, ServiceKind::Domain, 10_000)?;
    if service.space_type.is_some() && service.kind != ServiceKind::Hosting {
        return Err(Error::invalid("/space_type", "is only for a hosting service"));
    }
    Ok(())
}

/// A number that services of one kind must have, and others must not.
fn check_count(
    pointer: &str,
    count: Option<i32>,
    kind: ServiceKind,
    owner: ServiceKind,
    most: i32,
) -> Result<()> {
    match (count, kind == owner) {
        (None, false) => Ok(()),
        (Some(count), true) if (1..=most).contains(&count) => Ok(()),
        (_, true) => Err(Error::invalid(pointer, format!("must be from 1 to {most} for a {owner} service"))),
        (Some(_), false) => Err(Error::invalid(pointer, format!("is only for a {owner} service"))),
    }
}
