//! Members of staff and API keys.

use tariffa_dto::staff::{
    ApiKey, BeginTotp, ConfirmTotp, CreateApiKey, CreateMember, DisableTotp, GetStaffMe, ListApiKeys,
    ListMembers, Member, RevokeApiKey, TotpSetup, UpdateMember,
};

use crate::{
    platform::prelude::*,
    records::{api_keys, staff},
    workflows::accounts,
};

pub fn routes(api: &mut Api) {
    api.route(get_staff_me)
        .route(begin_totp)
        .route(confirm_totp)
        .route(disable_totp)
        .route(list_members)
        .route(create_member)
        .route(update_member)
        .route(list_api_keys)
        .route(create_api_key)
        .route(revoke_api_key);
}

async fn get_staff_me(call: Call<GetStaffMe>) -> Result<Member> {
    staff::get(call.app, call.caller.staff()?.id).await
}

async fn begin_totp(call: Call<BeginTotp>) -> Result<TotpSetup> {
    accounts::begin_totp(call.app, &call.caller, &call.body.password).await
}

async fn confirm_totp(call: Call<ConfirmTotp>) -> Result<Member> {
    accounts::confirm_totp(call.app, &call.caller, &call.body.code).await
}

async fn disable_totp(call: Call<DisableTotp>) -> Result<Member> {
    accounts::disable_totp(call.app, &call.caller, &call.body.password).await
}

async fn list_members(call: Call<ListMembers>) -> Result<Page<Member>> {
    staff::list(call.app, &call.query).await
}

async fn create_member(call: Call<CreateMember>) -> Result<Member> {
    accounts::staff_changes::create(call.app, &call.caller, call.new_id(), call.body).await
}

async fn update_member(call: Call<UpdateMember>) -> Result<Member> {
    accounts::staff_changes::update(call.app, &call.caller, call.id, call.body).await
}

async fn list_api_keys(call: Call<ListApiKeys>) -> Result<Page<ApiKey>> {
    api_keys::list(call.app, &call.query).await
}

async fn create_api_key(call: Call<CreateApiKey>) -> Result<ApiKey> {
    api_keys::create(call.app, &call.caller, call.new_id(), call.body).await
}

async fn revoke_api_key(call: Call<RevokeApiKey>) -> Result<()> {
    api_keys::revoke(call.app, &call.caller, call.id).await
}
