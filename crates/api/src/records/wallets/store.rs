//! What a transaction knows of a locked customer's money and way of paying.

use std::collections::HashMap;

use sqlx::{Row, postgres::PgRow};

use crate::{platform::prelude::*, records::invoices::ChaseStage};

pub struct Wallet {
    /// Free and reserved credit together, as the transaction found them.
    stored: Money,
    pub credit: Money,
    /// Kept for unpaid orders.
    pub reserved: Money,
    /// The saved method's token.
    pub method: Option<String>,
    /// A time-ordered id from when the customer last chose a method, or chose to have none.
    pub chosen_by: Option<Uuid>,
    /// They may have an unpaid invoice.
    pub owes: bool,
    /// When the transaction began, an invoice was old enough to suspend their services.
    pub was_suspending: bool,
}

#[derive(Serialize)]
struct CreditRow {
    customer_id: CustomerId,
    amount: Money,
}

impl Write for CreditRow {
    const STEPS: &'static [&'static str] = &[concat!(
        crate::insert_into!("customer_credits"),
        " on conflict (customer_id) do update set amount = excluded.amount"
    )];
}

impl Wallet {
    pub async fn load(tx: &mut Tx, customers: &[CustomerId]) -> Result<HashMap<CustomerId, Self>> {
        let rows = sql("select who, coalesce(k.amount, 0),
                case when k.amount > 0 then
                    (select least(coalesce(sum(amount), 0), k.amount) from reserved_credit where customer_id = who)
                    else 0 end,
                m.token, greatest(m.chosen_by, r.chosen_by),
                (select max(chase_stage) from invoices where customer_id = who and balance > 0)
            from unnest($1) who left join customer_credits k on k.customer_id = who
            left join payment_methods m on m.customer_id = who left join payment_method_removals r on r.customer_id = who")
        .bind(customers)
        .rows(tx)
        .await?;
        rows.iter().map(|row| Ok((row.try_get(0)?, Self::from_row(row)?))).collect()
    }

    fn from_row(row: &PgRow) -> Result<Self> {
        let (stored, reserved): (Money, Money) = (row.try_get(1)?, row.try_get(2)?);
        let furthest: Option<ChaseStage> = row.try_get(5)?;
        Ok(Self {
            stored,
            credit: stored - reserved,
            reserved,
            method: row.try_get(3)?,
            chosen_by: row.try_get(4)?,
            owes: furthest.is_some(),
            was_suspending: furthest == Some(ChaseStage::SUSPENDING),
        })
    }

    pub fn save(&self, tx: &mut Tx, customer_id: CustomerId) {
        let amount = self.credit + self.reserved;
        if amount != self.stored {
            tx.write(&CreditRow { customer_id, amount });
        }
    }
}
