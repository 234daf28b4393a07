//! Matching the entries that leave no doubt.

use std::collections::HashMap;

use super::{
    booking::{self, lock_untried},
    mistyped::likelier_invoices,
    reading::{Mentions, Reader},
};
use crate::{
    platform::{
        batch::{Batch, run_isolating},
        prelude::*,
    },
    records::{
        bank_entries::{self, EntryRow, NamedDebt},
        debits::{self, DebitRow},
        invoices::{self, InvoiceRow},
    },
    workflows::{corrections::SentFor, invoicing::BillingTx},
};

const ENTRIES_A_STEP: usize = 500;

/// In euros.
const MAX_RETURN_FEE: i64 = 30;

/// A bank may date an entry back.
const DAYS_BEFORE_ISSUE: i64 = 7;

/// Its amount is not yet held against what is owed.
#[derive(Clone)]
struct NamedTransfer {
    entry: BankEntryId,
    customer: CustomerId,
    invoices: Vec<InvoiceId>,
    purchase: Option<NamedDebt>,
}

enum Reading {
    Transfer(NamedTransfer),
    Debit(DebitRow),
    Batch(DebitBatchId),
    Return(DebitRow),
    Doubt(&'static str),
}

fn read(entry: &EntryRow, named: Mentions) -> Reading {
    let customer = named.debts().next().map(|debt| debt.customer_id);
    match (&named.debits[..], &named.batches[..], customer) {
        // A refund may quote the debit too.
        ([_], ..) if entry.is_outgoing() && !entry.is_reversal && booking::return_code(entry).is_none() => {
            Reading::Doubt("It names a direct debit, but no reason for a return.")
        }
        ([debit], ..) if Money::ZERO - entry.amount - debit.amount > Money::exact(MAX_RETURN_FEE.into()) => {
            Reading::Doubt("It is far more than the direct debit that it names.")
        }
        ([debit], ..) if entry.is_outgoing() => Reading::Return(debit.clone()),
        (.., Some(_)) if entry.is_outgoing() => {
            Reading::Doubt("Money left, and it names an invoice or order.")
        }
        _ if entry.is_outgoing() => Reading::Doubt("Money left, and it names no direct debit."),
        _ if entry.is_reversal => Reading::Doubt("The bank has reversed money that had left."),
        ([debit], ..) if debit.amount == entry.amount => Reading::Debit(debit.clone()),
        ([_, ..], [], _) => Reading::Doubt("It names a direct debit of another amount."),
        (_, [batch], _) => Reading::Batch(*batch),
        (.., None) => Reading::Doubt("It names no invoice or order."),
        _ if named.is_doubtful => Reading::Doubt("Its reference can be read in more than one way."),
        _ if named.debts().any(|debt| Some(debt.customer_id) != customer) => {
            Reading::Doubt("It names what several customers owe.")
        }
        _ if named.purchases.len() > 1 => Reading::Doubt("It names several orders."),
        (.., Some(customer)) => Reading::Transfer(NamedTransfer {
            entry: entry.id,
            customer,
            invoices: named.invoices.iter().filter_map(|debt| debt.invoice_id).collect(),
            purchase: named.purchases.first().cloned(),
        }),
    }
}

#[derive(Default)]
pub struct Progress {
    pub tried: usize,
    pub matched: i64,
    reader: Option<Reader>,
}

/// Tries the next entries that nobody has tried. False if there were none.
pub async fn match_some(app: &'static App, progress: &mut Progress) -> Result<bool> {
    let entries = bank_entries::untried(app, ENTRIES_A_STEP).await?;
    let reader = match &mut progress.reader {
        _ if entries.is_empty() => return Ok(false),
        Some(reader) => reader,
        none => none.insert(Reader::new(app).await?),
    };
    let (mut transfers, mut credits, mut doubts, mut rest) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    let mentions = reader.entries(app, &entries).await?;
    let likelier = likelier_invoices(app, reader, &entries, &mentions).await?;
    for (entry, named) in entries.iter().zip(mentions) {
        let is_ours = named.debts().next().is_some() || !named.debits.is_empty() || !named.batches.is_empty();
        match read(entry, named) {
            Reading::Transfer(_) if likelier.contains_key(&entry.id) => {
                let why = format!("Its number may be mistyped: {} fits better.", likelier[&entry.id]);
                doubts.push(Doubt { entry: entry.id, why, is_ours });
            }
            Reading::Transfer(transfer) if transfer.purchase.is_none() => transfers.push(transfer),
            Reading::Debit(debit) => credits.push((entry.id, debit)),
            Reading::Doubt(why) => doubts.push(Doubt { entry: entry.id, why: why.to_owned(), is_ours }),
            other => rest.push((entry, other)),
        }
    }
    let mut results = column(&transfers, |it| it.entry)
        .into_iter()
        .zip(run::<Transfers>(app, &transfers).await)
        .collect::<Vec<_>>();
    results.extend(credits.iter().map(|(entry, _)| *entry).zip(run::<DebitCredits>(app, &credits).await));
    // Each of these may lock subscriptions or many customers, so it has a transaction of its own.
    for (entry, reading) in rest {
        let result = match reading {
            Reading::Transfer(transfer) => Transfers::run(app, &[transfer]).await.map(drop),
            Reading::Batch(batch) => book_total(app, entry.id, batch).await,
            Reading::Return(debit) => book_return(app, entry.id, &debit).await,
            Reading::Debit(_) | Reading::Doubt(_) => Ok(()),
        };
        results.push((entry.id, result));
    }
    for (entry, result) in results {
        match result {
            Err(error) if error.is_outage() => return Err(error),
            Err(error) => doubts.push(Doubt { entry, why: error.to_string(), is_ours: true }),
            Ok(()) => {}
        }
    }
    hold(app, doubts).await?;
    progress.tried += entries.len();
    progress.matched += bank_entries::count_matched(app, &column(&entries, |entry| entry.id)).await?;
    Ok(true)
}

async fn run<B: Batch<Output = ()>>(app: &'static App, inputs: &[B::Input]) -> Vec<Result<()>> {
    if inputs.is_empty() { Vec::new() } else { run_isolating::<B>(app, inputs).await }
}

struct Doubt {
    entry: BankEntryId,
    why: String,
    /// It names something of this shop's.
    is_ours: bool,
}

async fn hold(app: &'static App, doubts: Vec<Doubt>) -> Result<()> {
    let mut tx = app.begin().await?;
    let mut entries = lock_untried(&mut tx, &column(&doubts, |doubt| doubt.entry)).await?;
    for Doubt { entry, why, is_ours } in doubts {
        if let Some(mut entry) = entries.remove(&entry) {
            entry.needs_attention |= is_ours;
            entry.hold(&mut tx, why);
        }
    }
    tx.commit().await
}

struct Transfers;

impl Batch for Transfers {
    type Input = NamedTransfer;
    type Output = ();

