use tariffa_dto::hosting::*;

use super::{domains, spaces, store};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListDomains>| {
        let OwnHostingQuery { limit, cursor, subscription_id } = call.query;
        let customer_id = Some(call.caller.customer()?);
        store::domains(call.app, &DomainQuery { limit, cursor, customer_id, subscription_id, search: None })
            .await
    })
    .route(async |call: Call<AddDomain>| {
        domains::add(call.app, &call.caller, call.id, call.new_id(), &call.body.name).await
    })
    .route(async |call: Call<UpdateDomain>| {
        domains::rename(call.app, &call.caller, call.id, &call.body.name).await
    })
    .route(async |call: Call<StaffUpdateDomain>| {
        domains::rename(call.app, &call.caller, call.id, &call.body.name).await
    })
    .route(async |call: Call<RemoveDomain>| domains::remove(call.app, &call.caller, call.id).await)
    .route(async |call: Call<ListSpaces>| {
        let OwnHostingQuery { limit, cursor, subscription_id } = call.query;
        let (customer_id, status) = (Some(call.caller.customer()?), Some(SpaceStatus::Assigned));
        store::spaces(call.app, &SpaceQuery { limit, cursor, customer_id, subscription_id, status }).await
    })
    .route(async |call: Call<StaffListDomains>| store::domains(call.app, &call.query).await)
    .route(async |call: Call<StaffAddDomain>| {
        domains::add(call.app, &call.caller, call.id, call.new_id(), &call.body.name).await
    })
    .route(async |call: Call<StaffRemoveDomain>| domains::remove(call.app, &call.caller, call.id).await)
    .route(async |call: Call<StaffListSpaces>| store::spaces(call.app, &call.query).await)
    .route(async |call: Call<CreateSpace>| {
        spaces::create(call.app, &call.caller, call.new_id(), call.body).await
    })
    .route(async |call: Call<UpdateSpace>| spaces::update(call.app, &call.caller, call.id, call.body).await)
    .route(async |call: Call<ConfirmSpaceWiped>| {
        spaces::confirm_wiped(call.app, &call.caller, call.id).await
    });
}
