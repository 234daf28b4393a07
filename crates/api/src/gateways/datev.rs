//! DATEV's batch of postings: `EXTF`, version 700, category 21, format version 13.

use actix_web::web::Bytes;
use tariffa_domain::{
    calendar::{add_months, first_of_month},
    country::CountryCode,
    currency::Currency,
    money::Percent,
    vat_number::{VatNumber, prefix_of},
};
use tariffa_dto::accounting::Accounting;
use time::macros::format_description;

use crate::platform::prelude::*;

const MAX_POSTINGS: i64 = 99_999;
const COLUMN_COUNT: usize = 125;

#[derive(Clone)]
pub struct Posting<'a> {
    pub date: Date,
    pub document: String,
    pub text: String,
    pub debit: &'a str,
    pub credit: &'a str,
    pub amount: Money,
    /// For a sale through OSS.
    pub country: Option<CountryCode>,
    /// For a reverse charge.
    pub vat_number: Option<VatNumber>,
    pub rate: Option<Percent>,
}

fn column_names() -> String {
    let pairs = |count, kind: &str, content: &str| {
        (1..=count).map(|number| format!("{kind} {number};{content} {number};")).collect::<String>()
    };
    [
        "Umsatz (ohne Soll/Haben-Kz);Soll/Haben-Kennzeichen;WKZ Umsatz;Kurs;Basis-Umsatz;WKZ Basis-Umsatz;\
         Konto;Gegenkonto (ohne BU-Schlüssel);BU-Schlüssel;Belegdatum;Belegfeld 1;Belegfeld 2;Skonto;\
         Buchungstext;Postensperre;Diverse Adressnummer;Geschäftspartnerbank;Sachverhalt;Zinssperre;\
         Beleglink;",
        &pairs(8, "Beleginfo - Art", "Beleginfo - Inhalt"),
        "KOST1 - Kostenstelle;KOST2 - Kostenstelle;Kost-Menge;EU-Land u. UStID (Bestimmung);\
         EU-Steuersatz (Bestimmung);Abw. Versteuerungsart;Sachverhalt L+L;Funktionsergänzung L+L;\
         BU 49 Hauptfunktionstyp;BU 49 Hauptfunktionsnummer;BU 49 Funktionsergänzung;",
        &pairs(20, "Zusatzinformation - Art", "Zusatzinformation- Inhalt"),
        "Stück;Gewicht;Zahlweise;Forderungsart;Veranlagungsjahr;Zugeordnete Fälligkeit;Skontotyp;\
         Auftragsnummer;Buchungstyp;USt-Schlüssel (Anzahlungen);EU-Land (Anzahlungen);\
         Sachverhalt L+L (Anzahlungen);EU-Steuersatz (Anzahlungen);Erlöskonto (Anzahlungen);Herkunft-Kz;\
         Buchungs GUID;KOST-Datum;SEPA-Mandatsreferenz;Skontosperre;Gesellschaftername;Beteiligtennummer;\
         Identifikationsnummer;Zeichnernummer;Postensperre bis;Bezeichnung SoBil-Sachverhalt;\
         Kennzeichen SoBil-Buchung;Festschreibung;Leistungsdatum;Datum Zuord. Steuerperiode;Fälligkeit;\
         Generalumkehr (GU);Steuersatz;Land;Abrechnungsreferenz;BVV-Position;EU-Land u. UStID (Ursprung);\
         EU-Steuersatz (Ursprung);Abw. Skontokonto",
    ]
    .concat()
}

fn windows_1252(text: &str) -> Bytes {
    encoding_rs::WINDOWS_1252.encode(text).0.into_owned().into()
}

/// Without separators, formula signs at its start, and letters that the file's encoding lacks.
fn quoted(text: &str, most: usize) -> String {
    let fit = |c: char| match c {
        '"' | ';' => ' ',
        _ if c.is_control() => ' ',
        _ if encoding_rs::WINDOWS_1252.encode(c.encode_utf8(&mut [0; 4])).2 => '?',
        _ => c,
    };
    format!(
        "\"{}\"",
        text.trim_start_matches(['=', '+', '-', '@']).chars().map(fit).take(most).collect::<String>()
    )
}