    const CAPACITY: usize = ENTRIES_A_STEP;

    async fn run(app: &'static App, transfers: &[NamedTransfer]) -> Result<Vec<()>> {
        let customers = column(transfers, |transfer| transfer.customer);
        let mut billing = BillingTx::open(app, customers.iter().copied()).await?;
        let mut entries =
            lock_untried(&mut billing.tx, &column(transfers, |transfer| transfer.entry)).await?;
        let known = bank_entries::unlinked_payments(&mut billing.tx, &customers).await?;
        let named = column(transfers.iter().flat_map(|transfer| &transfer.invoices), |id| id.0);
        let all = invoices::rows(&mut billing.tx, &named).await?;
        let mut all: HashMap<_, _> = all.into_iter().map(|invoice| (invoice.id, invoice)).collect();
        for transfer in transfers {
            let Some(mut entry) = entries.remove(&transfer.entry) else { continue };
            let mut own: Vec<_> = transfer.invoices.iter().filter_map(|id| all.remove(id)).collect();
            let recent: Vec<_> = known
                .iter()
                .filter(|it| it.customer_id == transfer.customer && it.may_be(entry.booked_on, it.amount))
                .collect();
            let by_hand: Money = recent.iter().filter(|it| !it.is_debit).map(|it| it.amount).sum();
            let twin = recent.iter().find(|it| it.amount == entry.amount);
            let doubt = match twin {
                _ if billing.account(transfer.customer)?.erased => Some("Its customer has been erased."),
                Some(twin) if twin.is_debit => Some("It may be the money of a direct debit."),
                Some(_) => Some("A transfer of this amount was recorded by hand, and may be the same money."),
                None if by_hand == entry.amount => Some("It may have been recorded by hand, in parts."),
                None => misfit(&entry, &own, transfer),
            };
            let then =
                transfer.purchase.as_ref().map(|it| it.order_id.map_or(SentFor::Account, SentFor::Order));
            match doubt {
                Some(why) => entry.hold(&mut billing.tx, why),
                None => booking::pay(&mut billing, &mut entry, transfer.customer, &mut own, then).await?,
            }
            all.extend(own.into_iter().map(|invoice| (invoice.id, invoice)));
        }
        billing.commit().await.and(Ok(vec![(); transfers.len()]))
    }
}

/// What shows that the number is not meant, or is one of an earlier system's.
fn misfit(entry: &EntryRow, invoices: &[InvoiceRow], transfer: &NamedTransfer) -> Option<&'static str> {
    let is_owed = invoices.iter().any(|invoice| (invoice.balance + invoice.written_off).is_positive());
    let total: Money = invoices.iter().map(|invoice| invoice.total).sum();
    if invoices.iter().any(|it| (it.issued_on - entry.booked_on).whole_days() > DAYS_BEFORE_ISSUE) {
        Some("It is older than the invoice that it names.")
    } else if transfer.purchase.is_some() {
        None
    } else if !is_owed && total != entry.amount {
        Some("Nothing is owed on the invoice that it names, and the amount is another.")
    } else {
        (entry.amount >= total.times(10)).then_some("It is many times the invoice that it names.")
    }
}

