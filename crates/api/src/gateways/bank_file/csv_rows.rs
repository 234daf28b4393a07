//! A bank's own CSV file, under the headings that Europe's banks give it.

use std::collections::BTreeSet;

use tariffa_banking::statement::{Entry, Format, Kind, Position};

use crate::{
    gateways::spreadsheet::{Column, Row},
    platform::{installation::Installation, prelude::*, text::search_words},
};

#[rustfmt::skip]
pub const COLUMNS: &[Column] = &[
    Column::date("date").required().or(&[
        "booked_on", "booking date", "Buchungstag", "Buchungsdatum", "Buchung", "date comptable",
        "date de comptabilisation", "date opération", "date d'opération", "date de l'opération",
        "data contabile", "data operazione", "fecha contable", "fecha operación", "boekingsdatum",
        "boekdatum", "transactiedatum", "transaction date", "completed date", "Datum", "data", "fecha",
        "value date", "Valutadatum", "Wertstellung", "Valuta",
    ]),
    Column::number("amount").or(&[
        "Betrag", "Betrag (EUR)", "Betrag (€)", "Betrag in EUR", "Umsatz", "Umsatz in EUR", "amount (EUR)",
        "montant", "montant (EUR)", "montant en euros", "importo", "importo (EUR)", "importe", "bedrag",
        "bedrag (EUR)", "transactiebedrag",
    ]),
    Column::number("credit").or(&[
        "money in", "paid in", "credit amount", "Haben", "Gutschrift", "Eingang", "crédit", "crédit euros",
        "entrate", "accrediti", "avere", "haber",
    ]),
    Column::number("debit").or(&[
        "money out", "paid out", "debit amount", "Soll", "Belastung", "Ausgang", "débit", "débit euros",
        "uscite", "addebiti", "dare", "debe",
    ]),
    Column::text("direction").or(&[
        "debit/credit", "credit/debit", "Soll/Haben", "S/H", "Soll/Haben-Kennzeichen", "Af Bij", "sens",
        "D/C", "C/D", "S/H-Kennzeichen", "credit debit indicator", "debit credit indicator", "segno",
    ]),
    Column::text("text").required().or(&[
        "Verwendungszweck", "payment reference", "remittance information", "mededelingen", "mededeling",
        "communication", "communications", "description", "purpose", "reference", "details", "memo",
        "libellé", "libellé opération", "causale", "descrizione", "concepto", "omschrijving",
        "omschrijving-1", "Buchungstext",
    ]),
    Column::text("more_text").or(&[
        "reference", "details", "structured communication", "gestructureerde mededeling",
        "communication structurée", "betalingskenmerk", "descrizione", "omschrijving-2",
    ]),
    Column::text("name").or(&[
        "counterparty", "counterparty name", "payer", "partner name", "payee", "Name Zahlungsbeteiligter",
        "Beguenstigter/Zahlungspflichtiger", "Begünstigter/Zahlungspflichtiger", "Auftraggeber/Empfänger",
        "Begünstigter/Auftraggeber", "Zahlungspflichtige*r", "Auftraggeber", "nom de la contrepartie",
        "naam tegenpartij", "naam/omschrijving", "ordinante", "ordenante",
    ]),
    Column::text("iban").or(&[
        "counterparty iban", "partner iban", "IBAN Zahlungsbeteiligter", "Kontonummer/IBAN", "tegenrekening",
        "tegenrekening IBAN/BBAN", "compte contrepartie",
    ]),
    Column::text("account").or(&["Auftragskonto", "IBAN Auftragskonto", "rekening", "IBAN/BBAN", "compte"]),
    Column::text("currency").or(&["Währung", "Waehrung", "devise", "divisa", "moneda", "munt", "Ccy"]),
    Column::text("end_to_end_id").or(&[
        "Kundenreferenz (End-to-End)", "Kundenreferenz", "end-to-end reference",
    ]),
    Column::text("bank_reference").or(&["transaction id", "Bankreferenz", "transactiereferentie"]),
    Column::text("return_reason").or(&["reden retour"]),
    Column::text("type"),
    Column::text("status").or(&["state", "Info"]),
];

