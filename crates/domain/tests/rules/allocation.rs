use proptest::prelude::*;
use tariffa_domain::{
    allocation::{Allocation, Receipt, take_back, trace},
    money::Money,
};

use crate::{cents, seeded};

#[test]
fn a_payment_is_in_its_own_debt_and_its_surplus_in_the_oldest_others() {
    let own = |debt, amount| Some(Allocation { debt, amount: cents(amount) });
    let receipts = [
        Receipt { amount: cents(70), made_for: own(2, 45) },
        Receipt { amount: cents(30), made_for: own(0, 30) },
    ];
    let paid = [30, 20, 45, 5].map(cents);
    assert_eq!(take_back(&receipts, &paid, 0, cents(70)), [0, 20, 45, 5].map(cents));
    assert_eq!(take_back(&receipts, &paid, 0, cents(10)), [0, 5, 0, 5].map(cents));
    assert_eq!(take_back(&receipts, &paid, 1, cents(40)), [30, 0, 5, 5].map(cents));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn all_payments_together_explain_every_debt_exactly(
        debts in prop::collection::vec(0..500i64, 1..8),
        payments in prop::collection::vec((0..500i64, prop::option::of((0..8usize, 0..500i64))), 1..8),
    ) {
        let mut receipts: Vec<_> = payments.iter().map(|&(amount, own)| {
            let made_for =
                own.map(|(debt, amount)| Allocation { debt: debt % debts.len(), amount: cents(amount) });
            Receipt { amount: cents(amount), made_for }
        }).collect();
        receipts.push(Receipt { amount: cents(debts.iter().sum()), made_for: None });
        let paid: Vec<_> =
            debts.iter().copied().chain([payments.iter().map(|it| it.0).sum()]).map(cents).collect();
        let mut explained = vec![Money::ZERO; paid.len()];
        for (index, receipt) in receipts.iter().enumerate() {
            let found = trace(&receipts, &paid, index);
            prop_assert_eq!(found.iter().map(|it| it.amount).sum::<Money>(), receipt.amount);
            found.iter().for_each(|it| explained[it.debt] += it.amount);
        }
        prop_assert_eq!(explained, paid);
    }
}
