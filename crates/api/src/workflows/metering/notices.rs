//! Telling customers at 80% and 100% of an allowance or ceiling, once a period.

use tariffa_domain::{
    agreement::Allowance,
    calendar::Period,
    kinds::SubscriptionStatus,
    rating::{THRESHOLDS, exact_overage, threshold_reached},
    text::meter_label,
};
use tariffa_dto::events::{EventType, LimitKind, ThresholdEvent};

use crate::{
    platform::prelude::*,
    records::{
        agreements::UsageTerms,
        customers::Accounts,
        events::emit,
        mail::EmailMessage,
        usage::{self, Counter, MeteredSubscription, Notice, quantities},
    },
};

pub struct ThresholdCrossing<'a> {
    pub subscription: &'a MeteredSubscription,
    pub period: Period,
    /// `None` for the spend ceiling.
    pub allowance: Option<Allowance>,
    pub in_grace: bool,
    pub percent: u8,
}

impl<'a> ThresholdCrossing<'a> {
    /// Adds the thresholds that lie between a period's counters before and after a batch.
    /// `leeway` is the part of its cost that does not count against the ceiling.
    pub fn find(
        subscription: &'a MeteredSubscription,
        terms: &UsageTerms,
        counters: [&[Counter]; 2],
        leeway: Money,
        found: &mut Vec<Self>,
    ) {
        let UsageTerms { period, in_grace, ref allowances, .. } = *terms;
        let [before, after] =
            counters.map(|counters| quantities(allowances, counters.iter(), Counter::billable));
        let mut compare = |allowance: Option<&Allowance>, before, after, limit| {
            let (from, to) = (threshold_reached(before, limit), threshold_reached(after, limit));
            for percent in THRESHOLDS.into_iter().filter(|percent| from < *percent && *percent <= to) {
                found.push(Self { subscription, period, allowance: allowance.cloned(), in_grace, percent });
            }
        };
        for (index, allowance) in allowances.iter().enumerate() {
            compare(
                Some(allowance),
                before[index].decimal(),
                after[index].decimal(),
                allowance.included.decimal(),
            );
        }
        if let Some(ceiling) = subscription.spend_ceiling {
            compare(
                None,
                exact_overage(allowances, &before) - leeway.decimal(),
                exact_overage(allowances, &after) - leeway.decimal(),
                ceiling.decimal(),
            );
        }
    }

    fn notice(&self) -> Notice {
        Notice {
            subscription_id: self.subscription.id,
            customer_id: self.subscription.customer_id,
            period_start: self.period.start,
            meter: self.allowance.as_ref().map(|allowance| allowance.meter.to_string()).unwrap_or_default(),
            percent: self.percent.into(),
        }
    }

    fn beyond_allowance(&self, moment: &Moment, allowance: &Allowance) -> String {
        if self.subscription.spend_ceiling.is_some_and(Money::is_zero) && !allowance.overage_price.is_zero() {
            "Your spend ceiling allows no use beyond that.".to_owned()
        } else if self.in_grace {
            "Use beyond that costs nothing in this period.".to_owned()
        } else if !allowance.tiers.is_empty() {
            format!(
                "Use beyond that is priced in tiers, the first at {} a unit.",
                moment.installation.amount(allowance.overage_price)
            )
        } else {
            format!("Each unit beyond that costs {}.", moment.installation.amount(allowance.overage_price))
        }
    }

    fn email(&self, tx: &Tx) -> EmailMessage {
        let (subscription, percent, installation) = (self.subscription, self.percent, &tx.installation);
        let (limit, consequence) = match &self.allowance {
            Some(allowance) => (
                format!("your {} included {}", allowance.included.shortened(), meter_label(&allowance.meter)),
                self.beyond_allowance(tx, allowance),
            ),
            None => (
                format!(
                    "your spend ceiling of {}",
                    installation.amount(subscription.spend_ceiling.unwrap_or_default())
                ),
                "Extra use stops at the ceiling, unless it is raised.".to_owned(),
            ),
        };
        let text = format!(
            "You have used {percent}% of {limit} in {}, for the period from {} to {}. \
             {consequence}\n\n{}/account/subscriptions/{}",
            subscription.agreements.on(self.period.start).package_name,
            self.period.start,
            self.period.last_day(),
            installation.public_url,
            subscription.id
        );
        EmailMessage::new(format!("You have used {percent}% of {limit}"), text)
    }
}

pub async fn give(tx: &mut Tx, mut crossings: Vec<ThresholdCrossing<'_>>) -> Result<()> {
    // Nothing can be done about a period or a subscription that is over.
    crossings.retain(|it| it.period.end > tx.today && it.subscription.status != SubscriptionStatus::Ended);
    if crossings.is_empty() {
        return Ok(());
    }
    let fresh = usage::record_notices(tx, &column(&crossings, ThresholdCrossing::notice)).await?;
    crossings.retain(|crossing| fresh.contains(&crossing.notice()));
    let customers: Vec<_> = fresh.iter().map(|notice| notice.customer_id).collect();
    let accounts = Accounts::read(&mut *tx, &customers).await?;
    for crossing in crossings {
        let event = ThresholdEvent {
            subscription_id: crossing.subscription.id,
            limit: if crossing.allowance.is_some() { LimitKind::Allowance } else { LimitKind::SpendCeiling },
            meter: crossing.allowance.as_ref().map(|allowance| allowance.meter.to_string()),
            percent: crossing.percent,
            period_start: crossing.period.start,
            period_end: crossing.period.end,
        };
        let (account, email) = (accounts.get(crossing.subscription.customer_id)?, crossing.email(tx));
        emit(tx, account.id, EventType::UsageThresholdReached, &event);
        account.mail(tx, email);
    }
    Ok(())
}
