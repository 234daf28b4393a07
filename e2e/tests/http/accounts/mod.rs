//! Customers, staff, API keys and their sessions.

mod addresses;
mod customers;
mod limits;
mod sessions;
mod staff;

use tariffa_e2e::{Client, Request, json};

fn log_in(guest: &Client, path: &str, username: &str, password: &str) -> Request {
    guest.post(path, json!({ "username": username, "password": password }))
}

fn register(guest: &Client, username: &str, email: &str) -> Request {
    guest.post(
        "/customers",
        json!({ "username": username, "email": email, "password": tariffa_e2e::PASSWORD }),
    )
}
