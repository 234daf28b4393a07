use std::collections::BTreeSet;

use sqlx::Row;
use tariffa_domain::approval::BillStatus;
use tariffa_dto::overage::{OverageBill, OverageBillQuery};

use crate::platform::prelude::*;

const VIEW: &str = "select b.*, (select name from customers c where c.id = b.customer_id) as customer_name,
        (select a.terms ->> 'package_name' from subscriptions s join agreements a on a.id = s.agreement_id
            where s.id = b.subscription_id) as package_name
    from overage_bills b where true";

pub async fn get(db: impl Into<Db<'_>>, id: OverageBillId) -> Result<OverageBill> {
    sql(VIEW).and("b.id = $?", Some(id)).one(db).await
}

pub async fn list(app: &App, statuses: &[BillStatus], query: &OverageBillQuery) -> Result<Page<OverageBill>> {
    sql(VIEW)
        .and("b.status = any($?)", Some(statuses))
        .and("b.customer_id = $?", query.customer_id)
        .page(app, "b.id", query)
        .await
}

/// The period ends for which these subscriptions have a bill already.
pub(super) async fn billed_periods(
    tx: &mut Tx,
    subscriptions: &[Uuid],
) -> Result<BTreeSet<(SubscriptionId, Date)>> {
    let select = sql("select subscription_id, period_end from overage_bills where subscription_id = any($1)");
    Ok(select.bind(subscriptions).rows(tx).await?.iter().map(|row| (row.get(0), row.get(1))).collect())
}

impl Write for OverageBill {
    const STEPS: &'static [&'static str] = &[concat!(
        crate::insert_into!("overage_bills"),
        " on conflict (id) do update set status = excluded.status, decisions = excluded.decisions,
        invoice_id = excluded.invoice_id"
    )];
}
