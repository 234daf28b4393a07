//! What holds for every route of the OpenAPI document, and for clients written against it.

mod access;
mod bad_input;
mod clients;
mod idempotency;
mod paging;
mod routes;
mod schemathesis;
