//! Placing an order so that a lost answer cannot buy twice. The request and its idempotency key
//! are stored before it is sent, and are repeated as they were until the server has answered.

use serde::{Deserialize, Serialize};
use tariffa_dto::orders::{CreateOrder, NewOrder};
use tariffa_web::{
    browser::{random_key, store, stored},
    client::outcome_unknown,
    prelude::*,
};

use crate::{account::paying, shop::draft::Draft};

#[derive(Clone, Serialize, Deserialize)]
pub struct Attempt {
    key: String,
    order: NewOrder,
}

/// One for each customer, because the server knows a key only from the customer who sent it.
fn storage_key() -> String {
    let username = untrack(session::account).map(|account| account.username);
    format!("tariffa.unanswered-order.{}", username.unwrap_or_default())
}

impl Attempt {
    pub fn new(order: NewOrder) -> Self {
        Self { key: random_key(), order }
    }

    pub fn unanswered() -> Option<Self> {
        serde_json::from_str(&stored(&storage_key())?).ok()
    }

    /// Goes on to the order's page if it was placed.
    pub fn send(&self) -> Task {
        let (entry_key, request) =
            (storage_key(), api(CreateOrder).body(&self.order).idempotency_key(&self.key));
        store(&entry_key, serde_json::to_string(self).ok().as_deref());
        Task::new(async move {
            let answer = request.send().await;
            if !answer.as_ref().is_err_and(outcome_unknown) {
                store(&entry_key, None);
            }
            let order = answer?;
            Draft::discard();
            redirect(&format!("/account/orders/{}", order.id));
            paying::go_to_gateway(order.pending_payment.as_ref());
            Ok(())
        })
    }

    pub fn view(self, shown: RwSignal<Option<Self>>) -> AnyView {
        let run = move || self.send().on_problem(move |_| _ = shown.try_set(Self::unanswered()));
        let discard = |_| {
            store(&storage_key(), None);
            navigate("/account/orders");
        };
        view! {
            <Card title="We did not hear whether your order went through">
                <p>
                    "Finish it now. If it was already placed you will see it, and you will not be charged \
                     twice."
                </p>
                <div class="row">
                    <Button label="Finish my order" class="primary" run />
                    <button class="button" on:click=discard>"Leave it and see my orders"</button>
                </div>
            </Card>
        }
        .into_any()
    }
}
