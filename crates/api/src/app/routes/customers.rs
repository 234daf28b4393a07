use tariffa_dto::{accounts::*, sessions::*, staff::*};

use super::cookies;
use crate::{
    platform::{auth::tokens::Audience, prelude::*},
    records::{api_keys, customers, sessions, staff},
    workflows::accounts,
};

pub fn routes(api: &mut Api) {
    customer_routes(api);
    session_routes(api);
    staff_routes(api);
}

fn customer_routes(api: &mut Api) {
    api.route(async |call: Call<Register>| {
        accounts::register(call.app, call.new_id(), &call.client(), call.body).await
    })
    .route(async |call: Call<GetMe>| customers::get(call.app, call.caller.customer()?).await)
    .route(async |call: Call<UpdateMe>| accounts::update_own(call.app, &call.caller, call.body).await)
    .route(async |call: Call<ListCustomers>| customers::list(call.app, &call.query).await)
    .route(async |call: Call<CreateCustomer>| {
        accounts::customer_changes::create(call.app, &call.caller, call.new_id(), call.body).await
    })
    .route(async |call: Call<GetCustomer>| customers::get(call.app, call.id).await)
    .route(async |call: Call<UpdateCustomer>| {
        accounts::customer_changes::update(call.app, &call.caller, call.id, call.body).await
    });
}

fn session_routes(api: &mut Api) {
    api.route(async |call: Call<CreateSession>| {
        let opened = accounts::log_in_customer(call.app, &call.client(), &call.body).await?;
        Ok(cookies::hand_over(&call, opened))
    })
    .route(async |call: Call<CreateStaffSession>| {
        let opened = accounts::log_in_staff(call.app, &call.client(), &call.body).await?;
        Ok(cookies::hand_over(&call, opened))
    })
    .route(async |call: Call<RefreshSession>| cookies::refresh(&call, Audience::Customer).await)
    .route(async |call: Call<RefreshStaffSession>| cookies::refresh(&call, Audience::Staff).await)
    .route(async |call: Call<EndSession>| cookies::log_out(&call, Audience::Customer).await)
    .route(async |call: Call<EndStaffSession>| cookies::log_out(&call, Audience::Staff).await)
    .route(async |call: Call<EndAllSessions>| sessions::end_all(call.app, call.caller.id(), None).await)
    .route(async |call: Call<ChangePassword>| {
        accounts::change_password(call.app, &call.caller, &call.body).await
    })
    .route(async |call: Call<ChangeStaffPassword>| {
        accounts::change_password(call.app, &call.caller, &call.body).await
    })
    .route(async |call: Call<RequestPasswordReset>| {
        accounts::request_reset(call.app, &call.client(), &call.body.email).await
    })
    .route(async |call: Call<ResetPassword>| accounts::reset_password(call.app, &call.body).await);
}

fn staff_routes(api: &mut Api) {
    api.route(async |call: Call<GetStaffMe>| staff::get(call.app, call.caller.staff()?.id).await)
        .route(async |call: Call<BeginTotp>| {
            accounts::begin(call.app, &call.caller, &call.body.password).await
        })
        .route(async |call: Call<ConfirmTotp>| {
            accounts::confirm(call.app, &call.caller, &call.body.code).await
        })
        .route(async |call: Call<DisableTotp>| {
            accounts::disable(call.app, &call.caller, &call.body.password).await
        })
        .route(async |call: Call<ListMembers>| staff::list(call.app, &call.query).await)
        .route(async |call: Call<CreateMember>| {
            accounts::staff_changes::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdateMember>| {
            accounts::staff_changes::update(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<ListApiKeys>| api_keys::list(call.app, &call.query).await)
        .route(async |call: Call<CreateApiKey>| {
            api_keys::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<RevokeApiKey>| api_keys::revoke(call.app, &call.caller, call.id).await);
}
