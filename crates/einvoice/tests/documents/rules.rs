//! The official rules over all three formats. Compiling them is slow, so each format has one run.

use std::{env, sync::LazyLock};

use tariffa_einvoice::{Format, Party, missing, write};

use crate::{
    builders::*,
    cases,
    missing::PEPPOL_IDS,
    pdf, random,
    validator::{Report, validate},
};

static PEPPOL: LazyLock<Report> = LazyLock::new(|| {
    let mut files = files(Format::Peppol);
    for (typed, stored) in PEPPOL_IDS {
        let xml = written(&changed(|it| it.buyer.peppol_id = some(typed)), Format::Peppol);
        files.push((format!("scheme-{}.xml", &stored[..4]), xml.into_bytes()));
    }
    validate("peppol", &files)
});

static XRECHNUNG: LazyLock<Report> = LazyLock::new(|| validate("xrechnung", &files(Format::XRechnung)));

static FACTURX: LazyLock<Report> = LazyLock::new(|| {
    let mut files = files(Format::FacturX);
    let plain = changed(|_| ());
    let broken = pdf::replaced(pdf::of(&plain), b">EN 16931<", b">EXTENDED<");
    files.push(("broken.pdf".to_owned(), broken));
    let documents =
        [("awkward", cases::awkward()), ("credit", whole_credit_note(&plain)), ("invoice", plain)];
    files.extend(documents.map(|(name, document)| (format!("{name}.pdf"), pdf::of(&document))));
    validate("facturx", &files)
});

/// The named cases, random documents in which nothing is found missing, and one with a wrong total.
fn files(format: Format) -> Vec<(String, Vec<u8>)> {
    let count = env::var("TARIFFA_EINVOICE_DOCUMENTS").map_or(25, |count| count.parse().unwrap());
    let random = (0..count as u64 * 10).map(|seed| (format!("seed-{seed}"), random::document(seed)));
    let random: Vec<_> = random.filter(|(_, it)| missing(it, format).is_empty()).take(count).collect();
    assert_eq!(random.len(), count, "too many random documents were refused");

    let documents = cases::all().into_iter().map(|(name, it)| (name.to_owned(), it)).chain(random);
    let broken = written(&changed(|_| ()), format).replacen(">21.42<", ">21.43<", 1);
    let files = documents.map(|(name, it)| (format!("{name}.xml"), written(&it, format)));
    files.chain([("broken.xml".to_owned(), broken)]).map(|(name, xml)| (name, xml.into_bytes())).collect()
}

/// Warnings fail too, apart from those in `allowed`.
fn assert_accepted(report: &Report, allowed: &[&str]) {
    let lines = report.iter().flat_map(|(name, lines)| lines.iter().map(move |line| (name, line)));
    let complaints: Vec<_> = lines
        .filter(|(name, line)| !name.starts_with("broken") && *line != "valid")
        .filter(|(_, line)| !allowed.iter().any(|part| line.contains(part) && !line.starts_with("fatal")))
        .map(|(name, line)| format!("{name}: {line}"))
        .collect();
    assert!(complaints.is_empty(), "{}", complaints.join("\n"));
}

#[test]
fn peppol_accepts_what_is_written() {
    // Norway would like to know whether the seller is in its register of enterprises.
    assert_accepted(&PEPPOL, &["NO-R-002"]);
}

#[test]
fn xrechnung_accepts_what_is_written() {
    assert_accepted(&XRECHNUNG, &[]);
}

#[test]
fn facturx_accepts_what_is_written() {
    // The schema requires this element, and a service has nothing to put in it.
    assert_accepted(&FACTURX, &["ApplicableHeaderTradeDelivery"]);
}

#[test]
fn the_validator_fails_a_broken_document() {
    let fails = |report: &Report, name: &str, rule: &str| {
        let lines = &report[name];
        assert!(lines.iter().any(|line| line.starts_with("fatal") && line.contains(rule)), "{lines:?}");
        assert_eq!(lines.last().unwrap(), "invalid");
    };
    for report in [&FACTURX, &PEPPOL, &XRECHNUNG] {
        fails(report, "broken.xml", "BR-CO-15");
    }
    fails(&FACTURX, "broken.pdf", "PDF-XMP");
}

/// The pinned Peppol rules predate the German ones, which are XRechnung's under other names.
#[test]
fn peppol_between_german_parties_is_an_xrechnung_but_for_its_id() {
    let is_german = |party: &Party| party.address.country_code == some("DE");
    let documents = cases::all().into_iter().map(|(_, it)| it).chain((0..300).map(random::document));
    for document in documents.filter(|it| is_german(&it.seller) && is_german(&it.buyer)) {
        if let Ok(xml) = write(&document, Format::Peppol) {
            let xml = xml.replace("fdc:peppol.eu:2017:poacc:billing:3.0", "xeinkauf.de:kosit:xrechnung_3.0");
            assert_eq!(xml, written(&document, Format::XRechnung));
        }
    }
}
