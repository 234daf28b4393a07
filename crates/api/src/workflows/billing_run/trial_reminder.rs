//! Reminding a customer that a trial is about to become a paid term.

use tariffa_dto::events::{EventType, TrialEvent};

use crate::{
    platform::{
        batch::Batch,
        prelude::*,
        scheduled_task::{Due, DueQuery, ScheduledTask, TaskKind, ids_of},
    },
    records::{
        agreements,
        customers::{Account, Accounts},
        events::emit,
        mail::EmailMessage,
        plan_changes,
        subscriptions::{self, SubscriptionState},
    },
};

pub struct RemindOfTrials;

impl ScheduledTask for RemindOfTrials {
    const KIND: TaskKind = TaskKind::RemindOfTrial;

    async fn due(app: &App, query: DueQuery) -> Result<Vec<Due>> {
        subscriptions::due_for_trial_reminder(app, query).await
    }
}

impl Batch for RemindOfTrials {
    type Input = Due;
    type Output = ();

    const CAPACITY: usize = 200;

    async fn run(app: &'static App, due: &[Due]) -> Result<Vec<()>> {
        let mut tx = app.begin().await?;
        let accounts = Accounts::read(&mut tx, &column(due, |due| due.customer_id)).await?;
        let mut trials = subscriptions::lock(&mut tx, &ids_of(due)).await?;
        for trial in &mut trials {
            if trial.row.trial_reminder_on.take().is_some()
                && trial.is_in_trial(tx.today)
                && !trial.is_trial_cancelled()
            {
                remind(&mut tx, trial, &*accounts.get(trial.row.customer_id)?).await?;
            }
        }
        subscriptions::save_all(&mut tx, &mut trials).await?;
        tx.commit().await?;
        Ok(vec![(); due.len()])
    }
}

async fn remind(tx: &mut Tx, trial: &SubscriptionState, account: &Account) -> Result<()> {
    let (position, mut agreed) = (trial.position(), trial.agreements.on(tx.today).clone());
    let open = plan_changes::open_of(&mut *tx, &[trial.row.id.0]).await?;
    if let Some(change) = open.iter().find(|change| change.effective_on <= position.paid_from) {
        agreed = agreements::load(tx.app, &mut *tx, [change.agreement_id]).await?.get(change.agreement_id)?;
    }
    let event = TrialEvent {
        subscription_id: trial.row.id,
        package_name: agreed.package_name.clone(),
        trial_ends_on: position.paid_from,
        first_invoice: subscriptions::next_invoice(tx, &agreed, position, account.tax_status()).totals.total,
    };
    let text = format!(
        "Your free trial of {} is nearly over. On {} its term starts, with an invoice for {}. Until then you \
         can cancel, and no fee is charged:\n\n{}",
        event.package_name,
        event.trial_ends_on,
        tx.installation.amount(event.first_invoice),
        trial.link(tx)
    );
    account.mail(tx, EmailMessage::new(format!("Your trial of {} ends soon", event.package_name), text));
    emit(tx, account.id, EventType::TrialEnding, &event);
    Ok(())
}
