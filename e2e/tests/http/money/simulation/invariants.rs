//! What must hold of the server's records, whatever the model says.

use std::collections::HashMap;

use tariffa_e2e::{Value, id, text};

use super::{
    model::Cents,
    person::{Person, day},
};
use crate::money::cents;

fn sum<'a>(items: impl IntoIterator<Item = &'a Value>, field: &str) -> Cents {
    items.into_iter().map(|item| cents(&item[field])).sum()
}

fn lines(document: &Value) -> &Vec<Value> {
    document["lines"].as_array().unwrap()
}

impl Person {
    /// `credit_notes` are the whole shop's.
    pub fn check_invariants(&self, credit_notes: &[Value]) {
        self.check_credit_notes(credit_notes);
        self.check_that_money_adds_up();
        self.check_chasing();
    }

    /// A line goes by its description, which no other on its invoice has.
    fn check_credit_notes(&self, credit_notes: &[Value]) {
        for invoice in &self.records.invoices {
            let notes: Vec<_> =
                credit_notes.iter().filter(|note| note["invoice_id"] == id(invoice)).collect();
            assert_eq!(sum(notes.iter().copied(), "total"), cents(&invoice["credited"]), "{invoice}");
            let mut left = HashMap::<_, Cents>::new();
            let mut add = |line: &Value, sign: Cents| {
                let key = (line["description"].to_string(), line["period_end"].to_string());
                *left.entry(key).or_default() += sign * cents(&line["amount"]);
            };
            lines(invoice).iter().for_each(|line| add(line, 1));
            notes.iter().flat_map(|note| lines(note)).for_each(|line| add(line, -1));
            assert!(left.values().all(|left| *left >= 0), "credited beyond a line: {left:?}");
        }
    }

    fn check_that_money_adds_up(&self) {
        let records = &self.records;
        let of =
            |kind: &str| sum(records.payments.iter().filter(|payment| payment["kind"] == kind), "amount");
        let (held, credit) = (
            of("charge") + of("reinstatement") - of("refund") - of("reversal"),
            cents(&records.customer["credit"]),
        );
        assert_eq!(
            held,
            sum(&records.invoices, "paid") + credit,
            "money in less money out, then paid plus credit"
        );
        let closing = records.statement.last().map_or(0, |line| cents(&line["balance"]));
        assert_eq!(closing, sum(&records.invoices, "balance") - credit, "the statement's closing balance");
    }

    fn check_chasing(&self) {
        let (records, customer) = (&self.records, &self.records.customer);
        let (unpaid, settled): (Vec<_>, Vec<_>) =
            records.invoices.iter().partition(|it| cents(&it["balance"]) > 0);
        assert!(
            unpaid.is_empty() || customer["credit"] == customer["reserved_credit"],
            "free credit beside a debt"
        );
        for invoice in settled {
            let is_chased = ["open", "overdue"].contains(&text(&invoice["status"]))
                || !invoice["charge_on"].is_null()
                || !invoice["collection"].is_null();
            assert!(!is_chased, "a settled invoice is chased: {invoice}");
        }
        let is_old = |invoice: &&Value| {
            self.account.rules.suspend_after.after(day(&invoice["issued_on"])) <= self.account.today
        };
        assert!(
            customer["suspended_for_debt"] == false || unpaid.iter().any(is_old),
            "suspended without an old debt"
        );
        let rejected = records.orders.iter().any(|order| order["status"] == "rejected");
        assert!(customer["insolvent"] == false || rejected || !unpaid.is_empty(), "insolvent without a debt");
    }
}
