//! Telling the operator's systems of each service and option.

use tariffa_domain::agreement::Agreement;
use tariffa_dto::events::{EventType, ProvisioningEvent};

use super::row::SubscriptionRow;
use crate::{platform::prelude::*, records::events::emit};

pub struct ItemEvents {
    pub service: EventType,
    pub option: EventType,
}

/// For the services and options of `agreed`, less those that `except` has too.
pub fn announce_items(
    tx: &mut Tx,
    row: &SubscriptionRow,
    agreed: &Agreement,
    except: Option<&Agreement>,
    kinds: ItemEvents,
    effective_on: Date,
) {
    let event = |name: &str| ProvisioningEvent {
        subscription_id: row.id,
        reference: row.reference.clone(),
        package_name: agreed.package_name.clone(),
        name: name.to_owned(),
        service_id: None,
        service_kind: None,
        option_id: None,
        effective_on,
    };
    for service in &agreed.services {
        if except.is_none_or(|other| other.services.iter().all(|it| it.id != service.id)) {
            let (service_id, service_kind) = (Some(service.id), Some(service.kind));
            emit(
                tx,
                row.customer_id,
                kinds.service,
                &ProvisioningEvent { service_id, service_kind, ..event(&service.name) },
            );
        }
    }
    for option in &agreed.options {
        if except.is_none_or(|other| other.options.iter().all(|it| it.id != option.id)) {
            let event = ProvisioningEvent { option_id: Some(option.id), ..event(&option.name) };
            emit(tx, row.customer_id, kinds.option, &event);
        }
    }
}
