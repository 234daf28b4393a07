//! The crate's one test binary.

mod amounts;
mod builders;
mod cases;
mod missing;
mod pdf;
mod random;
mod rules;
mod text;
mod validator;
