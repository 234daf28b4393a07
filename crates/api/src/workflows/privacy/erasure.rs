//! Anonymising a customer. Issued invoices and credit notes are kept, as the law requires.
//!
//! This is the one feature that writes others' tables: a single list of where personal data lives
//! is easier to check than a dozen hooks.

use crate::{
    platform::prelude::*,
    records::{
        customers::CustomerRow,
        hosting, payment_methods,
        sessions::{end_all, void_resets},
    },
};

/// What stands in the way, and the query that finds it for the customer `$1`.
const OBSTACLES: [(&str, &str, &str); 5] = [
    ("service_running", "a subscription has not ended", "select from subscriptions where customer_id = $1 and status <> 'ended'"),
    ("money_owed", "an order or invoice is unpaid", "select from debts where customer_id = $1"),
    ("payment_pending", "a payment is in progress", "select from payments where customer_id = $1 and status = 'pending'"),
    (
        "money_owed",
        "extra use is still to be billed",
        "select from overage_bills where customer_id = $1 and status not in ('sent', 'waived')
        union all
        select from subscriptions s join usage_counters c on c.subscription_id = s.id join agreements a on a.id = s.agreement_id,
            jsonb_array_elements(a.terms -> 'allowances') allowance
        where s.customer_id = $1 and allowance ->> 'meter' = c.meter
            and c.used > greatest(c.rated, (allowance ->> 'included')::numeric)",
    ),
    ("credit_held", "it holds credit, which must be refunded first", "select from customer_credits where customer_id = $1 and amount > 0"),
];

/// Each takes the customer as `$1` and their new, anonymous name and email as `$2` and `$3`.
const ANONYMISE: [&str; 10] = [
    "update alerts set username = $2, email = $3 where customer_id = $1",
    "delete from jobs where subject_id = any(array(select id from mails where customer_id = $1 and status in ('queued', 'failed')))",
    "update mails set recipient = $3, subject = 'Erased', body = '', secret = null,
        status = case status when 'sent' then 'sent' else 'unsent' end where customer_id = $1",
    "update events set data = (data::jsonb || case
        when type like 'alert.%' then jsonb_build_object('username', $2, 'email', $3)
        when type like 'domain.%' then jsonb_build_object('name', $2 || '.invalid')
        when type like 'service.%' or type like 'option.%' then '{\"reference\": null}'
        when type = 'overage_bill.sent' then jsonb_build_object('bill', (data -> 'bill')::jsonb
            || jsonb_build_object('customer_name', $2, 'billing_address', '', 'billing_email', $3))
        else '{}' end)::json where customer_id = $1",
    "update orders set domain = null where customer_id = $1",
    // That some name was theirs is kept, so that their late usage is not taken for its next holder's.
    "update past_references set reference = '' where customer_id = $1",
    "insert into past_references select new_id(), '', id, customer_id, null, ends_on + 2
        from subscriptions where customer_id = $1 and reference is not null",
    "update subscriptions set reference = null where customer_id = $1",
    "update domains set name = $2 || '.invalid' where customer_id = $1",
    "update payments set note = null, method = null where customer_id = $1",
];

pub async fn erase(app: &'static App, caller: &Caller, id: CustomerId) -> Result<()> {
    let mut tx = app.begin().await?;
    let stored = CustomerRow::lock(&mut tx, id).await?;
    if stored.erased_at.is_some() {
        return Err(Error::conflict("customer_erased", "This customer has been erased already."));
    }
    for (code, reason, finder) in OBSTACLES {
        if sql("select exists (").push(finder).push(")").bind(id).value(&mut tx).await? {
            return Err(Error::conflict(code, format!("The account cannot be erased while {reason}.")));
        }
    }
    let cancel = sql(
        "update orders set status = 'cancelled', hold_until = null where customer_id = $1 and status = 'waiting' returning id",
    );
    let cancelled = cancel.bind(id).values(&mut tx).await?;
    hosting::release(&mut tx, &cancelled).await?;

    let name = format!("erased-{}", hex::encode(rand::random::<[u8; 8]>()));
    let email = format!("{name}@erased.invalid");
    for statement in ANONYMISE {
        sql(statement).bind(id).bind(&name).bind(&email).run(&mut tx).await?;
    }
    let blank = CustomerRow::new(id, name, email, stored.created_at);
    CustomerRow { disabled: true, erased_at: Some(tx.now), ..blank }.save(&mut tx).await?;
    payment_methods::forget(&mut tx, id).await?;
    void_resets(&mut tx, id).await?;
    end_all(&mut tx, id.0, None).await?;
    Audit::new("customer.erased", "Erased a customer").on(id).customer(id).record(&mut tx, caller);
    tx.commit().await
}
