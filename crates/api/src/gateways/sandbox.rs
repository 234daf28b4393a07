//! A gateway for trying things out. Like a real one it keeps its own record, committed apart
//! from Tariffa's, so a crash between the two is as real here as anywhere.

use std::{collections::HashMap, time::Duration};

use futures_util::future::LocalBoxFuture;
use tariffa_domain::{currency::Currency, wire_enum};
use tariffa_dto::{
    common::PageQuery,
    payments::{Channel, PaymentKind, PaymentMethod, SandboxCharge},
};

use crate::{
    gateways::payment_gateway::{Decline, Gateway, Outcome},
    platform::{
        batch::{self, Batch},
        prelude::*,
    },
    records::{
        payment_methods::{PaymentSource, SavedMethod},
        payments::PaymentRow,
    },
};

wire_enum!(Verdict {
    Succeeded = "succeeded" "Succeeded",
    Declined = "declined" "The test card was declined.",
    HardDeclined = "hard_declined" "The test card is reported lost.",
    NeverArrived = "never_arrived" "The gateway never received the request.",
});

pub struct Sandbox;

pub fn method(method: PaymentMethod) -> SavedMethod {
    SavedMethod {
        channel: Channel::Sandbox,
        token: method.as_str().to_owned(),
        label: method.label().to_owned(),
    }
}

fn method_of(payment: &PaymentRow) -> Option<PaymentMethod> {
    payment.method.as_deref()?.parse().ok()
}

impl Gateway for Sandbox {
    fn submit_timeout(&self) -> Duration {
        Duration::from_secs(5)
    }

    fn concurrency(&self) -> usize {
        Self::CAPACITY
    }

    fn pace(&self) -> Duration {
        Duration::ZERO
    }

    fn minimum_charge(&self, _currency: Currency) -> Money {
        Money::ZERO
    }

    fn submit<'a>(
        &'a self,
        app: &'static App,
        payment: &'a PaymentRow,
    ) -> LocalBoxFuture<'a, Result<Outcome>> {
        Box::pin(async move {
            let timed_out = Outcome::Unknown { reason: "The gateway did not answer in time.".to_owned() };
            match method_of(payment) {
                Some(PaymentMethod::SandboxDecline) => record(app, payment, Verdict::Declined).await,
                Some(PaymentMethod::SandboxHardDecline) => record(app, payment, Verdict::HardDeclined).await,
                Some(PaymentMethod::SandboxTimeoutPaid) => {
                    record(app, payment, Verdict::Succeeded).await.and(Ok(timed_out))
                }
                Some(PaymentMethod::SandboxTimeoutUnpaid) => Ok(timed_out),
                _ => record(app, payment, Verdict::Succeeded).await,
            }
        })
    }

    /// Recording "never arrived" is what stops a request that is still on its way.
    fn inquire<'a>(
        &'a self,
        app: &'static App,
        payment: &'a PaymentRow,
        _: bool,
    ) -> LocalBoxFuture<'a, Result<Outcome>> {
        Box::pin(record(app, payment, Verdict::NeverArrived))
    }
}

/// The first verdict recorded for an attempt stands.
async fn record(app: &'static App, payment: &PaymentRow, result: Verdict) -> Result<Outcome> {
    let PaymentRow { id, customer_id, kind, amount, refund_of, created_at, .. } = *payment;
    let operation = Operation { id, customer_id, kind, amount, refund_of, result, created_at };
    let verdict = batch::submit::<Sandbox>(app, operation).await?;
    let reason = verdict.label().to_owned();
    Ok(match verdict {
        Verdict::Succeeded => Outcome::Succeeded { method: method_of(payment).map(method) },
        Verdict::Declined => Outcome::Declined { kind: Decline::Soft, reason },
        Verdict::HardDeclined => Outcome::Declined { kind: Decline::Method, reason },
        Verdict::NeverArrived => Outcome::NotSent { reason },
    })
}

pub struct Operation {
    id: PaymentId,
    customer_id: CustomerId,
    kind: PaymentKind,
    amount: Money,
    refund_of: Option<PaymentId>,
    result: Verdict,
    created_at: Timestamp,
}

impl Batch for Sandbox {
    type Input = Operation;
    type Output = Verdict;

    const CAPACITY: usize = 256;

    async fn run(app: &'static App, operations: &[Operation]) -> Result<Vec<Verdict>> {
        let rows = query!(
            r#"insert into sandbox_operations (id, customer_id, kind, amount, refund_of, result, created_at)
            select distinct on (1) * from unnest(
                $1::uuid[], $2::uuid[], $3::text[], $4::numeric[], $5::uuid[], $6::text[], $7::timestamptz[])
            order by 1
            on conflict (id) do update set result = sandbox_operations.result
            returning id, result as "result: Verdict""#,
            &column(operations, |it| it.id.0),
            &column(operations, |it| it.customer_id.0),
            &column(operations, |it| it.kind.to_sql()),
            &column(operations, |it| it.amount.to_sql()),
            column(operations, |it| it.refund_of) as _,
            &column(operations, |it| it.result.to_sql()),
            &column(operations, |it| it.created_at.to_sql())
        )
        .fetch_all(app)
        .await?;
        let verdicts: HashMap<PaymentId, Verdict> = rows.iter().map(|row| (row.id, row.result)).collect();
        operations
            .iter()
            .map(|operation| verdicts.get(&operation.id).copied().ok_or_else(Error::not_found))
            .collect()
    }
}

/// For an order with nothing to charge now, whose later invoices still need a method. Only a test
/// method can be new then: a card has a token once it is saved, and not before.
pub fn test_method(source: &PaymentSource) -> Option<SavedMethod> {
    let token = source.token.as_deref().filter(|_| source.channel == Channel::Sandbox)?;
    token.parse().ok().map(method)
}

pub async fn charges(app: &App, query: &PageQuery) -> Result<Page<SandboxCharge>> {
    let paging = Paging::of(query)?;
    let rows = query_as!(
        SandboxCharge,
        r#"select id, customer_id, amount, created_at,
            (select username from customers c where c.id = o.customer_id),
            (select coalesce(sum(amount), 0) from sandbox_operations r
                where r.refund_of = o.id and r.result = 'succeeded') as "refunded!: Money"
        from sandbox_operations o where kind = 'charge' and result = 'succeeded' and id < $1
        order by id desc limit $2"#,
        paging.before,
        paging.limit()
    );
    Ok(paging.page(rows.fetch_all(app).await?, |row| row.id))
}
