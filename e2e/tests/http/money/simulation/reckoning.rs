//! Compares the server's documents with the model's.

use std::fmt::Debug;

use tariffa_e2e::{Server, Value};
use time::{Date, macros::format_description};

use super::{model::Cents, person::Person};
use crate::money::{Payer, assert_no_gaps, cents, text};

pub async fn compare(server: &Server, people: &[Person], today: Date) {
    let charges = server.charges().await;
    let mut invoices = Vec::new();
    for person in people {
        invoices.extend(compare_documents(person).await);
        compare_balances(person, today).await;
        let own = charges.iter().filter(|charge| charge["customer_id"] == person.client.id);
        let taken = own.map(|charge| (day(&charge["created_at"]), cents(&charge["amount"])));
        same("charges", person, taken, person.account.charges.iter().copied());
    }
    assert_no_gaps(&invoices);

    let with = |happened: fn(&Person) -> bool| people.iter().filter(|person| happened(person)).count();
    assert!(invoices.len() > 1500, "only {} invoices", invoices.len());
    assert!(with(|person| !person.account.credit_notes.is_empty()) > 20);
    assert!(with(|person| !person.account.transfers.is_empty()) > 20);
    assert!(with(|person| !person.account.unpaid().is_empty()) > 5);
    assert!(with(|person| person.was_suspended) > 5);
}

async fn compare_documents(person: &Person) -> Vec<Value> {
    let figures = |paper: &Value| (day(&paper["issued_on"]), cents(&paper["total"]), cents(&paper["tax"]));
    let invoices = person.client.invoices().await;
    let issued = invoices.iter().map(|invoice| (figures(invoice), cents(&invoice["balance"])));
    let expected = person.account.invoices.iter();
    same("invoices", person, issued, expected.map(|it| ((it.issued_on, it.total, it.tax), it.balance)));
    let notes = person.client.list("/credit-notes").await;
    same("credit notes", person, notes.iter().map(figures), person.account.credit_notes.iter().copied());
    invoices
}

async fn compare_balances(person: &Person, today: Date) {
    let account = &person.account;
    let invoices = account.invoices.iter().map(|invoice| (invoice.issued_on, "invoice", invoice.total));
    let notes = account.credit_notes.iter().map(|(date, total, _)| (*date, "credit_note", -total));
    let payments =
        account.charges.iter().chain(&account.transfers).map(|(date, paid)| (*date, "payment", -paid));
    let statement = person.client.list("/me/statement").await;
    let lines =
        statement.iter().map(|line| (day(&line["date"]), text(&line["kind"]), cents(&line["amount"])));
    same("statement", person, lines, invoices.chain(notes).chain(payments));

    let owed: Cents = account.invoices.iter().map(|invoice| invoice.balance).sum();
    let me = person.client.read("/me").await;
    let closing = statement.first().map_or(0, |line| cents(&line["balance"]));
    assert_eq!((closing, cents(&me["credit"])), (owed - account.credit, account.credit), "{me}");
    assert_eq!(me["suspended_for_debt"], account.is_suspended(today), "{me}");
}

#[track_caller]
fn same<T: Ord + Debug>(
    what: &str,
    person: &Person,
    server: impl Iterator<Item = T>,
    model: impl Iterator<Item = T>,
) {
    let (mut server, mut model): (Vec<_>, Vec<_>) = (server.collect(), model.collect());
    server.sort();
    model.sort();
    assert_eq!(server, model, "{what} of {}: the server's, then the model's", person.client.id);
}

fn day(date_or_time: &Value) -> Date {
    Date::parse(&text(date_or_time)[..10], format_description!("[year]-[month]-[day]")).unwrap()
}
