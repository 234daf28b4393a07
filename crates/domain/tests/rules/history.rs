use proptest::prelude::*;
use tariffa_domain::{calendar::add_days, history::History};
use time::macros::date;

use super::seeded;

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_latest_change_so_far_holds_in_whatever_order_they_were_made(
        days in prop::collection::vec(0..20i64, 0..8),
        asked in -1..21i64,
    ) {
        let day = |offset| add_days(date!(2027 - 01 - 01), offset);
        let mut history = History::new(None);
        for (number, offset) in days.iter().enumerate() {
            history.change(day(*offset), Some(number));
        }
        let latest = (0..days.len()).filter(|it| days[*it] <= asked).max_by_key(|it| (days[*it], *it));
        prop_assert_eq!(*history.on(day(asked)), latest);
    }
}
