//! Who is logged in. The access token lives only in memory; the refresh cookie brings it back.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use futures_util::lock::Mutex;
use leptos::prelude::*;
use tariffa_domain::kinds::Role;
use tariffa_dto::{
    common::Problem,
    endpoint::Endpoint,
    sessions::{EndSession, EndStaffSession, RefreshSession, RefreshStaffSession, Session},
};

use super::{
    Task, api,
    transport::{parse, problem},
};
use crate::browser::{store, stored};

#[derive(Clone, Copy)]
pub enum Realm {
    Customer,
    Staff,
}

#[derive(Clone, PartialEq)]
pub struct Account {
    pub username: String,
    pub roles: Vec<Role>,
}

#[derive(Clone)]
struct Token {
    value: String,
    /// By the browser's clock, in milliseconds.
    renew_at: f64,
}

thread_local! {
    static REALM: Cell<Realm> = const { Cell::new(Realm::Customer) };
    static TOKEN: RefCell<Option<Token>> = const { RefCell::new(None) };
    static ACCOUNT: ArcRwSignal<Option<Account>> = ArcRwSignal::new(None);
    /// A refresh cookie works once, so only one refresh may be under way.
    static REFRESHING: Rc<Mutex<()>> = Rc::new(Mutex::new(()));
}

/// Names a flag that says a refresh is worth trying; a guest is spared a failing request.
fn logged_in_flag_key() -> &'static str {
    match REALM.get() {
        Realm::Customer => "tariffa.logged-in",
        Realm::Staff => "tariffa.staff-logged-in",
    }
}

/// Subscribes the caller to logging in and out.
pub fn account() -> Option<Account> {
    ACCOUNT.with(Get::get)
}

/// Whether the member of staff who is logged in may call the endpoint.
pub fn may<E: Endpoint>(_endpoint: E) -> bool {
    untrack(account).is_some_and(|account| const { E::ROUTE.access }.admits_staff(&account.roles))
}

pub fn begin(session: Session) {
    let renew_at = js_sys::Date::now() + f64::from(session.expires_in) * 900.0;
    TOKEN.set(Some(Token { value: session.access_token, renew_at }));
    store(logged_in_flag_key(), Some("yes"));
    set_account(Some(Account { username: session.username, roles: session.roles }));
}

/// For when the server has already ended the session.
pub fn clear() {
    TOKEN.set(None);
    store(logged_in_flag_key(), None);
    set_account(None);
}

pub fn log_out() -> Task {
    match REALM.get() {
        Realm::Customer => api(EndSession).send(),
        Realm::Staff => api(EndStaffSession).send(),
    }
    .then(|()| clear())
}

fn set_account(next: Option<Account>) {
    if untrack(account) != next {
        ACCOUNT.with(|account| account.set(next));
    }
}

pub(crate) async fn resume(realm: Realm) {
    REALM.set(realm);
    if stored(logged_in_flag_key()).is_some() {
        // Whatever went wrong, the visitor can log in again.
        _ = refresh().await;
    }
}

/// The access token, renewed first if it is about to expire.
pub(super) async fn token() -> Result<Option<String>, Problem> {
    match TOKEN.with_borrow(Clone::clone) {
        Some(token) if token.renew_at <= js_sys::Date::now() => replace_token(&token.value).await.map(Some),
        token => Ok(token.map(|token| token.value)),
    }
}

pub(super) async fn replace_token(stale: &str) -> Result<String, Problem> {
    let current = || TOKEN.with_borrow(|token| token.as_ref().map(|token| token.value.clone()));
    let username = || untrack(account).map(|account| account.username);
    let (asked_by, lock) = (username(), REFRESHING.with(Rc::clone));
    let _guard = lock.lock().await;
    if current().as_deref() == Some(stale) {
        refresh().await?;
    }
    // Another tab may have logged in as someone else, in whose name nothing must be sent.
    current().filter(|_| username() == asked_by).ok_or_else(ended)
}

async fn refresh() -> Result<(), Problem> {
    let call = match REALM.get() {
        Realm::Customer => api(RefreshSession).call,
        Realm::Staff => api(RefreshStaffSession).call,
    };
    match call.send(None).await {
        Ok(response) => parse(&response.text().await.unwrap_or_default()).map(begin),
        Err(problem) if problem.status == 401 => {
            clear();
            Err(ended())
        }
        Err(problem) => Err(problem),
    }
}

fn ended() -> Problem {
    problem(401, "session_ended", "Your session has ended. Log in again.")
}
