//! The steps that an invoice takes with age.

use std::marker::PhantomData;

use tariffa_domain::{calendar::Span, chasing::Chasing};
use tariffa_dto::{events::EventType, invoices::InvoiceStatus};

use super::standing;
use crate::{
    invoices::{self, Books, ChaseStage, InvoiceRow, pay_link},
    notifications::Letter,
    platform::{
        batch::Batch,
        chores::{Chore, Due, ids_of},
        installation::Installation,
        prelude::*,
    },
};

/// One step in chasing an unpaid invoice.
pub trait Step: 'static {
    const NAME: &'static str;
    const PENDING: &'static str;
    const FROM: ChaseStage;
    const TO: ChaseStage;

    fn wait(chasing: &Chasing) -> Span;

    fn take(books: &mut Books, invoices: &mut [InvoiceRow]) -> impl Future<Output = Result<()>>;
}

macro_rules! unpaid_at_stage {
    ($stage:literal) => {
        concat!(
            "select id, customer_id, issued_on as since from invoices
            where balance > 0 and not carried_forward and chase_stage = ",
            $stage
        )
    };
}

pub struct Chase<S>(PhantomData<S>);

impl<S: Step> Chore for Chase<S> {
    const NAME: &'static str = S::NAME;
    const PENDING: &'static str = S::PENDING;

    fn wait(installation: &Installation) -> Span {
        S::wait(&installation.chasing)
    }
}

impl<S: Step> Batch for Chase<S> {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 200;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let mut books = Books::open(app, due.iter().map(|due| due.customer_id)).await?;
        let mut invoices = invoices::store::rows(&mut books.tx, &ids_of(due)).await?;
        // Nobody is chased for money that we hold for them.
        for invoice in invoices.iter_mut().filter(|invoice| invoice.pending_payment_id.is_none()) {
            books.pay_from_credit(invoice)?;
        }
        invoices.retain(|invoice| invoice.is_unpaid() && invoice.chase_stage == S::FROM);
        invoices.iter_mut().for_each(|invoice| invoice.chase_stage = S::TO);
        S::take(&mut books, &mut invoices).await?;
        invoices.iter().for_each(|invoice| books.tx.write(invoice));
        standing::commit(books).await?;
        Ok(vec![(); due.len()])
    }
}

fn write_about(books: &mut Books, invoice: &InvoiceRow, subject: String, warning: &str) -> Result<()> {
    let installation = &books.tx.installation;
    let text = format!(
        "Invoice {} of {} has {} still to be paid.{warning} You can pay it here:\n\n{}",
        invoice.number,
        invoice.issued_on,
        installation.amount(invoice.balance),
        pay_link(installation, invoice)
    );
    books
        .account(invoice.customer_id)?
        .mail(&mut books.tx, Letter::new(subject, text).with_invoice(invoice.id));
    Ok(())
}

pub struct Remind;

impl Step for Remind {
    const NAME: &'static str = "remind a customer of an invoice";
    const PENDING: &'static str = unpaid_at_stage!(0);
    const FROM: ChaseStage = ChaseStage::ISSUED;
    const TO: ChaseStage = ChaseStage::REMINDED;

    fn wait(chasing: &Chasing) -> Span {
        chasing.remind_after
    }

    async fn take(books: &mut Books, invoices: &mut [InvoiceRow]) -> Result<()> {
        invoices.iter().try_for_each(|invoice| {
            write_about(books, invoice, format!("Reminder: invoice {} is unpaid", invoice.number), "")
        })
    }
}

pub struct MarkOverdue;

impl Step for MarkOverdue {
    const NAME: &'static str = "mark an invoice overdue";
    const PENDING: &'static str = unpaid_at_stage!(1);
    const FROM: ChaseStage = ChaseStage::REMINDED;
    const TO: ChaseStage = ChaseStage::OVERDUE;

    fn wait(chasing: &Chasing) -> Span {
        chasing.overdue_after
    }

    async fn take(books: &mut Books, invoices: &mut [InvoiceRow]) -> Result<()> {
        for invoice in invoices {
            invoice.status = InvoiceStatus::Overdue;
            invoice.announce(&mut books.tx, EventType::InvoiceOverdue);
            let deadline = books.tx.installation.chasing.suspend_after.after(invoice.issued_on);
            let warning = format!(" Unless it is paid before {deadline}, your services will be suspended.");
            write_about(books, invoice, format!("Invoice {} is overdue", invoice.number), &warning)?;
        }
        Ok(())
    }
}

pub struct Suspend;

impl Step for Suspend {
    const NAME: &'static str = "suspend a customer for an invoice";
    const PENDING: &'static str = unpaid_at_stage!(2);
    const FROM: ChaseStage = ChaseStage::OVERDUE;
    const TO: ChaseStage = ChaseStage::SUSPENDING;

    fn wait(chasing: &Chasing) -> Span {
        chasing.suspend_after
    }

    async fn take(books: &mut Books, invoices: &mut [InvoiceRow]) -> Result<()> {
        let customers: Vec<_> = invoices.iter().map(|invoice| invoice.customer_id).collect();
        let text = format!(
            "Your services are suspended because of unpaid invoices. Paying them restores your services at once:\n\n\
            {}/account/invoices",
            books.tx.installation.public_url
        );
        standing::set_suspension(books, &customers, true, || {
            Letter::new("Your services are suspended", &text)
        })
        .await
    }
}

pub struct Archive;

impl Chore for Archive {
    const NAME: &'static str = "archive an invoice";
    const PENDING: &'static str =
        "select id, customer_id, paid_on as since from invoices where balance = 0 and not archived";

    fn wait(installation: &Installation) -> Span {
        installation.chasing.archive_after
    }
}

impl Batch for Archive {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 500;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let mut books = Books::open(app, due.iter().map(|due| due.customer_id)).await?;
        for mut invoice in invoices::store::rows(&mut books.tx, &ids_of(due)).await? {
            if !std::mem::replace(&mut invoice.archived, true) {
                books.tx.write(&invoice);
                invoice.announce(&mut books.tx, EventType::InvoiceArchived);
            }
        }
        books.commit().await?;
        Ok(vec![(); due.len()])
    }
}
