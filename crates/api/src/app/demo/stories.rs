//! The customers who give each staff page something to show.

use serde_json::json;
use tariffa_domain::{
    approval::{BillAction, BillStatus},
    calendar::add_days,
    kinds::Role,
};
use tariffa_dto::{invoices::Invoice, overage::OverageBillQuery, payments::PaymentMethod};

use super::{
    setup::{self, CUSTOMER, PASSWORD, request},
    trade::{Trade, WEEKS},
};
use crate::{
    platform::prelude::*,
    records::overage_bills,
    workflows::{accounts, billing_run, checkout, collection, corrections, domain_changes, overage},
};

pub struct Stories {
    finance: Caller,
    success: Caller,
    pub sales: Caller,
    /// The one whose login is printed.
    pub customer: CustomerId,
    leaver: Option<SubscriptionId>,
}

/// The way of a bill from draft to sent.
const CHAIN: [BillAction; 4] =
    [BillAction::Approve, BillAction::Approve, BillAction::Approve, BillAction::Send];

impl Stories {
    pub async fn begin(trade: &mut Trade) -> Result<Self> {
        let app = trade.app;
        let customer = trade.customer(Some((CUSTOMER, PASSWORD)), false).await?;
        trade.buy(customer, "All Inclusive", json!({ "spend_ceiling": "20.00" })).await?;
        let hosted = trade.buy(customer, "Web Starter", json!({})).await?;
        if let Some(subscription) = hosted.subscription_id {
            domain_changes::add(app, &Caller::Guest, subscription, new_id(), "sample-blog.example").await?;
        }
        for _ in 0..2 {
            let metered = trade.customer(None, true).await?;
            accounts::customer_changes::update(
                app,
                &Caller::Command,
                metered,
                request(json!({ "requires_overage_approval": true }))?,
            )
            .await?;
            trade.buy(metered, "API Growth", json!({})).await?;
        }
        stop_paying(trade, PaymentMethod::BankTransfer).await?;
        let leaver = trade.customer(None, true).await?;
        Ok(Self {
            leaver: trade.buy(leaver, "Web Starter", json!({})).await?.subscription_id,
            finance: setup::add_staff(app, Role::Finance).await?,
            success: setup::add_staff(app, Role::CustomerSuccess).await?,
            sales: setup::add_staff(app, Role::Sales).await?,
            customer,
        })
    }

    pub async fn continue_in(&self, week: i64, trade: &mut Trade) -> Result<()> {
        let app = trade.app;
        match week {
            12 => self.invoice_and_credit_a_visit(app).await?,
            21 => self.take_a_transfer(trade).await?,
            24 => self.correct_a_transfer(trade).await?,
            30 => self.write_off_a_debt(trade).await?,
            27 => stop_paying(trade, PaymentMethod::SandboxDecline).await?,
            WEEKS => {
                if let Some(subscription) = self.leaver {
                    billing_run::end_subscription(app, &self.finance, subscription, "The shop has closed.")
                        .await?;
                }
                leave_orders_unpaid(trade).await?;
            }
            _ => {}
        }
        self.work_the_bills(app, week == WEEKS).await
    }

    async fn invoice_and_credit_a_visit(&self, app: &'static App) -> Result<()> {
        let lines = json!([
            { "description": "Engineer's visit", "unit_price": "60.00" },
            { "description": "Replacement router", "unit_price": "79.00" },
        ]);
        let new = request(json!({ "customer_id": self.customer, "lines": lines }))?;
        let invoice = corrections::issue_one_off(app, &self.finance, new_id(), &new).await?;
        let credit =
            request(json!({ "reason": "The router was under warranty.", "lines": [{ "index": 1 }] }))?;
        corrections::credit_invoice(app, &self.finance, invoice.id, new_id(), &credit).await.map(drop)
    }

