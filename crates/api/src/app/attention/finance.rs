//! What VAT numbers, statements and direct debits leave to a person.

use tariffa_banking::sepa::target;
use tariffa_dto::operations::{AttentionItem, AttentionKind};

use super::items::{List, item};
use crate::{
    platform::prelude::*,
    records::{bank_entries, debits},
};

/// Staff hear of a debit this many business days before it is due, and of its money this many after.
const BUSINESS_DAYS: u16 = 5;

impl List {
    pub async fn vat_numbers(&mut self, app: &App) -> Result<()> {
        let rows = query!(
            "select customer_id, vat_number, failure, count(*) over () as total,
                (select verified_tax_id is not null from customers c where c.id = customer_id) as is_verified
            from vat_checks where is_current and result in ('invalid', 'unavailable') order by id limit 50"
        )
        .fetch_all(app)
        .await?;
        let items = column(&rows, |row| {
            let effect =
                if row.is_verified == Some(true) { "Its earlier check stands." } else { "Tax is charged." };
            let cause =
                format!("{} {effect}", row.failure.as_deref().unwrap_or("VIES says that it is not valid."));
            let summary = format!("The VAT number {} is not confirmed", row.vat_number);
            let item = item(AttentionKind::VatNumber, row.customer_id, summary, Some(cause));
            AttentionItem { customer_id: Some(row.customer_id), ..item }
        });
        self.add(rows.first().and_then(|row| row.total), items);
        Ok(())
    }

    pub async fn bank_entries(&mut self, app: &App) -> Result<()> {
        let summary = match bank_entries::count_needing_attention(app).await? {
            0 => return Ok(()),
            1 => "A bank entry is not matched".to_owned(),
            count => format!("{count} bank entries are not matched"),
        };
        let cause = "Until it is booked, a customer who has paid may be chased.";
        self.add_one(AttentionKind::BankEntries, summary, cause.to_owned());
        Ok(())
    }

    pub async fn direct_debits(&mut self, app: &App) -> Result<()> {
        let (today, waiting) = (app.moment().await?.today, debits::waiting(app).await?);
        if let Some(first) =
            waiting.first_on.filter(|day| *day <= target::business_days_after(today, BUSINESS_DAYS))
        {
            let summary =
                format!("Direct debits of {} wait for a batch", self.installation.amount(waiting.total));
            self.add_one(AttentionKind::DebitsDue, summary, format!("The first is announced for {first}."));
        }
        let rows = query!(
            r#"select b.id, b.reference, sum(d.amount) as "amount!: Money", count(*) over () as total
            from invoices i join debits d on d.payment_id = i.pending_payment_id
                join debit_batches b on b.id = d.batch_id
            where i.debit_on <= $1 group by b.id order by b.id limit 50"#,
            target::business_days_before(today, BUSINESS_DAYS)
        )
        .fetch_all(app)
        .await?;
        let cause = "No statement has shown this money. Its invoices are not chased meanwhile.";
        let items = column(&rows, |row| {
            let summary = format!(
                "{} of the batch {} is not confirmed",
                self.installation.amount(row.amount),
                row.reference
            );
            item(AttentionKind::DebitsUnconfirmed, row.id, summary, Some(cause.to_owned()))
        });
        self.add(rows.first().and_then(|row| row.total), items);
        self.repeated_debits(app).await
    }

    async fn repeated_debits(&mut self, app: &App) -> Result<()> {
        let rows = query!(
            r#"select b.id, b.reference, sum(again.amount) as "amount!: Money", count(*) over () as total
            from debits again join debit_batches b on b.id = again.batch_id
            where (select status from payments where id = again.payment_id) = 'pending'
                and again.invoice_id in (
                    select d.invoice_id from debit_batches c join debits d on d.batch_id = c.id
                    where c.is_cancelled and d.return_code is null
                        and (select status from payments where id = d.payment_id) = 'succeeded')
            group by b.id order by b.id limit 50"#
        )
        .fetch_all(app)
        .await?;
        let cause = "The bank has collected a cancelled batch with the same invoices. Recall this one at the \
            bank and cancel it, or its money becomes credit.";
        let items = column(&rows, |row| {
            let amount = self.installation.amount(row.amount);
            let summary = format!("The batch {} would collect {amount} a second time", row.reference);
            item(AttentionKind::DebitsRepeated, row.id, summary, Some(cause.to_owned()))
        });
        self.add(rows.first().and_then(|row| row.total), items);
        Ok(())
    }
}
