//! One customer tries trials, coupons, changes of plan, tiers and prepaid use at random.
//! There is no tax and no debt here: the story of mistakes has those.

mod fees;
mod offers;
mod steps;
mod story;
mod usage;

use std::{collections::BTreeSet, panic::AssertUnwindSafe};

use futures_util::{FutureExt, StreamExt, stream};

use self::story::Story;
use crate::money::seed;

const STEPS: usize = 120;

/// What the stories must have met between them.
const CASES: [&str; 11] = [
    "changed now",
    "changed back",
    "changed in a trial",
    "scheduled",
    "waited for the term's end",
    "declined",
    "withdrawn",
    "refused by the balance",
    "topped up",
    "paid again",
    "ended",
];

#[tokio::test]
async fn every_quote_is_its_invoice_and_every_day_and_unit_is_paid_for_once() {
    let count = std::env::var("TARIFFA_SIMULATION_SEEDS").map_or(4, |count| count.parse().expect("a number"));
    let plays = stream::iter(seed()..seed() + count).map(async |seed| {
        let mut story = Story::begin(seed).await;
        let is_sound = AssertUnwindSafe(story.play(STEPS)).catch_unwind().await.is_ok();
        if !is_sound {
            println!("Seed {seed} failed at the last of these steps:\n{}", story.log.join("\n"));
        }
        (seed, is_sound, story.cases)
    });
    let plays: Vec<_> = plays.buffer_unordered(3).collect().await;
    let failed: Vec<_> = plays.iter().filter(|(_, is_sound, _)| !is_sound).map(|(seed, ..)| seed).collect();
    assert!(failed.is_empty(), "these seeds failed: {failed:?}");
    let met: BTreeSet<_> = plays.into_iter().flat_map(|(.., cases)| cases).collect();
    assert!(count < 4 || met == CASES.into(), "the stories met only {met:?}");
}
