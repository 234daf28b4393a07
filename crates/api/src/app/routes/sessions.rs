//! Logging in and out, and passwords.

use tariffa_dto::sessions::{
    ChangePassword, ChangeStaffPassword, CreateSession, CreateStaffSession, EndAllSessions, EndSession,
    EndStaffSession, RefreshSession, RefreshStaffSession, RequestPasswordReset, ResetPassword, Session,
};

use super::cookies;
use crate::{
    platform::{auth::tokens::Audience, prelude::*},
    records::sessions,
    workflows::accounts,
};

pub fn routes(api: &mut Api) {
    api.route(create_session)
        .route(create_staff_session)
        .route(refresh_session)
        .route(refresh_staff_session)
        .route(end_session)
        .route(end_staff_session)
        .route(end_all_sessions)
        .route(change_password)
        .route(change_staff_password)
        .route(request_password_reset)
        .route(reset_password);
}

async fn create_session(call: Call<CreateSession>) -> Result<Session> {
    let opened = accounts::log_in_customer(call.app, &call.client(), &call.body).await?;
    Ok(cookies::hand_over(&call, opened))
}

async fn create_staff_session(call: Call<CreateStaffSession>) -> Result<Session> {
    let opened = accounts::log_in_staff(call.app, &call.client(), &call.body).await?;
    Ok(cookies::hand_over(&call, opened))
}

async fn refresh_session(call: Call<RefreshSession>) -> Result<Session> {
    cookies::refresh(&call, Audience::Customer).await
}

async fn refresh_staff_session(call: Call<RefreshStaffSession>) -> Result<Session> {
    cookies::refresh(&call, Audience::Staff).await
}

async fn end_session(call: Call<EndSession>) -> Result<()> {
    cookies::log_out(&call, Audience::Customer).await
}

async fn end_staff_session(call: Call<EndStaffSession>) -> Result<()> {
    cookies::log_out(&call, Audience::Staff).await
}

async fn end_all_sessions(call: Call<EndAllSessions>) -> Result<()> {
    sessions::end_all(call.app, call.caller.id(), None).await
}

async fn change_password(call: Call<ChangePassword>) -> Result<()> {
    accounts::change_password(call.app, &call.caller, &call.body).await
}

async fn change_staff_password(call: Call<ChangeStaffPassword>) -> Result<()> {
    accounts::change_password(call.app, &call.caller, &call.body).await
}

async fn request_password_reset(call: Call<RequestPasswordReset>) -> Result<()> {
    accounts::request_reset(call.app, &call.client(), &call.body.email).await
}

async fn reset_password(call: Call<ResetPassword>) -> Result<()> {
    accounts::reset_password(call.app, &call.body).await
}
