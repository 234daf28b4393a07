//! The steps that an invoice takes with age.

use std::marker::PhantomData;

use tariffa_domain::{calendar::Span, chasing::Chasing};
use tariffa_dto::{events::EventType, invoices::InvoiceStatus};

use crate::{
    platform::{
        batch::Batch,
        installation::Installation,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind, ids_of},
    },
    records::{
        invoices::{self, ChaseStage, InvoiceRow, pay_link},
        mail::EmailMessage,
        subscriptions::{self, SubscriptionState},
    },
    workflows::invoicing::{self, BillingTx},
};

/// One step in chasing an unpaid invoice.
pub trait ChaseStep: 'static {
    const KIND: TaskKind;

    const FROM: ChaseStage;
    const TO: ChaseStage;

    fn wait(chasing: &Chasing) -> Span;

    fn take(billing: &mut BillingTx, invoices: &mut [InvoiceRow]) -> impl Future<Output = Result<()>>;
}

pub struct Chase<S>(PhantomData<S>);

impl<S: ChaseStep> ScheduledTask for Chase<S> {
    const KIND: TaskKind = S::KIND;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        invoices::due_for_chasing(app, S::FROM, query).await
    }

    fn wait(installation: &Installation) -> Option<Span> {
        Some(S::wait(&installation.chasing))
    }
}

impl<S: ChaseStep> Batch for Chase<S> {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 200;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let customers: Vec<_> = due.iter().map(|due| due.customer_id).collect();
        let running = subscriptions::running_ids(app, &customers).await?;
        let mut billing = BillingTx::open_with(app, customers, &running).await?;
        let latest = S::wait(&billing.tx.installation.chasing).latest_start(billing.tx.today);
        let mut invoices = invoices::rows(&mut billing.tx, &ids_of(due)).await?;
        invoices.retain(|it| it.is_unpaid() && it.chase_stage == S::FROM && it.chase_date() <= latest);
        invoices.retain(|invoice| invoice.debit_on.is_none());
        for invoice in &mut invoices {
            billing.carry_if_small(invoice);
            if invoice.carried_forward {
                invoice.save(&mut billing.tx);
            }
        }
        invoices.retain(|invoice| !invoice.carried_forward);
        invoices.iter_mut().for_each(|invoice| invoice.chase_stage = S::TO);
        S::take(&mut billing, &mut invoices).await?;
        invoices.iter().for_each(|invoice| invoice.save(&mut billing.tx));
        billing.commit().await?;
        Ok(vec![(); due.len()])
    }
}

/// What not paying means for this customer's services, if anything can truly be said.
fn warning(moment: &Moment, invoice: &InvoiceRow, running: &[SubscriptionState]) -> String {
    let mut theirs = running.iter().filter(|it| it.row.customer_id == invoice.customer_id).peekable();
    let deadline = moment.installation.chasing.suspend_after.after(invoice.chase_date());
    if theirs.peek().is_none() {
        String::new()
    } else if theirs.any(|it| it.row.suspended_for_debt) {
        let link = format!("{}/account/invoices", moment.installation.public_url);
        format!(
            "\n\nYour services are suspended because of unpaid invoices. To end that, pay them:\n\n{link}"
        )
    } else if invoice.status == InvoiceStatus::Overdue && deadline > moment.today {
        format!("\n\nUnless it is paid before {deadline}, your services will be suspended.")
    } else {
        String::new()
    }
}

async fn send_reminders(
    billing: &mut BillingTx,
    invoices: &[InvoiceRow],
    subject: fn(&str) -> String,
) -> Result<()> {
    let customers: Vec<_> = invoices.iter().map(|invoice| invoice.customer_id).collect();
    let running = subscriptions::read_running(&mut billing.tx, &customers).await?;
    for invoice in invoices {
        let installation = &billing.tx.installation;
        let text = format!(
            "Invoice {} of {} has {} still to be paid. You can pay it here:\n\n{}{}",
            invoice.number,
            invoice.issued_on,
            installation.amount(invoice.balance),
            pay_link(installation, invoice),
            warning(&billing.tx, invoice, &running)
        );
        let email = EmailMessage::new(subject(&invoice.number), text).with_invoice(invoice.id);
        billing.account(invoice.customer_id)?.mail(&mut billing.tx, email);
    }
    Ok(())
}

pub struct Remind;

impl ChaseStep for Remind {
    const KIND: TaskKind = TaskKind::Remind;

    const FROM: ChaseStage = ChaseStage::ISSUED;
    const TO: ChaseStage = ChaseStage::REMINDED;

    fn wait(chasing: &Chasing) -> Span {
        chasing.remind_after
    }

    async fn take(billing: &mut BillingTx, invoices: &mut [InvoiceRow]) -> Result<()> {
        send_reminders(billing, invoices, |number| format!("Reminder: invoice {number} is unpaid")).await
    }
}

pub struct MarkOverdue;

impl ChaseStep for MarkOverdue {
    const KIND: TaskKind = TaskKind::MarkOverdue;

    const FROM: ChaseStage = ChaseStage::REMINDED;
    const TO: ChaseStage = ChaseStage::OVERDUE;

    fn wait(chasing: &Chasing) -> Span {
        chasing.overdue_after
    }

    async fn take(billing: &mut BillingTx, invoices: &mut [InvoiceRow]) -> Result<()> {
        for invoice in invoices.iter_mut() {
            invoice.status = InvoiceStatus::Overdue;
            invoice.announce(&mut billing.tx, EventType::InvoiceOverdue);
        }
        send_reminders(billing, invoices, |number| format!("Invoice {number} is overdue")).await
    }
}

pub struct Suspend;

impl ChaseStep for Suspend {
    const KIND: TaskKind = TaskKind::Suspend;

    const FROM: ChaseStage = ChaseStage::OVERDUE;
    const TO: ChaseStage = ChaseStage::SUSPENDING;

    fn wait(chasing: &Chasing) -> Span {
        chasing.suspend_after
    }

    async fn take(billing: &mut BillingTx, invoices: &mut [InvoiceRow]) -> Result<()> {
        let customers: Vec<_> = invoices.iter().map(|invoice| invoice.customer_id).collect();
        invoicing::suspend(billing, &customers).await
    }
}

/// For invoices that are owed again, and had suspended their customer. After a failure here, the
/// scheduler finds them.
pub async fn suspend_now(app: &'static App, reopened: &[InvoiceRow]) {
    let overdue = reopened.iter().filter(|invoice| invoice.chase_stage == Suspend::FROM);
    let due: Vec<_> = overdue
        .map(|invoice| Due {
            id: invoice.id.0,
            customer_id: invoice.customer_id,
            since: invoice.chase_date(),
        })
        .collect();
    if !due.is_empty()
        && let Err(error) = Chase::<Suspend>::run(app, &due).await
    {
        tracing::warn!(%error, "a suspension is left to the scheduler");
    }
}