const NOT_BOOKED: &str = "pending vorgemerkt attente declined reverted reversed failed cancelled canceled \
    rejected storniert abgelehnt annule rejete annullato rifiutato anulado rechazado geannuleerd geweigerd";

fn amount(row: &Row) -> Result<Money> {
    // Some banks write their debits with a minus, and some without.
    let debit = row.number::<Money>("debit")?.map(|it| it.max(Money::ZERO - it));
    let Some(amount) = row.number::<Money>("amount")? else {
        return match (row.number::<Money>("credit")?, debit) {
            (None, None) => Err(Error::invalid("/amount", "is required, or else a credit or a debit")),
            (credit, debit) => Ok(credit.unwrap_or_default() - debit.unwrap_or_default()),
        };
    };
    let size = amount.max(Money::ZERO - amount);
    let direction =
        row.text::<String>("direction")?.unwrap_or_default().replace('-', "debit").replace('+', "credit");
    let kind = search_words(&row.text::<String>("type")?.unwrap_or_default()).concat();
    match search_words(&direction).concat().as_str() {
        "" if matches!(kind.as_str(), "debit" | "dbit" | "dr" | "d") => Ok(Money::ZERO - size),
        "" => Ok(amount),
        "c" | "cr" | "crdt" | "credit" | "h" | "haben" | "bij" => Ok(size),
        "d" | "dr" | "dbit" | "debit" | "debet" | "s" | "soll" | "af" => Ok(Money::ZERO - size),
        _ => Err(row.refuse("direction", "must be debit or credit")),
    }
}

/// `None` for what the bank has not booked, and for a line that moves no money.
pub fn entry(installation: &Installation, row: &Row) -> Result<Option<Entry>> {
    row.check_shape()?;
    let cell = |column| row.text::<String>(column);
    let is_booked = search_words(&cell("status")?.unwrap_or_default())
        .iter()
        .all(|it| NOT_BOOKED.split(' ').all(|word| word != it));
    if !is_booked {
        return Ok(None);
    }
    let (text, more) = (cell("text")?, cell("more_text")?);
    let more = more.filter(|more| Some(more) != text.as_ref());
    let currency = cell("currency")?.map(|code| code.to_uppercase().replace('€', "EUR"));
    let entry = Entry {
        position: Position { line: row.line, entry: row.line, part: None },
        format: Format::Csv,
        account: cell("account")?.or(installation.seller.iban.clone().map(String::from)).unwrap_or_default(),
        booked_on: row.date("date")?.ok_or_else(|| Row::missing("date"))?,
        amount: amount(row)?.decimal(),
        currency: currency.unwrap_or_else(|| installation.currency.to_string()),
        kind: Kind::Payment,
        part_of: None,
        text: text.into_iter().chain(more).collect::<Vec<_>>().join(" "),
        counterparty_name: cell("name")?,
        counterparty_iban: cell("iban")?.map(|iban| iban.replace(' ', "").to_uppercase()),
        bank_reference: cell("bank_reference")?,
        end_to_end_id: cell("end_to_end_id")?.filter(|id| id != "NOTPROVIDED"),
        mandate_id: None,
        payment_id: None,
        return_reason: cell("return_reason")?,
        is_reversal: false,
        instructed_amount: None,
    };
    Ok(Some(entry).filter(|entry| !entry.amount.is_zero()))
}

const AMOUNTS: [&str; 3] = ["amount", "credit", "debit"];

/// How many decimals the amounts have had.
#[derive(Default)]
pub struct Decimals(BTreeSet<usize>);

impl Decimals {
    pub fn note(&mut self, row: &Row) {
        self.0.extend(AMOUNTS.iter().filter_map(|column| row.decimals(column)));
    }

    /// For a last row without a line break: `125.00` that is cut to `12` is still a number.
    pub fn check_not_cut(&self, row: &Row) -> Result<()> {
        let differs = |column: &&str| {
            self.0.len() == 1 && row.final_decimals(column).is_some_and(|count| !self.0.contains(&count))
        };
        match AMOUNTS.into_iter().find(differs) {
            Some(column) => Err(row.refuse(column, "ends the file and seems cut short: download it again")),
            None => Ok(()),
        }
    }
}
