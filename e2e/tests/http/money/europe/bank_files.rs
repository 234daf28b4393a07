use tariffa_e2e::{assert_says, column, text};

use super::{
    bank::{booking, camt, mt940},
    germany,
};
use crate::imports::import;

#[tokio::test]
async fn a_csv_file_reads_the_same_as_each_bank_saves_it() {
    let scene = germany(true).await;
    let utf16 = |text: &str| {
        [0xfeff].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect::<Vec<_>>()
    };
    let western = |text: &str| encoding_rs::WINDOWS_1252.encode(text).0.into_owned();
    let files = [
        western(
            "\"Auftragskonto\";\"Buchungstag\";\"Buchungstext\";\"Verwendungszweck\";\
             \"Beguenstigter/Zahlungspflichtiger\";\"Betrag\";\"Waehrung\";\"Info\"\r\n\
             \"DE89370400440532013000\";\"13.01.27\";\"GUTSCHR.\";\"Grüße\";\"Sample\";\"1.234,50\";\"EUR\";\
             \"Umsatz gebucht\"\r\n\
             \"DE89370400440532013000\";\"13.01.27\";\"ENTGELT\";\"Fee\";\"\";\"-2,00\";\"EUR\";\
             \"Umsatz gebucht\"\r\n\
             \"DE89370400440532013000\";\"13.01.27\";\"GUTSCHR.\";\"Soon\";\"Sample\";\"9,00\";\"EUR\";\
             \"Umsatz vorgemerkt\"\r\n",
        ),
        western(
            "Konto;Sample\nZeitraum;Januar\n\nBuchung;Verwendungszweck;Betrag (€)\n\
             14.01.2027;Grüße;1.234,50 €\n14.01.2027;Fee;2,00-\n",
        ),
        "\u{feff}\"Datum\",\"Naam / Omschrijving\",\"Af Bij\",\"Bedrag (EUR)\",\"Mededelingen\"\n\
             \"20270115\",\"Sample\",\"Bij\",\"1234,50\",\"Grüße\"\n\
             \"20270115\",\"Bank\",\"Af\",\"2,00\",\"Fee\"\n"
            .into(),
        western(
            "Date opération;Libellé;Débit;Crédit\r\n16/01/2027;Grüße;;1\u{a0}234,50\r\n\
             16/01/2027;Fee;2,00;\r\n",
        ),
        utf16(
            "Date\tDescription\tMoney in\tMoney out\r\n01/17/2027\tGrüße\t\"1,234.50\"\t\r\n\
             01/17/2027\tFee\t\t-2.00\r\n",
        ),
        "sep=;\nData contabile;Causale;Importo;Divisa\n18 Jan 2027;Grüße;+1234,5;eur\n\
             18 Jan 2027;Fee;-2;eur\n;;;\n"
            .into(),
    ];
    for (day, file) in (13..).zip(files) {
        assert_says(
            &import(&scene.server, "statement", file, &[]).await.succeeded(),
            &["2 accepted, 0 duplicates, 0 rejected"],
        );
        let entries = scene.entries("unmatched").await.split_off(2 * (day - 13));
        assert_eq!(
            (column(&entries, "amount"), column(&entries, "text")),
            (vec!["1234.50", "-2.00"], vec!["Grüße", "Fee"])
        );
        assert_eq!(text(&entries[0]["booked_on"]), format!("2027-01-{day}"));
    }
}

#[tokio::test]
async fn a_file_that_is_cut_short_or_hostile_stores_nothing_and_another_currency_is_named() {
    let scene = germany(true).await;
    let bookings = [booking("2027-01-11", "5.00", "One"), booking("2027-01-11", "6.00", "Two")];
    let (xml, swift) = (camt(&bookings), mt940(&bookings));
    let entity =
        xml.replace("<Document", "<!DOCTYPE d [<!ENTITY a \"aaaa\">]><Document").replace("One", "&a;");
    for (file, cause) in [
        (xml[..xml.rfind("<Ntry>").unwrap()].to_owned(), "ends before"),
        (swift[..swift.rfind(":62F:").unwrap()].to_owned(), "ends before"),
        (entity, "DOCTYPE"),
        (xml.replace("Two", &("<a>".repeat(200) + &"</a>".repeat(200))), "nested"),
        (xml.replace("Two", &"x".repeat(2_000_000)), "longer than"),
        ("name,colour\nSample,blue\n".to_owned(), "no column date or text"),
    ] {
        assert_says(&import(&scene.server, "statement", file, &[]).await.failed(), &[cause]);
    }
    assert_says(&import(&scene.server, "statement", &xml, &["--dry-run"]).await.succeeded(), &["2 accepted"]);
    for file in [
        xml.replace("EUR", "CHF"),
        swift.replace("EUR", "CHF"),
        "date,amount,currency,text\n2027-01-11,5.00,CHF,One\n".to_owned(),
    ] {
        assert_says(
            &import(&scene.server, "statement", file, &[]).await.failed(),
            &["CHF", "currency is EUR"],
        );
    }
    assert!(scene.admin.list("/staff/bank-entries").await.is_empty());
}
