//! The shop and the customer's account.

mod account;
mod shell;
mod shop;

use leptos_router::{
    components::{ParentRoute, Route, Routes},
    path,
};
use tariffa_web::prelude::*;

fn main() {
    tariffa_web::start(session::Realm::Customer, || shell::layout(routes));
}

fn routes() -> AnyView {
    view! {
        <Routes fallback=not_found>
            <Route path=path!("/") view=shop::home::page />
            <Route path=path!("/buy") view=shop::buy::page />
            <Route path=path!("/confirm") view=shop::checkout::page />
            <Route path=path!("/login") view=account::login::login_page />
            <Route path=path!("/register") view=account::login::register_page />
            <Route path=path!("/forgot-password") view=account::password::forgot_page />
            <Route path=path!("/reset-password") view=account::password::reset_page />
            <Route path=path!("/help") view=shop::help::list_page />
            <Route path=path!("/help/:id") view=|| with_id(shop::help::article_page) />
            <ParentRoute path=path!("/account") view=account::layout>
                <Route path=path!("") view=account::overview::page />
                <Route path=path!("orders") view=account::orders::list_page />
                <Route path=path!("orders/:id") view=|| with_id(account::order::page) />
                <Route path=path!("subscriptions") view=account::subscriptions::list_page />
                <Route path=path!("subscriptions/:id") view=|| with_id(account::subscriptions::page) />
                <Route path=path!("subscriptions/:id/change") view=|| with_id(account::plan_change::page) />
                <Route path=path!("invoices") view=account::invoices::list_page />
                <Route path=path!("invoices/:id") view=|| with_id(account::invoices::page) />
                <Route path=path!("statement") view=account::invoices::statement_page />
                <Route path=path!("payments") view=account::payments::page />
                <Route path=path!("payments/:id") view=|| with_id(account::payments::return_page) />
                <Route path=path!("profile") view=account::profile::page />
                <Route path=path!("security") view=account::password::security_page />
                <Route path=path!("privacy") view=account::privacy::page />
            </ParentRoute>
        </Routes>
    }
    .into_any()
}
