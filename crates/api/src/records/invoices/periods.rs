//! What was issued over a stretch of days.

use crate::platform::prelude::*;

/// Without tax, and less credit notes.
pub struct DistanceSales {
    pub last_year: Money,
    pub this_year: Money,
}

/// To consumers in other member states.
pub async fn distance_sales(tx: &mut Tx) -> Result<DistanceSales> {
    Ok(query_as!(
        DistanceSales,
        r#"select coalesce(sum(net) filter (where not is_this_year), 0) as "last_year!: Money",
            coalesce(sum(net) filter (where is_this_year), 0) as "this_year!: Money"
        from (
            select issued_on >= make_date($1, 1, 1) as is_this_year,
                net - (select coalesce(sum(net), 0) from credit_notes where invoice_id = i.id) as net
            from invoices i where tax_treatment in ('eu_consumer', 'eu_consumer_under_threshold')
                and issued_on >= make_date($1 - 1, 1, 1)
        ) sales"#,
        tx.today.year()
    )
    .fetch_one(tx)
    .await?)
}

#[derive(Clone, Copy)]
pub enum DocumentId {
    Invoice(InvoiceId),
    CreditNote(CreditNoteId),
}

/// The invoices and then the credit notes of those days, each in the order of its numbers.
pub async fn issued_between(app: &App, from: Date, to: Date, most: usize) -> Result<Vec<DocumentId>> {
    let rows = query!(
        r#"select id as "id!", is_invoice as "is_invoice!" from (
            select id, serial, true as is_invoice from invoices where issued_on between $1 and $2
            union all select id, serial, false from credit_notes where issued_on between $1 and $2
            limit $3
        ) documents order by is_invoice desc, serial"#,
        from,
        to,
        most as i64
    )
    .fetch_all(app)
    .await?;
    Ok(column(rows, |row| match row.is_invoice {
        true => DocumentId::Invoice(row.id.into()),
        false => DocumentId::CreditNote(row.id.into()),
    }))
}
