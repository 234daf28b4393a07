//! Domains and spaces.

use tariffa_dto::hosting::*;

use crate::{platform::prelude::*, records::hosting, workflows::domain_changes};

pub fn routes(api: &mut Api) {
    api.route(list_domains)
        .route(add_domain)
        .route(update_domain)
        .route(staff_update_domain)
        .route(remove_domain)
        .route(list_spaces)
        .route(staff_list_domains)
        .route(staff_add_domain)
        .route(staff_remove_domain)
        .route(staff_list_spaces)
        .route(create_space)
        .route(update_space)
        .route(confirm_space_wiped);
}

async fn list_domains(call: Call<ListDomains>) -> Result<Page<Domain>> {
    let OwnHostingQuery { limit, cursor, subscription_id } = call.query;
    let customer_id = Some(call.caller.customer()?);
    hosting::list_domains(
        call.app,
        &DomainQuery { limit, cursor, customer_id, subscription_id, search: None },
    )
    .await
}

async fn add_domain(call: Call<AddDomain>) -> Result<Domain> {
    domain_changes::add(call.app, &call.caller, call.id, call.new_id(), &call.body.name).await
}

async fn update_domain(call: Call<UpdateDomain>) -> Result<Domain> {
    domain_changes::rename(call.app, &call.caller, call.id, &call.body.name).await
}

async fn staff_update_domain(call: Call<StaffUpdateDomain>) -> Result<Domain> {
    domain_changes::rename(call.app, &call.caller, call.id, &call.body.name).await
}

async fn remove_domain(call: Call<RemoveDomain>) -> Result<()> {
    domain_changes::remove(call.app, &call.caller, call.id).await
}

async fn list_spaces(call: Call<ListSpaces>) -> Result<Page<Space>> {
    let OwnHostingQuery { limit, cursor, subscription_id } = call.query;
    let (customer_id, status) = (Some(call.caller.customer()?), Some(SpaceStatus::Assigned));
    hosting::list_spaces(call.app, &SpaceQuery { limit, cursor, customer_id, subscription_id, status }).await
}

async fn staff_list_domains(call: Call<StaffListDomains>) -> Result<Page<Domain>> {
    hosting::list_domains(call.app, &call.query).await
}

async fn staff_add_domain(call: Call<StaffAddDomain>) -> Result<Domain> {
    domain_changes::add(call.app, &call.caller, call.id, call.new_id(), &call.body.name).await
}

async fn staff_remove_domain(call: Call<StaffRemoveDomain>) -> Result<()> {
    domain_changes::remove(call.app, &call.caller, call.id).await
}

async fn staff_list_spaces(call: Call<StaffListSpaces>) -> Result<Page<Space>> {
    hosting::list_spaces(call.app, &call.query).await
}

async fn create_space(call: Call<CreateSpace>) -> Result<Space> {
    hosting::create_space(call.app, &call.caller, call.new_id(), call.body).await
}

async fn update_space(call: Call<UpdateSpace>) -> Result<Space> {
    hosting::update_space(call.app, &call.caller, call.id, call.body).await
}

async fn confirm_space_wiped(call: Call<ConfirmSpaceWiped>) -> Result<Space> {
    hosting::confirm_wiped(call.app, &call.caller, call.id).await
}
