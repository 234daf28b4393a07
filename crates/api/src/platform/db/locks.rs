//! The order in which transactions lock rows, so that no two wait for each other.

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lock {
    #[default]
    Customers,
    Subscriptions,
    InvoiceNumbers,
    CreditNoteNumbers,
    SalesSummaries,
}

/// The latest kind of lock that a transaction has taken.
#[derive(Default)]
pub struct LockOrder {
    latest: Lock,
    counters: Vec<Lock>,
}

impl LockOrder {
    /// Checked in debug builds, which the tests run. In production a rare deadlock is the lesser harm.
    pub fn take(&mut self, lock: Lock) {
        // A counter is one row, so taking it again waits for nobody.
        if self.counters.contains(&lock) {
            return;
        }
        debug_assert!(self.latest <= lock, "{lock:?} must be locked before {:?}", self.latest);
        self.latest = lock;
        self.counters
            .extend(Some(lock).filter(|it| matches!(it, Lock::InvoiceNumbers | Lock::CreditNoteNumbers)));
    }
}

#[cfg(all(test, debug_assertions))]
mod tests {
    use super::*;

    #[test]
    #[should_panic(expected = "Subscriptions must be locked before CreditNoteNumbers")]
    fn a_lock_out_of_order_is_caught() {
        let mut order = LockOrder::default();
        for lock in [Lock::Customers, Lock::CreditNoteNumbers, Lock::Subscriptions] {
            order.take(lock);
        }
    }
}
