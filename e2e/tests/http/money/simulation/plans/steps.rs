//! What the customer and staff do.

use rand::prelude::*;
use rust_decimal::Decimal;
use tariffa_e2e::{Value, assert_has, id, json};
use time::Duration;

use super::{
    fees::Subscription,
    offers::{COUPONS, Plan},
    story::{Held, Story},
    usage::{Use, whole_cents},
};
use crate::money::{
    Meter, Staff, cents, decimal, event, on, simulation::model::Cents, subscription_path, with,
};

impl Story {
    pub async fn order(&mut self) {
        let plan = Plan::any(&self.offers, &mut self.random);
        let coupon = COUPONS.get(self.random.random_range(0..5)).copied();
        let offer = &self.offers[plan.package];
        let trial_days = if self.tried.insert(plan.package) { offer.trial_days } else { 0 };
        let model = Subscription::start(self.today, plan, trial_days, offer.setup_fee, coupon);
        self.note(format!("order {}: {plan:?}, {trial_days} days free, {coupon:?}", self.held.len()));

        let choice = with(plan.choice(&self.offers), json!({ "coupon": coupon.map(|it| it.code) }));
        assert_eq!(
            cents(&self.scene.ada.post("/quotes", choice.clone()).await.expect(200)["due_now"]),
            model.invoiced
        );
        let order = self
            .scene
            .ada
            .post("/orders", with(choice, json!({ "payment_method": "sandbox_ok" })))
            .await
            .expect(201);
        self.held.push(Held { order, model, used: Use::default(), scheduled: Value::Null });
    }

    /// Staff change it now, and the customer now or later.
    pub async fn change(&mut self, index: usize) {
        let (today, model) = (self.today, self.held[index].model.clone());
        let (any, own) = (Plan::any(&self.offers, &mut self.random), model.agreed().plan);
        let resized = Plan { quantity: any.quantity, has_option: any.has_option, ..own };
        let earlier = model.plan_this_morning(today);
        let plan = *[any, any, resized, earlier.unwrap_or(any), earlier.unwrap_or(any)]
            .choose(&mut self.random)
            .unwrap();
        if plan == own {
            return;
        }
        let (by_staff, method) = (
            self.random.random_bool(0.45),
            *["sandbox_ok", "sandbox_ok", "sandbox_decline"].choose(&mut self.random).unwrap(),
        );
        let when = if by_staff || self.random.random_bool(0.6) { "now" } else { "period_end" };
        let (waits, term_end) =
            (!by_staff && model.must_wait_for(plan, today), model.agreed().term(today).end);
        let day = match when {
            _ if waits => term_end,
            "now" => today,
            _ => model.billed_until().min(term_end),
        };
        self.note(format!("change {index} to {plan:?} from {day}, by staff: {by_staff}, {method}"));

        let (who, prefix) = if by_staff { (&self.scene.admin, "/staff") } else { (&self.scene.ada, "") };
        let path = format!("{prefix}{}", subscription_path(&self.held[index].order));
        let request = with(plan.choice(&self.offers), json!({ "when": when, "payment_method": method }));
        let quote = who.post(&format!("{path}/change-quotes"), request.clone()).await.expect(200);
        let send = || {
            who.post(&format!("{path}/changes"), request.clone())
                .idempotency_key(&format!("step {}", self.log.len()))
        };
        let change = send().await.expect(201);
        assert_eq!(send().await.expect(201)["id"], change["id"]);

        let (held, mut changed) = (&mut self.held[index], model.clone());
        changed.change(today, plan);
        let (credit, charge) = (changed.credited - model.credited, changed.invoiced - model.invoiced);
        let is_declined =
            !by_staff && method == "sandbox_decline" && quote["due_now"] != quote["credit_applied"];
        let (status, case) = match day == today {
            false => ("scheduled", if waits { "waited for the term's end" } else { "scheduled" }),
            true if is_declined => ("failed", "declined"),
            true if today < model.paid_from => ("applied", "changed in a trial"),
            true => ("applied", if Some(plan) == earlier { "changed back" } else { "changed now" }),
        };
        assert_has(
            &change,
            json!({
                "status": status, "effective_on": day.to_string(), "credit": quote["credit"],
                "charge": quote["charge"],
            }),
        );
        if day == today {
            assert_has(&quote, json!({ "credit": decimal(credit), "charge": decimal(charge) }));
        }
        if status == "applied" {
            held.model = changed;
        }
        (held.model.scheduled, held.scheduled) = ((day > today).then_some((day, plan)), change);
        self.cases.insert(case);
    }