struct DebitCredits;

impl Batch for DebitCredits {
    type Input = (BankEntryId, DebitRow);
    type Output = ();

    const CAPACITY: usize = ENTRIES_A_STEP;

    async fn run(app: &'static App, credits: &[Self::Input]) -> Result<Vec<()>> {
        let mut billing = BillingTx::open(app, credits.iter().map(|(_, debit)| debit.customer_id)).await?;
        let mut entries = lock_untried(&mut billing.tx, &column(credits, |(entry, _)| *entry)).await?;
        let mut brought =
            bank_entries::linked(&mut billing.tx, &column(credits, |(_, it)| it.payment_id)).await?;
        let mut new = Vec::new();
        for (mut entry, debit) in credits.iter().filter_map(|(id, debit)| Some((entries.remove(id)?, debit)))
        {
            match brought.insert(debit.payment_id) {
                true => new.push((entry, vec![debit.clone()])),
                false => {
                    entry.hold(&mut billing.tx, "Another entry has brought the money of its direct debit.")
                }
            }
        }
        booking::collect(&mut billing, new).await?;
        billing.commit().await.and(Ok(vec![(); credits.len()]))
    }
}

async fn book_total(app: &'static App, id: BankEntryId, batch: DebitBatchId) -> Result<()> {
    let mut billing =
        BillingTx::open(app, column(debits::of_batch(app, batch).await?, |it| it.customer_id)).await?;
    let Some(mut entry) = lock_untried(&mut billing.tx, &[id]).await?.remove(&id) else { return Ok(()) };
    match booking::debits_totalling(&mut billing.tx, batch, entry.amount).await? {
        Some(debits) => booking::collect(&mut billing, vec![(entry, debits)]).await?,
        None => entry.hold(&mut billing.tx, "It names a batch whose open debits come to another amount."),
    }
    billing.commit().await
}

async fn book_return(app: &'static App, id: BankEntryId, debit: &DebitRow) -> Result<()> {
    let mut billing = BillingTx::open(app, [debit.customer_id]).await?;
    let Some(mut entry) = lock_untried(&mut billing.tx, &[id]).await?.remove(&id) else { return Ok(()) };
    booking::take_back_debit(&mut billing, &mut entry, debit.payment_id).await?;
    billing.commit().await
}
