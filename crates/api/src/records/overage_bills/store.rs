use std::collections::HashMap;

use tariffa_domain::approval::BillStatus;
use tariffa_dto::overage::{OverageBill, OverageBillQuery, OverageLine};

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

#[derive(Deserialize)]
pub struct EarlierBill {
    subscription_id: SubscriptionId,
    pub period_end: Date,
    pub lines: Vec<OverageLine>,
}

impl From<&OverageBill> for EarlierBill {
    fn from(bill: &OverageBill) -> Self {
        Self { subscription_id: bill.subscription_id, period_end: bill.period_end, lines: bill.lines.clone() }
    }
}

pub async fn earlier_bills(
    tx: &mut Tx,
    subscriptions: &[Uuid],
) -> Result<HashMap<SubscriptionId, Vec<EarlierBill>>> {
    let select =
        sql("select subscription_id, period_end, lines from overage_bills where subscription_id = any($1)");
    let mut bills = HashMap::<_, Vec<_>>::new();
    for bill in select.bind(subscriptions).all::<EarlierBill>(tx).await? {
        bills.entry(bill.subscription_id).or_default().push(bill);
    }
    Ok(bills)
}

impl Write for OverageBill {
    const STEPS: &'static [&'static str] = &[concat!(
        crate::insert_into!("overage_bills"),
        " on conflict (id) do update set status = excluded.status, decisions = excluded.decisions,
        invoice_id = excluded.invoice_id"
    )];
}
