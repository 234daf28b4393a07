mod store;

pub use store::{
    Upcoming, add_progress, finish_run, first_upcoming, next_invoice_date, runs, start_run, upcoming,
};
