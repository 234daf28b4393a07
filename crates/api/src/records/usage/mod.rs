mod ceiling;
mod counter;
mod retention;
mod store;

pub use ceiling::{Ceilings, set};
pub use counter::{Counter, MeteredSubscription, quantities};
pub use retention::prune;
pub use store::{
    DayKey, Seen, StoredEvent, add_days_and_views, count_after_all, counters, days, due_for_rating, lock,
    rate_today, record_notices, save, save_ratings, seen, yearly_use,
};
