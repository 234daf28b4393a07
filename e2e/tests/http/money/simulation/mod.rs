//! Seeded stories, played against the server and against a model that shares no code with it.

mod comparison;
mod five_years;
mod invariants;
mod mistakes;
mod model;
mod person;
mod plans;
mod shop;
