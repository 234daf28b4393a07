//! Which payment paid what.
//!
//! It is worked out from today's figures, and not stored. A payment is in the debt that it was made
//! for, as far as that is still paid. All other money filled the remaining debts, oldest money and
//! oldest debt first, because that is how credit is spent.

use crate::money::Money;

/// What is left of one payment after its refunds and reversals.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Receipt {
    pub amount: Money,
    /// The debt that it was made for, with as much as that debt took of it then.
    pub made_for: Option<Allocation>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Allocation {
    /// A position in the list of debts.
    pub debt: usize,
    pub amount: Money,
}

/// Where the money of `receipts[wanted]` is, in the order in which it was spent. `paid` has what is
/// paid on each debt and, last, what is unspent. Both lists are oldest first.
pub fn trace(receipts: &[Receipt], paid: &[Money], wanted: usize) -> Vec<Allocation> {
    let mut unexplained = paid.to_vec();
    let mut unplaced: Vec<_> = receipts.iter().map(|receipt| receipt.amount.max(Money::ZERO)).collect();
    let mut found = Vec::new();
    let mut place = |receipt: usize, debt: usize, most: Money| {
        let amount = most.min(unplaced[receipt]).min(unexplained[debt]);
        unplaced[receipt] -= amount;
        unexplained[debt] -= amount;
        if receipt == wanted && amount.is_positive() {
            found.push(Allocation { debt, amount });
        }
        unplaced[receipt]
    };
    for (index, receipt) in receipts.iter().enumerate() {
        if let Some(own) = receipt.made_for {
            place(index, own.debt, own.amount);
        }
    }
    let mut debt = 0;
    for index in 0..=wanted {
        while debt < paid.len() && place(index, debt, paid[debt]).is_positive() {
            debt += 1;
        }
    }
    found
}

/// How much each debt gives up when `amount` of `receipts[wanted]` leaves: first that payment's own
/// money, what it paid last before what it paid first, and then any other, newest first. They add
/// up to less than `amount` only if there is no more.
pub fn take_back(receipts: &[Receipt], paid: &[Money], wanted: usize, amount: Money) -> Vec<Money> {
    let any = paid.iter().enumerate().map(|(debt, &amount)| Allocation { debt, amount });
    let (mut taken, mut left) = (vec![Money::ZERO; paid.len()], amount);
    for Allocation { debt, amount } in trace(receipts, paid, wanted).into_iter().rev().chain(any.rev()) {
        let part = left.min(amount).min(paid[debt] - taken[debt]);
        taken[debt] += part;
        left -= part;
    }
    taken
}
