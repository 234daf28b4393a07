//! The server's records beside the model's.

use std::{collections::BTreeMap, fmt::Debug};

use tariffa_e2e::{Server, Value, text};
use time::Date;

use super::{
    model::{Cents, OrderState, invoice_name},
    person::{Person, day},
};
use crate::money::cents;

impl Person {
    pub fn compare(&mut self) {
        self.compare_invoices();
        self.compare_money();
        self.compare_orders();
        self.compare_subscriptions();
        self.compare_mail();
    }

    fn compare_invoices(&self) {
        let found = self.records.invoices.iter().map(|it| {
            let lines: Vec<_> =
                it["lines"].as_array().unwrap().iter().map(|line| cents(&line["amount"])).collect();
            let [total, tax, paid, written_off, balance] =
                ["total", "tax", "paid", "written_off", "balance"].map(|field| cents(&it[field]));
            let charge_on = it["charge_on"].is_string().then(|| day(&it["charge_on"]));
            (day(&it["issued_on"]), lines, (total, tax), [paid, written_off, balance], charge_on)
        });
        let expected = self.account.invoices.iter().map(|it| {
            (
                it.issued_on,
                it.lines.clone(),
                it.total_and_tax(),
                [it.paid, it.written_off, it.balance()],
                it.charge_on,
            )
        });
        same("invoices", found, expected);
    }

    fn compare_money(&self) {
        let (records, account) = (&self.records, &self.account);
        let found = records.payments.iter().map(|it| {
            let left = cents(&it["amount"]) - cents(&it["refunded"]) - cents(&it["reversed"]);
            (day(&it["created_at"]), text(&it["kind"]), cents(&it["amount"]), left)
        });
        same("payments", found, account.payments.iter().map(|it| (it.date, it.kind, it.amount, it.left)));
        let found =
            records.statement.iter().map(|it| (day(&it["date"]), text(&it["kind"]), cents(&it["amount"])));
        let expected = account.statement.iter().map(|it| (it.date, it.kind, it.amount));
        same("statement", sorted(found), sorted(expected));
        let kept = account.open_order().map_or(0, |order| account.orders[order].kept());
        let found = ["credit", "reserved_credit"].map(|field| cents(&records.customer[field]));
        same("credit", found, [account.credit + kept, kept]);
    }

    fn compare_orders(&self) {
        let found =
            self.records.orders.iter().map(|it| (text(&it["status"]), it["bank_transfer"]["amount"].clone()));
        let found = found.map(|(status, amount)| (status, amount.is_string().then(|| cents(&amount))));
        let expected = self.account.orders.iter().map(|it| match it.state {
            OrderState::Open => {
                (if it.rejected { "rejected" } else { "waiting" }, Some(it.short_of(it.asked)))
            }
            OrderState::Paid { .. } => ("paid", None),
            OrderState::Cancelled => ("cancelled", None),
        });
        same("orders", found, expected);
    }

    fn compare_subscriptions(&self) {
        let found = self
            .records
            .subscriptions
            .iter()
            .map(|it| (text(&it["status"]), day(&it["starts_on"]), day(&it["ends_on"])));
        let expected = self.account.subscriptions.iter().map(|it| {
            let status = match it {
                _ if it.ended => "ended",
                _ if it.start > self.account.today => "scheduled",
                _ if it.suspended_for_debt || it.suspended_by_staff => "suspended",
                _ => "active",
            };
            (status, it.start, it.ends_on)
        });
        same("subscriptions", found, expected);
        assert_eq!(self.records.customer["suspended_for_debt"], self.account.is_suspended());
    }

    /// Each mail must say what was true in the model at the time, and none may be missing.
    fn compare_mail(&mut self) {
        let mut letters = std::mem::take(&mut self.account.letters);
        letters.retain(|_| !self.account.erased);
        for mail in &self.records.mail {
            let mut words = format!("{} {}", text(&mail["subject"]), text(&mail["body"])).replace('\n', " ");
            for (index, invoice) in self.records.invoices.iter().enumerate() {
                words = words.replace(text(&invoice["number"]), &invoice_name(index));
            }
            let Some(position) = letters.iter().position(|letter| letter.matches(&words)) else {
                panic!("this mail is not true: {words}\nThese would be: {letters:?}")
            };
            letters.remove(position);
        }

        letters.retain(|letter| !letter.optional);
        assert!(letters.is_empty(), "these mails are missing: {letters:?}");
    }
}

/// The gateway took what the model's customers paid by card, and nothing else.
pub async fn compare_charges(server: &Server, people: &[&Person]) {
    let charges = server.charges().await;
    let found =
        charges.iter().map(|it| (text(&it["customer_id"]), day(&it["created_at"]), cents(&it["amount"])));
    let expected = people.iter().flat_map(|person| {
        let by_card = person.account.payments.iter().filter(|payment| payment.by_card);
        by_card.map(|payment| (person.client.id.as_str(), payment.date, payment.amount))
    });
    same("charges", sorted(found), sorted(expected));
}

/// `months` are those of the revenue report.
pub fn compare_revenue(months: &[Value], people: &[&Person]) {
    let mut expected = BTreeMap::<Date, [Cents; 4]>::new();
    for entry in people.iter().flat_map(|person| &person.account.statement) {
        let [net, tax, collected, written_off] =
            expected.entry(entry.date.replace_day(1).unwrap()).or_default();
        match entry.kind {
            "invoice" | "credit_note" => (*net, *tax) = (*net + entry.amount - entry.tax, *tax + entry.tax),
            "write_off" | "write_off_reversal" => *written_off -= entry.amount,
            _ => *collected -= entry.amount,
        }
    }
    let figures =
        |month: &Value| ["net", "tax", "collected", "written_off"].map(|field| cents(&month[field]));
    let expected = months.iter().map(|month| expected.remove(&day(&month["month"])).unwrap_or_default());
    same("revenue", months.iter().map(figures), expected);
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<_> = items.collect();
    items.sort();
    items
}

#[track_caller]
fn same<T: PartialEq + Debug>(
    what: &str,
    server: impl IntoIterator<Item = T>,
    model: impl IntoIterator<Item = T>,
) {
    let (mut server, mut model) = (server.into_iter(), model.into_iter());
    for index in 0.. {
        match (server.next(), model.next()) {
            (None, None) => return,
            (found, expected) => {
                assert_eq!(found, expected, "{what}, number {index}: the server's, then the model's")
            }
        }
    }
}
