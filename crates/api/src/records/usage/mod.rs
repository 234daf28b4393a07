//! Usage events, counters and spend ceilings.

mod balances;
mod ceiling;
mod counter;
mod events;
mod given_notices;
mod metered;
mod name_holders;
mod rating;
mod regrouping;
mod retention;
mod totals;
mod unchanged;

pub use balances::{MeteredBalance, counters_and_balances, save_balance};
pub use ceiling::{Ceilings, set_ceiling};
pub use counter::{Counter, quantities};
pub use events::{Seen, StoredEvent, are_stored, count_after_all, save, seen};
pub use given_notices::{Notice, record_notices};
pub use metered::{MeteredSubscription, lock_metered};
pub use name_holders::{NameHolder, domain_holders, reference_holders};
pub use rating::{counters, due_for_rating, due_subscriptions, rate_today, save_ratings};
pub use regrouping::{cost_of_periods, regroup};
pub use retention::prune;
pub use totals::{DayKey, YearKey, add_days_and_views, days, days_of_customer, yearly_use};
pub use unchanged::{Judged, count_if_unchanged};