    pub async fn withdraw(&mut self, index: usize) {
        if self.held[index].model.scheduled.take().is_some() {
            self.note(format!("withdraw {index}"));
            self.scene
                .ada
                .act(&format!("/changes/{}/withdraw", id(&self.held[index].scheduled)))
                .await
                .expect(200);
            self.cases.insert("withdrawn");
        }
    }

    /// Late, often, and twice.
    pub async fn report(&mut self, index: usize) {
        let (ago, units) = (self.random.random_range(-20..45).max(0), self.random.random_range(1..90));
        let day = (self.today - Duration::days(ago)).max(self.held[index].model.history[0].0);
        self.note(format!("report {units} of {index} on {day}"));
        let used =
            on(&day.to_string(), event(&self.held[index].order, &format!("step {}", self.log.len()), units));
        assert_has(&self.key.report(&[used.clone(), used]).await, json!({ "accepted": 1, "duplicates": 1 }));
        *self.held[index].used.0.entry(day).or_default() += units;
    }

    async fn balance(&self, index: usize) -> Cents {
        let path = format!("{}/balance", subscription_path(&self.held[index].order));
        cents(&self.scene.ada.read(&path).await["balance"])
    }

    pub async fn authorize(&mut self, index: usize) {
        let (today, units, balance) =
            (self.today, self.random.random_range(1..70), self.balance(index).await);
        self.note(format!("authorize {units} of {index}, with a balance of {balance}"));
        let Held { order, model, used, .. } = &mut self.held[index];
        let (is_prepaid, before) = (model.agreed().plan.tariff.is_prepaid, used.period(model, today).1);
        *used.0.entry(today).or_default() += units;
        let after = used.period(model, today).1;
        let allowed = !is_prepaid || after <= before || after <= Decimal::from(balance + whole_cents(before));
        assert_eq!(
            self.key.authorize(event(order, &format!("step {}", self.log.len()), units)).await["allowed"],
            allowed
        );
        if !allowed {
            *used.0.entry(today).or_default() -= units;
            self.cases.insert("refused by the balance");
        }
        let drawn = if allowed && is_prepaid { whole_cents(after) - whole_cents(before) } else { 0 };
        assert_eq!(self.balance(index).await, balance - drawn);
    }

    pub async fn top_up(&mut self, index: usize) {
        let (amount, balance) = (self.random.random_range(50..1500), self.balance(index).await);
        self.note(format!("top up {index} by {amount}"));
        let (held, request) =
            (&self.held[index], json!({ "amount": decimal(amount), "payment_method": "saved" }));
        let reply =
            self.scene.ada.post(&format!("{}/top-ups", subscription_path(&held.order)), request).await;
        if held.model.agreed().plan.tariff.is_prepaid {
            assert_eq!(
                (&reply.expect(201)["status"], self.balance(index).await),
                (&json!("paid"), balance + amount)
            );
            self.cases.insert("topped up");
        } else {
            reply.expect_problem(409, "not_prepaid");
        }
    }

    /// Whatever the money had paid for stays as it is.
    pub async fn reverse_and_pay_again(&mut self) {
        let payments = self.scene.ada.list("/payments").await;
        let is_whole =
            |it: &&Value| it["kind"] == "charge" && it["status"] == "succeeded" && it["reversed"] == "0.00";
        let Some(payment) = payments.iter().find(is_whole) else { return };
        self.note(format!("reverse {} and pay it again", payment["amount"]));
        self.scene.admin.reverse(payment, None).await.expect(201);
        self.scene
            .admin
            .record_on_account(&self.scene.ada, &decimal(cents(&payment["amount"])))
            .await
            .expect(201);
        self.cases.insert("paid again");
    }
}
