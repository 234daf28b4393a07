//! The customers who show coupons, trials, changes of plan, prepaid use and contracts.

use serde_json::{Value, json};
use tariffa_domain::calendar::add_months;
use tariffa_dto::{catalog::Package, orders::NewStaffOrder};

use super::{
    setup::request,
    stories::Stories,
    trade::{Trade, WEEKS},
};
use crate::{
    platform::{http::Operation, prelude::*},
    records::{catalog, coupons},
    workflows::{
        checkout::{self, Buyer},
        prepaid,
    },
};

pub struct PricingStories {
    sales: Caller,
    customer: CustomerId,
    office: SubscriptionId,
}

fn package<'a>(trade: &'a Trade, name: &str) -> Result<&'a Package> {
    trade.shop.packages.get(name).ok_or_else(Error::not_found)
}

/// `fields` with the package and its first term.
fn choosing(package: &Package, mut fields: Value) -> Value {
    (fields["package_id"], fields["term_id"]) = (json!(package.id), json!(package.terms[0].id));
    fields
}

impl PricingStories {
    pub async fn begin(trade: &mut Trade, stories: &Stories) -> Result<Self> {
        let app = trade.app;
        for coupon in [
            json!({ "code": "WELCOME20", "percent_off": "20", "months": 3 }),
            json!({ "code": "FIVEOFF", "amount_off": "5.00", "max_redemptions": 100 }),
        ] {
            coupons::create(app, &stories.sales, new_id(), request(coupon)?).await?;
        }
        let home = [
            package(trade, "Mobile Essential")?.id,
            package(trade, "Home Fibre")?.id,
            package(trade, "All Inclusive")?.id,
        ];
        for own in home {
            let others: Vec<_> = home.iter().filter(|other| **other != own).collect();
            catalog::packages::update(
                app,
                &Caller::Command,
                own,
                request(json!({ "changes_to_ids": others }))?,
            )
            .await?;
        }
        let office = trade.customer(None, true).await?;
        let order =
            trade.buy(office, "Office Lines", json!({ "quantity": 4, "coupon": "WELCOME20" })).await?;
        let office = order.subscription_id.ok_or_else(Error::not_found)?;
        Ok(Self { sales: stories.sales.clone(), customer: stories.customer, office })
    }

    pub async fn continue_in(&self, week: i64, trade: &mut Trade) -> Result<()> {
        match week {
            10 => self.resize_office(trade, 9, "now").await,
            16 => self.agree_a_contract(trade).await,
            20 => self.resize_office(trade, 7, "now").await,
            23 => self.start_prepaid(trade).await,
            WEEKS => {
                let newcomer = trade.customer(None, false).await?;
                trade.buy(newcomer, "Texts Prepaid", json!({ "coupon": "FIVEOFF" })).await?;
                self.resize_office(trade, 12, "period_end").await
            }
            _ => Ok(()),
        }
    }

    async fn resize_office(&self, trade: &Trade, quantity: u32, when: &str) -> Result<()> {
        let change = request(choosing(
            package(trade, "Office Lines")?,
            json!({ "quantity": quantity, "when": when }),
        ))?;
        checkout::request_change(trade.app, &self.sales, self.office, new_id(), &change).await.map(drop)
    }

    async fn agree_a_contract(&self, trade: &mut Trade) -> Result<()> {
        let (app, customer) = (trade.app, trade.customer(None, true).await?);
        let agreed = json!({ "monthly_fee": "195.00", "ends_on": add_months(app.moment().await?.today, 30) });
        let order = json!({ "customer_id": customer, "payment_method": "sandbox_ok", "agreed": agreed });
        let order: NewStaffOrder = request(choosing(package(trade, "Leased Line")?, order))?;
        let buyer = Buyer::through_staff(app, &self.sales, &order).await?;
        checkout::place_order(app, buyer, Operation { id: new_id(), resumed: false }, order.into())
            .await
            .map(drop)
    }

    async fn start_prepaid(&self, trade: &mut Trade) -> Result<()> {
        let order = trade.buy(self.customer, "Texts Prepaid", json!({})).await?;
        let automatic = request(json!({ "below": "5.00", "amount": "15.00", "monthly_cap": "45.00" }))?;
        let subscription = order.subscription_id.ok_or_else(Error::not_found)?;
        prepaid::set_standing_order(trade.app, self.customer, subscription, Some(automatic)).await
    }
}
