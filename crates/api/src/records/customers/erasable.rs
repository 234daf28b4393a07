//! What keeps a customer from being erased.

use crate::platform::prelude::*;

pub struct Obstacles {
    pub running_service: bool,
    pub debt: bool,
    pub pending_payment: bool,
    pub unbilled_use: bool,
    pub credit: bool,
}

pub async fn obstacles_to_erasure(tx: &mut Tx, customer: CustomerId) -> Result<Obstacles> {
    Ok(query_as!(
        Obstacles,
        r#"select
            exists (select from subscriptions where customer_id = $1 and status <> 'ended')
                as "running_service!",
            exists (select from debts where customer_id = $1) as "debt!",
            exists (select from payments where customer_id = $1 and status = 'pending') as "pending_payment!",
            exists (select from overage_bills where customer_id = $1 and status not in ('sent', 'waived'))
            or exists (
                select from subscriptions s
                join usage_counters c on c.subscription_id = s.id
                join agreements a on a.id = agreement_on(s.id, c.period_start),
                    jsonb_array_elements(a.terms -> 'allowances') allowance
                where s.customer_id = $1 and allowance ->> 'meter' = c.meter
                    -- A change of plan can have made the allowance smaller.
                    and c.used > greatest(c.rated,
                        case when s.agreement_changed is null then (allowance ->> 'included')::numeric end)
            ) as "unbilled_use!",
            exists (select from customer_credits where customer_id = $1 and amount > 0) as "credit!""#,
        customer.to_sql()
    )
    .fetch_one(tx)
    .await?)
}
