use tariffa_dto::hosting::*;

use crate::{platform::prelude::*, records::hosting, workflows::domain_changes};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListDomains>| {
        let OwnHostingQuery { limit, cursor, subscription_id } = call.query;
        let customer_id = Some(call.caller.customer()?);
        hosting::list_domains(
            call.app,
            &DomainQuery { limit, cursor, customer_id, subscription_id, search: None },
        )
        .await
    })
    .route(async |call: Call<AddDomain>| {
        domain_changes::add(call.app, &call.caller, call.id, call.new_id(), &call.body.name).await
    })
    .route(async |call: Call<UpdateDomain>| {
        domain_changes::rename(call.app, &call.caller, call.id, &call.body.name).await
    })
    .route(async |call: Call<StaffUpdateDomain>| {
        domain_changes::rename(call.app, &call.caller, call.id, &call.body.name).await
    })
    .route(async |call: Call<RemoveDomain>| domain_changes::remove(call.app, &call.caller, call.id).await)
    .route(async |call: Call<ListSpaces>| {
        let OwnHostingQuery { limit, cursor, subscription_id } = call.query;
        let (customer_id, status) = (Some(call.caller.customer()?), Some(SpaceStatus::Assigned));
        hosting::list_spaces(call.app, &SpaceQuery { limit, cursor, customer_id, subscription_id, status })
            .await
    })
    .route(async |call: Call<StaffListDomains>| hosting::list_domains(call.app, &call.query).await)
    .route(async |call: Call<StaffAddDomain>| {
        domain_changes::add(call.app, &call.caller, call.id, call.new_id(), &call.body.name).await
    })
    .route(async |call: Call<StaffRemoveDomain>| {
        domain_changes::remove(call.app, &call.caller, call.id).await
    })
    .route(async |call: Call<StaffListSpaces>| hosting::list_spaces(call.app, &call.query).await)
    .route(async |call: Call<CreateSpace>| {
        hosting::create(call.app, &call.caller, call.new_id(), call.body).await
    })
    .route(async |call: Call<UpdateSpace>| hosting::update(call.app, &call.caller, call.id, call.body).await)
    .route(async |call: Call<ConfirmSpaceWiped>| {
        hosting::confirm_wiped(call.app, &call.caller, call.id).await
    });
}
