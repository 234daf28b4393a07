//! Changes to one subscription that move no money.

use tariffa_dto::subscriptions::Subscription;

use crate::{
    platform::prelude::*,
    records::{
        customers::Accounts,
        mail::EmailMessage,
        subscriptions::{self, SubscriptionState, save_all},
    },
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

    pub fn set_renewal(&mut self, renews: Option<bool>) -> Result<()> {
        if renews == Some(true) && !self.subscription.agreements.on(self.tx.today).renews {
            return Err(Error::invalid("/renews", "cannot be turned on: this term does not renew"));
        }
        self.subscription.row.renews = renews.unwrap_or(self.subscription.row.renews);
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
