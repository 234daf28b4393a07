//! What a waiting entry may be for, for a person to choose from.

use std::slice::from_ref;

use tariffa_dto::{
    bank_entries::{BankEntryMatch, MatchSuggestion, MatchSuggestions},
    common::PageQuery,
    direct_debits::DebitBatchStatus,
};

use super::{
    mistyped::likelier_invoices,
    reading::{Mentions, Reader},
};
use crate::{
    platform::prelude::*,
    records::{
        bank_entries::{self, EntryRow, NamedDebt},
        customers, debits, payments,
    },
};

const MAX_SUGGESTIONS: usize = 12;

type Lead = (NamedDebt, &'static str);

/// The likeliest first.
async fn leads(
    app: &App,
    entry: &EntryRow,
    (reader, named): (&Reader, &Mentions),
    search: Option<&str>,
) -> Result<Vec<Lead>> {
    let why = if search.is_some() { "Found by your search" } else { "The entry names it" };
    let mut leads = column(named.debts(), |debt| (debt.clone(), why));
    let mut add = |mut debts: Vec<NamedDebt>, why| {
        debts.sort_by_key(|debt| debt.owed != Some(entry.amount));
        leads.extend(debts.into_iter().map(|debt| (debt, why)));
    };
    if let Some(search) = search {
        add(bank_entries::by_search(app, search).await?, why);
        return Ok(leads);
    }
    if let [serial] = named.serials[..] {
        let near = bank_entries::invoices_with_serials(app, &reader.0.one_slip_from(serial)).await?;
        let fitting = near.into_iter().map(|(_, debt)| debt).filter(|debt| debt.owed == Some(entry.amount));
        add(fitting.collect(), "The amount fits, and the number nearly");
    }
    if let Some(iban) = &entry.iban {
        add(bank_entries::with_same_account(app, iban).await?, "The customer has used this account");
    }
    if let Some(name) = &entry.name {
        add(bank_entries::by_search(app, name).await?, "The name fits");
    }
    add(bank_entries::with_amount(app, entry.amount).await?, "Only the amount fits");
    if let Some(meant) =
        likelier_invoices(app, reader, from_ref(entry), from_ref(named)).await?.get(&entry.id)
    {
        leads.sort_by_key(|(debt, _)| debt.label.as_ref() != Some(meant));
    }
    Ok(leads)
}

fn to_pay((debt, reason): Lead) -> MatchSuggestion {
    let NamedDebt { invoice_id, order_id, customer_id, customer_name, label, owed } = debt;
    let label = match label {
        Some(number) if invoice_id.is_some() => format!("Invoice {number}"),
        Some(reference) if order_id.is_some() => format!("Order {reference}"),
        _ => "The customer's account".to_owned(),
    };
    let customer_id = (invoice_id.is_none() && order_id.is_none()).then_some(customer_id);
    let target = BankEntryMatch { customer_id, invoice_id, order_id, ..BankEntryMatch::default() };
    MatchSuggestion {
        target,
        label,
        customer_name: Some(customer_name),
        amount: owed,
        reason: reason.to_owned(),
    }
}

fn of_payment(id: PaymentId, label: String, amount: Money, (debt, reason): &Lead) -> MatchSuggestion {
    let target = BankEntryMatch { payment_id: Some(id), ..BankEntryMatch::default() };
    let (customer_name, reason) = (Some(debt.customer_name.clone()), (*reason).to_owned());
    MatchSuggestion { target, label, customer_name, amount: Some(amount), reason }
}

async fn for_incoming(app: &App, entry: &EntryRow, leads: Vec<Lead>) -> Result<Vec<MatchSuggestion>> {
    let mut found = Vec::new();
    for known in bank_entries::unlinked_payments(app, &column(&leads, |(debt, _)| debt.customer_id)).await? {
        let lead = leads.iter().find(|(debt, _)| debt.customer_id == known.customer_id);
        if let Some(lead) = lead.filter(|_| known.may_be(entry.booked_on, entry.amount)) {
            let label = match known.is_debit {
                true => format!("The direct debit of {}", known.day),
                false => format!("The transfer that was recorded on {}: book nothing more", known.day),
            };
            found.push(of_payment(known.id, label, known.amount, lead));
        }
    }
    for batch in debits::list_batches(app, &PageQuery { limit: Some(10), cursor: None }).await?.items {
        let (all, is_open) =
            (debits::of_batch(app, batch.id).await?, batch.status != DebitBatchStatus::Cancelled);
        let mut days = all.chunk_by(|one, other| one.collect_on == other.collect_on).chain([&all[..]]);
        let day = days.find(|day| day.iter().map(|debit| debit.amount).sum::<Money>() == entry.amount);
        if let Some(day) = day.filter(|_| is_open)
            && bank_entries::linked(app, &column(day, |debit| debit.payment_id)).await?.is_empty()
        {
            found.push(MatchSuggestion {
                target: BankEntryMatch { debit_batch_id: Some(batch.id), ..BankEntryMatch::default() },
                label: format!("The batch {} of direct debits", batch.reference),
                customer_name: None,
                amount: Some(entry.amount),
                reason: "Its total fits".to_owned(),
            });
        }
    }
    Ok(found.into_iter().chain(leads.into_iter().map(to_pay)).collect())
}

async fn for_outgoing(
    app: &App,
    entry: &EntryRow,
    named: &Mentions,
    leads: Vec<Lead>,
) -> Result<Vec<MatchSuggestion>> {
    let mut found = Vec::new();
    for debit in named.debits.iter().filter(|debit| debit.return_code.is_none()).take(MAX_SUGGESTIONS) {
        found.push(MatchSuggestion {
            target: BankEntryMatch { payment_id: Some(debit.payment_id), ..BankEntryMatch::default() },
            label: format!("The return of the direct debit {}", debit.reference),
            customer_name: Some(customers::get(app, debit.customer_id).await?.name),
            amount: Some(debit.amount),
            reason: "Its reference fits".to_owned(),
        });
    }
    for lead @ (debt, _) in leads.iter().take(MAX_SUGGESTIONS) {
        if let Some(id) = bank_entries::unlinked_refund(app, debt.customer_id, entry.amount).await? {
            let label = "The refund that was recorded: book nothing more".to_owned();
            found.push(of_payment(id, label, Money::ZERO - entry.amount, lead));
        }
        if let Some(id) =
            bank_entries::last_bank_payment(app, debt.customer_id, debt.invoice_id, debt.order_id).await?
        {
            let payment = payments::get(app, id).await?;
            let subject = payment.invoice_number.or(payment.order_reference).map(|it| format!(" for {it}"));
            let label = format!(
                "Reverse the {}{}",
                payment.channel.label().to_lowercase(),
                subject.unwrap_or_default()
            );
            found.push(of_payment(id, label, payment.amount, lead));
        }
    }
    Ok(found)
}

pub async fn suggest(app: &App, id: BankEntryId, search: Option<&str>) -> Result<MatchSuggestions> {
    let entry = bank_entries::rows(app, &[id]).await?.pop().ok_or_else(Error::not_found)?;
    let (reader, text) = (Reader::new(app).await?, search.map_or_else(|| entry.all_text(), str::to_owned));
    let named = reader.texts(app, &[text]).await?.remove(0);
    let leads = leads(app, &entry, (&reader, &named), search).await?;
    let all = if entry.is_outgoing() {
        for_outgoing(app, &entry, &named, leads).await?
    } else {
        for_incoming(app, &entry, leads).await?
    };
    let mut suggestions = Vec::<MatchSuggestion>::new();
    for next in all {
        if suggestions.len() < MAX_SUGGESTIONS && suggestions.iter().all(|it| it.target != next.target) {
            suggestions.push(next);
        }
    }
    Ok(MatchSuggestions { suggestions })
}
