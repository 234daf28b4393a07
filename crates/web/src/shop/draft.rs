//! The order that has been chosen but not placed. It lives only in this browser.

use serde::{Deserialize, Serialize};
use tariffa_dto::orders::{Order, QuoteRequest};
use tariffa_web::{
    browser::{store, stored},
    prelude::*,
};

const KEY: &str = "tariffa.draft";

#[derive(Clone, Serialize, Deserialize)]
pub struct Draft {
    pub choice: QuoteRequest,
    pub package_name: String,
    /// What the visitor saw when they chose, before any coupon, to tell them if the price has moved since.
    pub total: Money,
}

impl Draft {
    /// The same choice as an earlier order's.
    pub fn repeating(order: &Order) -> Self {
        let choice = QuoteRequest {
            package_id: order.package_id,
            term_id: order.term_id,
            option_ids: order.options.iter().map(|option| option.id).collect(),
            start_date: Some(order.start_date).filter(|date| *date > today()),
            quantity: Some(order.quantity),
            coupon: order.coupon.as_ref().and_then(|coupon| coupon.code.parse().ok()),
            country_code: None,
        };
        Self { choice, package_name: order.package_name.clone(), total: order.total + order.discount }
    }

    pub fn load() -> Option<Self> {
        serde_json::from_str(&stored(KEY)?).ok()
    }

    pub fn save(&self) {
        store(KEY, serde_json::to_string(self).ok().as_deref());
    }

    pub fn discard() {
        store(KEY, None);
    }

    /// The page on which the choice can be changed.
    pub fn buy_url(&self) -> String {
        format!("/buy?package={}", self.choice.package_id)
    }
}
