//! A few customers and their clerks err and correct at random, and everything is checked after each step.

mod clerk;
mod customer;
mod metering;
mod owner;
mod story;

use std::{collections::BTreeMap, panic::AssertUnwindSafe};

use futures_util::{FutureExt, StreamExt, stream};

use self::story::Story;
use crate::money::seed;

const STEPS: usize = 160;
const AT_ONCE: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    Wait,
    Order,
    PayOrder,
    CancelOrder,
    PayInvoice,
    ChangeCard,
    ChangeRenewal,
    ChangeCeiling,
    RecordTransfer,
    Reverse,
    Refund,
    Credit,
    WriteOff,
    Reinstate,
    InvoiceByHand,
    End,
    SwitchOption,
    SuspendOrRestore,
    ChangeTax,
    MoveReference,
    ReportUse,
    RepeatUse,
    Leave,
    Erase,
}

const WEIGHTS: [(Step, u32); 24] = [
    (Step::Wait, 24),
    (Step::Order, 9),
    (Step::PayOrder, 3),
    (Step::CancelOrder, 2),
    (Step::PayInvoice, 3),
    (Step::ChangeCard, 7),
    (Step::ChangeRenewal, 4),
    (Step::ChangeCeiling, 5),
    (Step::RecordTransfer, 12),
    (Step::Reverse, 9),
    (Step::Refund, 4),
    (Step::Credit, 5),
    (Step::WriteOff, 5),
    (Step::Reinstate, 4),
    (Step::InvoiceByHand, 3),
    (Step::End, 3),
    (Step::SwitchOption, 7),
    (Step::SuspendOrRestore, 4),
    (Step::ChangeTax, 4),
    (Step::MoveReference, 7),
    (Step::ReportUse, 16),
    (Step::RepeatUse, 6),
    (Step::Leave, 1),
    (Step::Erase, 1),
];

/// Returns the steps that were taken, or nothing after printing the story up to a fault.
async fn play(seed: u64) -> Option<Vec<(Step, bool)>> {
    let mut story = Story::begin(seed).await;
    let outcome = AssertUnwindSafe(story.play(STEPS)).catch_unwind().await;
    if outcome.is_err() {
        println!("Seed {seed} failed at the last of these steps:\n{}", story.log.join("\n"));
    }
    outcome.ok()
}

#[tokio::test]
async fn the_books_stay_right_while_people_err_and_correct() {
    let count = std::env::var("TARIFFA_SIMULATION_SEEDS").map_or(3, |count| count.parse().expect("a number"));
    let plays = stream::iter(seed()..seed() + count).map(async |seed| (seed, play(seed).await));
    let (mut taken, mut while_suspended, mut failed) = (BTreeMap::<_, u32>::new(), 0, Vec::new());
    for (seed, steps) in plays.buffer_unordered(AT_ONCE).collect::<Vec<_>>().await {
        failed.extend(steps.is_none().then_some(seed));
        for (step, suspended) in steps.into_iter().flatten() {
            *taken.entry(step).or_default() += 1;
            while_suspended += u32::from(suspended);
        }
    }
    println!("Steps taken, {while_suspended} of them during a suspension: {taken:?}");
    assert!(failed.is_empty(), "these seeds failed: {failed:?}");
    assert!(
        count < 3 || (taken.len() == WEIGHTS.len() && while_suspended > 0),
        "the stories left something out"
    );
}