/// Refuses what DATEV would not take.
pub fn heading(moment: &Moment, accounts: &Accounting, from: Date, to: Date, postings: i64) -> Result<Bytes> {
    let refuse = |reason: String| Err(Error::invalid("/format", format!("cannot be DATEV: {reason}")));
    let (Some(consultant), Some(client)) = (accounts.consultant_number, accounts.client_number) else {
        return refuse("an admin must first enter the consultant's and the client's number".to_owned());
    };
    let Accounting { receivable, bank, gateway, refunds_due, bad_debts, tax, revenue, .. } = accounts;
    let Accounting {
        revenue_eu_consumer, revenue_reverse_charge, revenue_outside_eu, revenue_exempt, ..
    } = accounts;
    let mut numbers = [receivable, bank, gateway, refunds_due, bad_debts, tax, revenue]
        .into_iter()
        .chain([revenue_eu_consumer, revenue_reverse_charge, revenue_outside_eu, revenue_exempt])
        .chain(accounts.revenue_by_rate.iter().map(|it| &it.account));
    if let Some(bad) =
        numbers.find(|it| !(4..=9).contains(&it.len()) || !it.bytes().all(|c| c.is_ascii_digit()))
    {
        return refuse(format!("the account {bad} is not of 4 to 9 digits"));
    }
    let currency = moment.installation.currency;
    if currency.decimals() > 2 {
        return refuse(format!("it has no room for the third decimal of {currency}"));
    }
    let into_year =
        (i32::from(u8::from(from.month())) - i32::from(accounts.fiscal_year_start_month)).rem_euclid(12);
    let year_start = add_months(first_of_month(from), -into_year);
    let next_year = add_months(year_start, 12);
    if to >= next_year {
        return Err(Error::invalid(
            "/to",
            format!("must be before {next_year}: a file is for one fiscal year"),
        ));
    }
    if postings > MAX_POSTINGS {
        return Err(Error::invalid("/to", format!("must be earlier: a file holds {MAX_POSTINGS} postings")));
    }
    let day = |date: Date| date.to_string().replace('-', "");
    let now = moment.now.instant().format(format_description!("[year][month][day][hour][minute][second]000"));
    Ok(windows_1252(&format!(
        "\"EXTF\";700;21;\"Buchungsstapel\";13;{};;\"RE\";\"Tariffa\";\"\";{consultant};{client};{};{};{};{};\
         \"Tariffa\";\"\";1;0;0;\"{currency}\";;\"\";;;\"\";;;\"\";\"\"\r\n{}\r\n",
        now.map_err(Error::internal)?,
        day(year_start),
        bank.len().min(8),
        day(from),
        day(to),
        column_names()
    )))
}

pub fn lines<'a>(postings: impl Iterator<Item = Posting<'a>>, currency: Currency) -> Bytes {
    let line = |it: Posting| {
        let number = |value: rust_decimal::Decimal| format!("{value:.2}").replace('.', ",");
        let document =
            it.document.replace(|c: char| !c.is_ascii_alphanumeric() && !"$&%*+-/".contains(c), "-");
        let destination = it.vat_number.map(|number| number.to_string()).or(it.country.map(prefix_of));
        let mut cells = vec![String::new(); COLUMN_COUNT];
        // By the columns' numbers in DATEV's description.
        for (column, cell) in [
            (1, number(it.amount.decimal())),
            (2, "\"S\"".to_owned()),
            (3, quoted(currency.code(), 3)),
            (7, it.debit.to_owned()),
            (8, it.credit.to_owned()),
            (10, format!("{:02}{:02}", it.date.day(), u8::from(it.date.month()))),
            (11, quoted(&document, 36)),
            (14, quoted(&it.text, 60)),
            (40, quoted(&destination.unwrap_or_default(), 15)),
            (41, it.country.and(it.rate).map(|rate| number(rate.decimal())).unwrap_or_default()),
            // Not yet final, so that the accountant can still correct it.
            (114, "0".to_owned()),
        ] {
            cells[column - 1] = cell;
        }
        cells.join(";") + "\r\n"
    };
    windows_1252(&postings.map(line).collect::<String>())
}