    async fn take_a_transfer(&self, trade: &mut Trade) -> Result<()> {
        let customer = trade.customer(None, true).await?;
        let order = trade.buy(customer, "Web Starter", json!({ "payment_method": "bank_transfer" })).await?;
        let money = request(json!({ "amount": order.due_now, "note": "Sample bank statement 21" }))?;
        corrections::record_for_order(trade.app, &self.finance, order.id, new_id(), money).await.map(drop)
    }

    async fn invoice_a_visit(&self, trade: &mut Trade) -> Result<Invoice> {
        let customer = trade.customer(None, false).await?;
        let lines = json!([{ "description": "Engineer's visit", "unit_price": "60.00" }]);
        let new = request(json!({ "customer_id": customer, "lines": lines }))?;
        corrections::issue_one_off(trade.app, &self.finance, new_id(), &new).await
    }

    async fn correct_a_transfer(&self, trade: &mut Trade) -> Result<()> {
        let (app, invoice, mistyped) = (trade.app, self.invoice_a_visit(trade).await?, new_id());
        let money = |amount: Money| request(json!({ "amount": amount, "note": "Sample bank statement 24" }));
        corrections::record_for_invoice(
            app,
            &self.finance,
            invoice.id,
            mistyped,
            money(invoice.total.times(10))?,
        )
        .await?;
        let reversal = request(json!({ "reason": "Typed with a zero too many." }))?;
        corrections::reverse_by_staff(app, &self.finance, mistyped, new_id(), reversal).await?;
        corrections::record_for_invoice(app, &self.finance, invoice.id, new_id(), money(invoice.total)?)
            .await
            .map(drop)
    }

    async fn write_off_a_debt(&self, trade: &mut Trade) -> Result<()> {
        let invoice = self.invoice_a_visit(trade).await?;
        corrections::write_off(trade.app, &self.finance, invoice.id, "The customer has gone out of business.")
            .await
            .map(drop)
    }

    /// Sends all but the newest four bills, one of them waived. At the end, those four wait at one step each.
    async fn work_the_bills(&self, app: &'static App, at_end: bool) -> Result<()> {
        let drafts =
            overage_bills::list(app, &[BillStatus::Draft], &OverageBillQuery::default()).await?.items;
        let waived =
            overage_bills::list(app, &[BillStatus::Waived], &OverageBillQuery::default()).await?.items;
        let people = [&self.finance, &self.success, &self.sales, &self.finance];
        for (age, bill) in drafts.iter().enumerate().filter(|(age, _)| at_end || *age >= CHAIN.len()) {
            let waive = waived.is_empty() && age == CHAIN.len();
            for (person, action) in people.into_iter().zip(CHAIN).take(if waive { 1 } else { age }) {
                overage::decide(app, person, bill.id, action, None).await?;
            }
            if waive {
                let reason = Some("A fault of ours caused repeated requests.".to_owned());
                overage::decide(app, &self.success, bill.id, BillAction::Waive, reason).await?;
            }
        }
        Ok(())
    }
}

/// A monthly customer who pays once, and then switches to `method`.
async fn stop_paying(trade: &mut Trade, method: PaymentMethod) -> Result<()> {
    let customer = trade.customer(None, false).await?;
    trade.buy(customer, "Home Fibre", json!({})).await?;
    collection::choose_method(trade.app, customer, method).await
}

async fn leave_orders_unpaid(trade: &mut Trade) -> Result<()> {
    for more_declines in [0, 2] {
        let customer = trade.customer(None, false).await?;
        let order =
            trade.buy(customer, "Mobile Essential", json!({ "payment_method": "sandbox_decline" })).await?;
        for _ in 0..more_declines {
            let again = request(json!({ "payment_method": "sandbox_decline" }))?;
            checkout::pay_order(trade.app, customer, order.id, new_id(), again).await?;
        }
    }
    let (customer, today) = (trade.customer(None, false).await?, trade.app.moment().await?.today);
    trade.buy(customer, "Home Fibre", json!({ "payment_method": "bank_transfer" })).await?;
    trade.buy(customer, "Mobile Essential", json!({ "start_date": add_days(today, 10) })).await.map(drop)
}
