//! What entries name: invoices, orders, direct debits and their batches.

use std::collections::HashMap;

use tariffa_banking::references::Finder;

use crate::{
    platform::prelude::*,
    records::{
        bank_entries::{self, EntryRow, NamedDebt},
        debits::{self, DebitRow},
        invoices,
    },
};

/// Only what exists.
#[derive(Default)]
pub struct Mentions {
    /// In the order of the text.
    pub invoices: Vec<NamedDebt>,
    /// Of those invoices.
    pub serials: Vec<i64>,
    pub purchases: Vec<NamedDebt>,
    pub debits: Vec<DebitRow>,
    pub batches: Vec<DebitBatchId>,
    /// The text can be read in another way too.
    pub is_doubtful: bool,
}

impl Mentions {
    pub fn debts(&self) -> impl Iterator<Item = &NamedDebt> {
        self.invoices.iter().chain(&self.purchases)
    }
}

pub struct Reader(pub Finder);

impl Reader {
    pub async fn new(app: &App) -> Result<Self> {
        let (prefixes, digits) =
            (bank_entries::invoice_prefixes(app).await?, app.installation().await?.numbering.digits);
        Ok(Self(Finder::new(prefixes, digits).issued_up_to(invoices::next_invoice_serial(app).await? - 1)))
    }

    pub async fn entries(&self, app: &App, entries: &[EntryRow]) -> Result<Vec<Mentions>> {
        self.texts(app, &column(entries, EntryRow::all_text)).await
    }

    pub async fn texts(&self, app: &App, texts: &[String]) -> Result<Vec<Mentions>> {
        let found = column(texts, |text| self.0.find(text));
        let serials = column(found.iter().flat_map(|it| &it.invoices), |it| it.value);
        let references = column(found.iter().flat_map(|it| &it.transfers), |it| it.value.clone());
        let invoices: HashMap<_, _> =
            bank_entries::invoices_with_serials(app, &serials).await?.into_iter().collect();
        let purchases = bank_entries::purchases_named(app, &references).await?;
        let purchases: HashMap<_, _> = purchases.into_iter().map(|it| (it.reference, it.debt)).collect();
        let debits = debits::with_references(app, &references).await?;
        let debits: HashMap<_, _> =
            debits.into_iter().map(|debit| (debit.reference.clone(), debit)).collect();
        let batches: HashMap<_, _> = debits::batches_named(app, &references).await?.into_iter().collect();
        Ok(column(found, |found| {
            let mut named = Mentions::default();
            for serial in found.invoices {
                if let Some(invoice) = invoices.get(&serial.value) {
                    named.invoices.push(invoice.clone());
                    named.serials.push(serial.value);
                    named.is_doubtful |= serial.is_doubtful;
                }
            }
            for reference in found.transfers {
                named.purchases.extend(purchases.get(&reference.value).cloned());
                named.is_doubtful |= reference.is_doubtful && purchases.contains_key(&reference.value);
                named.debits.extend(debits.get(&reference.value).cloned());
                named.batches.extend(batches.get(&reference.value));
            }
            named
        }))
    }
}
