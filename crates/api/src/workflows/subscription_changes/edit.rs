//! Changes to one subscription that move no money.

use tariffa_dto::subscriptions::Subscription;

use crate::{
    platform::prelude::*,
    records::{
        customers::Accounts,
        mail::EmailMessage,
        subscriptions::{self, SubscriptionState, save_all},
    },
    workflows::plan_change,
};

/// One subscription, locked for a change.
pub struct SubscriptionEdit {
    pub tx: Tx,
    pub subscription: SubscriptionState,
}

impl SubscriptionEdit {
    pub async fn open(app: &'static App, caller: &Caller, id: SubscriptionId) -> Result<Self> {
        let mut tx = app.begin().await?;
        let subscription = subscriptions::lock_one(&mut tx, id, caller.owner()).await?;
        subscription.check_not_ended()?;
        Ok(Self { tx, subscription })
    }

    pub async fn set_renewal(&mut self, renews: Option<bool>) -> Result<()> {
        if renews == Some(false)
            && (self.subscription.row.renews || self.subscription.is_in_trial(self.tx.today))
        {
            plan_change::drop_past_term(&mut self.tx, &self.subscription).await?;
        }
        if let Some(goes_on) = renews.filter(|_| self.subscription.is_in_trial(self.tx.today)) {
            return self.set_trial(goes_on).await;
        }
        if renews == Some(true) && !self.subscription.agreements.on(self.tx.today).renews {
            return Err(Error::invalid("/renews", "cannot be turned on: this term does not renew"));
        }
        self.subscription.row.renews = renews.unwrap_or(self.subscription.row.renews);
        Ok(())
    }

    /// A cancelled trial runs to its end, and no term follows.
    async fn set_trial(&mut self, goes_on: bool) -> Result<()> {
        let (position, agreed) =
            (self.subscription.position(), self.subscription.agreements.on(self.tx.today));
        let is_news = goes_on == self.subscription.is_trial_cancelled();
        let after =
            if goes_on { (position.term_end(agreed), agreed.renews) } else { (position.paid_from, false) };
        (self.subscription.row.ends_on, self.subscription.row.renews) = after;
        if is_news && !goes_on {
            let what = format!("ends with its trial on {}, and no fee is charged", position.paid_from);
            self.tell_customer("Your trial is cancelled", &what).await?;
        }
        Ok(())
    }

    pub async fn tell_customer(&mut self, subject: &str, what: &str) -> Result<()> {
        let (row, package) =
            (&self.subscription.row, &self.subscription.agreements.on(self.tx.today).package_name);
        let link = format!("{}/account/subscriptions/{}", self.tx.installation.public_url, row.id);
        let account = Accounts::read(&mut self.tx, &[row.customer_id]).await?.get(row.customer_id)?;
        account.mail(
            &mut self.tx,
            EmailMessage::new(subject, format!("Your subscription to {package} {what}.\n\n{link}")),
        );
        Ok(())
    }

    pub async fn commit(mut self, caller: &Caller, audit: Audit) -> Result<Subscription> {
        let (app, id, customer) = (self.tx.app, self.subscription.row.id, self.subscription.row.customer_id);
        self.subscription.apply_suspensions(&mut self.tx);
        save_all(&mut self.tx, &mut [self.subscription]).await?;
        audit.on(id).customer(customer).record(&mut self.tx, caller);
        self.tx.commit().await.taken("subscriptions_reference", "/reference")?;
        subscriptions::get(app, id, None).await
    }
}

pub async fn suspend(
    app: &'static App,
    caller: &Caller,
    id: SubscriptionId,
    reason: &str,
) -> Result<Subscription> {
    let mut edit = SubscriptionEdit::open(app, caller, id).await?;
    if std::mem::replace(&mut edit.subscription.row.suspended_by_staff, true) {
        return Err(Error::conflict("already_suspended", "Staff have already suspended this subscription."));
    }
    edit.tell_customer("Your subscription is suspended", "has been suspended. Please get in touch with us")
        .await?;
    edit.commit(caller, Audit::new("subscription.suspended", format!("Suspended a subscription: {reason}")))
        .await
}

/// Lifts a suspension for debt too, until another invoice grows old enough to cause one.
pub async fn restore(app: &'static App, caller: &Caller, id: SubscriptionId) -> Result<Subscription> {
    let mut edit = SubscriptionEdit::open(app, caller, id).await?;
    let row = &mut edit.subscription.row;
    if !row.suspended_by_staff && !row.suspended_for_debt {
        return Err(Error::conflict("not_suspended", "This subscription is not suspended."));
    }
    (row.suspended_by_staff, row.suspended_for_debt) = (false, false);
    edit.tell_customer("Your subscription is restored", "is no longer suspended").await?;
    edit.commit(caller, Audit::new("subscription.restored", "Restored a subscription")).await
}
