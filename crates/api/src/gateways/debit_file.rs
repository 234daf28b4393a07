//! A batch of direct debits as the bank's pain.008 file.

use std::collections::HashMap;

use tariffa_banking::sepa::pain008::{self, Block, Collection, Party, Writer};
use tariffa_dto::{common::Address, settings::Seller};

use crate::{
    platform::{countries, prelude::*},
    records::{
        debits::{BatchRow, DebitRow},
        mandates::MandateRow,
    },
};

fn address(address: &Address) -> Option<pain008::Address> {
    Some(pain008::Address {
        street: Some(address.line1.to_string()),
        building: None,
        postcode: address.postal_code.clone().map(String::from),
        town: address.city.to_string(),
        country: countries::of_address(address)?.to_string(),
    })
}

pub fn not_offered() -> Error {
    let detail = "Direct debit needs prices in euros, and the seller's IBAN and creditor id in the settings.";
    Error::conflict("direct_debit_not_offered", detail)
}

fn creditor(seller: &Seller) -> Result<Party> {
    Ok(Party {
        name: seller.name.to_string(),
        iban: seller.iban.as_deref().and_then(|iban| iban.parse().ok()).ok_or_else(not_offered)?,
        bic: seller.bic.as_deref().and_then(|bic| bic.parse().ok()),
        address: seller.address.as_ref().and_then(address),
    })
}

fn debit(
    mandate: &MandateRow,
    id: &str,
    collect_on: Date,
    amount: Money,
    message: String,
) -> Result<pain008::Debit> {
    Ok(pain008::Debit {
        end_to_end_id: id.to_owned(),
        collect_on,
        amount: amount.decimal(),
        mandate_id: mandate.reference.clone(),
        signed_on: mandate.signed_on,
        debtor: Party {
            name: mandate.holder.clone(),
            iban: mandate.iban.parse().map_err(Error::internal)?,
            bic: None,
            address: mandate.address.as_deref().and_then(address),
        },
        message,
    })
}

/// Refuses a mandate under which the bank would take no debit, since that would spoil its whole batch.
pub fn check(seller: &Seller, mandate: &MandateRow, amount: Money) -> Result<()> {
    let checked = debit(mandate, "1", mandate.signed_on, amount, String::new())?.check(&creditor(seller)?);
    checked.map_err(|error| match error {
        pain008::Error::Invalid { field: "name", reason } => Error::invalid("/holder", reason),
        pain008::Error::Invalid { field: "IBAN", reason } => Error::invalid("/iban", reason),
        pain008::Error::Invalid { field: "mandate id", reason } => Error::invalid("/reference", reason),
        pain008::Error::Invalid { field: "address" | "town" | "country", .. } => Error::invalid(
            "/iban",
            "can be debited only with a billing address in Latin letters, since a bank is outside the EEA",
        ),
        other => Error::invalid("", other),
    })
}

/// `debits` are in the order of their days, and `numbers` has their invoices'.
pub fn write(
    batch: &BatchRow,
    debits: &[DebitRow],
    mandates: &HashMap<MandateId, MandateRow>,
    numbers: &HashMap<InvoiceId, String>,
) -> Result<Vec<u8>> {
    let block = |debits: &[DebitRow]| Block {
        id: format!("{}/{}", batch.reference, debits[0].collect_on),
        collect_on: debits[0].collect_on,
        count: debits.len() as u32,
        total: debits.iter().map(|debit| debit.amount.decimal()).sum(),
    };
    let collection = Collection {
        id: batch.reference.clone(),
        created_at: batch.created_at.instant(),
        creditor: creditor(&batch.seller)?,
        creditor_id: batch
            .seller
            .creditor_id
            .as_deref()
            .and_then(|id| id.parse().ok())
            .ok_or_else(not_offered)?,
        blocks: column(debits.chunk_by(|one, other| one.collect_on == other.collect_on), block),
    };
    let refused =
        |error| Error::conflict("batch_not_valid", format!("The bank would refuse the file: {error}."));
    let mut writer = Writer::start(Vec::new(), collection).map_err(refused)?;
    for it in debits {
        let message = format!("{} {}", batch.seller.name, numbers[&it.invoice_id]);
        let message = if message.chars().count() > 100 { numbers[&it.invoice_id].clone() } else { message };
        let debit = debit(&mandates[&it.mandate_id], &it.reference, it.collect_on, it.amount, message)?;
        writer.write(&debit).map_err(refused)?;
    }
    writer.finish().map_err(refused)
}
