//! Archiving invoices some time after they were settled.

use tariffa_domain::calendar::Span;
use tariffa_dto::events::EventType;

use crate::{
    platform::{
        batch::Batch,
        installation::Installation,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind, ids_of},
    },
    records::invoices,
    workflows::invoicing::BillingTx,
};

pub struct ArchiveInvoices;

impl ScheduledTask for ArchiveInvoices {
    const KIND: TaskKind = TaskKind::ArchiveInvoice;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        invoices::due_for_archiving(app, query).await
    }

    fn wait(installation: &Installation) -> Option<Span> {
        Some(installation.chasing.archive_after)
    }
}

impl Batch for ArchiveInvoices {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 500;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let mut billing = BillingTx::open(app, due.iter().map(|due| due.customer_id)).await?;
        for mut invoice in invoices::rows(&mut billing.tx, &ids_of(due)).await? {
            if !invoice.is_unpaid() && !std::mem::replace(&mut invoice.archived, true) {
                invoice.save(&mut billing.tx);
                invoice.announce(&mut billing.tx, EventType::InvoiceArchived);
            }
        }
        billing.commit().await?;
        Ok(vec![(); due.len()])
    }
}
