//! Telling that a payer meant another invoice. Numbers follow each other, so a slip of the finger names
//! somebody else's.

use std::collections::{HashMap, HashSet};

use super::reading::{Mentions, Reader};
use crate::{
    platform::prelude::*,
    records::bank_entries::{self, EntryRow},
};

/// The entries that name one invoice and fit another customer's better, each with that one's number.
///
/// The other is a slip away and is owed just this amount, and either the named one is not, or the money comes
/// from an account that only the other customer has used.
pub async fn likelier_invoices(
    app: &App,
    reader: &Reader,
    entries: &[EntryRow],
    mentions: &[Mentions],
) -> Result<HashMap<BankEntryId, String>> {
    let names_one =
        |(entry, named): &(&EntryRow, &Mentions)| !entry.is_outgoing() && named.debts().count() == 1;
    let singles = entries.iter().zip(mentions).filter(names_one);
    let singles: Vec<_> =
        singles.filter_map(|(entry, it)| Some((entry, it.invoices.first()?, *it.serials.first()?))).collect();
    let accounts = column(&singles, |(entry, named, _)| (entry.iban.as_deref(), named.customer_id));
    let (mut suspects, mut paid) = (Vec::new(), HashSet::new());
    for ((entry, named, serial), account) in
        singles.into_iter().zip(bank_entries::uses_of_accounts(app, &accounts).await?)
    {
        let fits = named.owed == Some(entry.amount);
        if !account.by_customer && (account.by_anyone || !fits) {
            suspects.push((entry, named, fits, reader.0.one_slip_from(serial)));
        }
        paid.extend(fits.then_some(serial));
    }
    let near: HashSet<_> = suspects.iter().flat_map(|(.., serials)| serials).copied().collect();
    let near = bank_entries::invoices_with_serials(app, &column(near.difference(&paid), |it| *it)).await?;
    let near: HashMap<_, _> = near.into_iter().collect();
    let mut rivals = Vec::new();
    for (entry, named, fits, serials) in suspects {
        let others = serials.iter().filter_map(|serial| near.get(serial));
        let others = others.filter(|it| it.customer_id != named.customer_id && it.owed == Some(entry.amount));
        rivals.extend(others.map(|other| (entry, fits, other)));
    }
    let accounts = column(&rivals, |(entry, _, other)| (entry.iban.as_deref(), other.customer_id));
    let rivals = rivals.into_iter().zip(bank_entries::uses_of_accounts(app, &accounts).await?);
    let likelier = rivals.filter(|((_, fits, _), account)| !fits || account.by_customer);
    Ok(likelier.filter_map(|((entry, _, other), _)| Some((entry.id, other.label.clone()?))).collect())
}
