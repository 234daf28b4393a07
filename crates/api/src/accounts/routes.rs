use tariffa_dto::{accounts::*, sessions::*, staff::*};

use super::{api_keys, customers, members, sessions, sessions::cookies};
use crate::platform::{auth::tokens::Audience, prelude::*};

pub fn routes(api: &mut Api) {
    customer_routes(api);
    session_routes(api);
    staff_routes(api);
}

fn customer_routes(api: &mut Api) {
    api.route(async |call: Call<Register>| {
        customers::register(call.app, call.new_id(), &call.client(), call.body).await
    })
    .route(async |call: Call<GetMe>| customers::get(call.app, call.caller.customer()?).await)
    .route(async |call: Call<UpdateMe>| customers::update_own(call.app, &call.caller, call.body).await)
    .route(async |call: Call<ListCustomers>| customers::list(call.app, &call.query).await)
    .route(async |call: Call<CreateCustomer>| {
        customers::create(call.app, &call.caller, call.new_id(), call.body).await
    })
    .route(async |call: Call<GetCustomer>| customers::get(call.app, call.id).await)
    .route(async |call: Call<UpdateCustomer>| {
        customers::update(call.app, &call.caller, call.id, call.body).await
    });
}

fn session_routes(api: &mut Api) {
    api.route(async |call: Call<CreateSession>| {
        let opened = sessions::log_in_customer(call.app, &call.client(), &call.body).await?;
        Ok(cookies::hand_over(&call, opened))
    })
    .route(async |call: Call<CreateStaffSession>| {
        let opened = sessions::log_in_staff(call.app, &call.client(), &call.body).await?;
        Ok(cookies::hand_over(&call, opened))
    })
    .route(async |call: Call<RefreshSession>| cookies::refresh(&call, Audience::Customer).await)
    .route(async |call: Call<RefreshStaffSession>| cookies::refresh(&call, Audience::Staff).await)
    .route(async |call: Call<EndSession>| cookies::log_out(&call, Audience::Customer).await)
    .route(async |call: Call<EndStaffSession>| cookies::log_out(&call, Audience::Staff).await)
    .route(async |call: Call<EndAllSessions>| sessions::end_all(call.app, call.caller.id(), None).await)
    .route(async |call: Call<ChangePassword>| {
        sessions::change_password(call.app, &call.caller, &call.body).await
    })
    .route(async |call: Call<ChangeStaffPassword>| {
        sessions::change_password(call.app, &call.caller, &call.body).await
    })
    .route(async |call: Call<RequestPasswordReset>| {
        sessions::request_reset(call.app, &call.client(), &call.body.email).await
    })
    .route(async |call: Call<ResetPassword>| sessions::reset_password(call.app, &call.body).await);
}

fn staff_routes(api: &mut Api) {
    api.route(async |call: Call<GetStaffMe>| members::get(call.app, call.caller.staff()?.id).await)
        .route(async |call: Call<BeginTotp>| {
            members::totp::begin(call.app, &call.caller, &call.body.password).await
        })
        .route(async |call: Call<ConfirmTotp>| {
            members::totp::confirm(call.app, &call.caller, &call.body.code).await
        })
        .route(async |call: Call<DisableTotp>| {
            members::totp::disable(call.app, &call.caller, &call.body.password).await
        })
        .route(async |call: Call<ListMembers>| members::list(call.app, &call.query).await)
        .route(async |call: Call<CreateMember>| {
            members::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdateMember>| {
            members::update(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<ListApiKeys>| api_keys::list(call.app, &call.query).await)
        .route(async |call: Call<CreateApiKey>| {
            api_keys::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<RevokeApiKey>| api_keys::revoke(call.app, &call.caller, call.id).await);
}
