use rust_decimal::Decimal;
use tariffa_banking::sepa::pain008::{Address, Block, Collection, Debit, Error, Party, Writer};
use time::{
    Date,
    macros::{date, datetime},
};

const MONDAY: Date = date!(2026 - 03 - 02);
const TUESDAY: Date = date!(2026 - 03 - 03);

fn party(name: &str, iban: &str) -> Party {
    Party { name: name.into(), iban: iban.parse().unwrap(), bic: None, address: None }
}

fn collection() -> Collection {
    let block = |id: &str, collect_on, count, cents| Block {
        id: id.into(),
        collect_on,
        count,
        total: Decimal::new(cents, 2),
    };
    Collection {
        id: "SAMPLE-1".into(),
        created_at: datetime!(2026-02-27 10:00 +1),
        creditor: party("Sample Seller", "DE89370400440532013000"),
        creditor_id: "DE98ZZZ09999999999".parse().unwrap(),
        blocks: vec![block("BLOCK-1", MONDAY, 2, 2100), block("BLOCK-2", TUESDAY, 1, 1050)],
    }
}

fn debits() -> Vec<Debit> {
    let debit = |(place, collect_on)| Debit {
        end_to_end_id: format!("DEBIT-{place}"),
        collect_on,
        amount: Decimal::new(105, 1),
        mandate_id: format!("MANDATE-{place}"),
        signed_on: date!(2026 - 01 - 15),
        debtor: party("Müller & <Sample>", "NL91ABNA0417164300"),
        message: "INV-000012".into(),
    };
    [MONDAY, MONDAY, TUESDAY].into_iter().enumerate().map(debit).collect()
}

fn write(collection: Collection, debits: &[Debit]) -> Result<String, Error> {
    let mut writer = Writer::start(Vec::new(), collection)?;
    debits.iter().try_for_each(|debit| writer.write(debit))?;
    Ok(String::from_utf8(writer.finish()?).unwrap())
}

#[test]
fn each_collection_date_has_a_block_with_its_totals() {
    let xml = write(collection(), &debits()).unwrap();
    for (expected, times) in [
        ("<CreDtTm>2026-02-27T09:00:00Z</CreDtTm><NbOfTxs>3</NbOfTxs><CtrlSum>31.50</CtrlSum>", 1),
        ("<NbOfTxs>2</NbOfTxs><CtrlSum>21.00</CtrlSum>", 1),
        ("<Cd>CORE</Cd></LclInstrm><SeqTp>RCUR</SeqTp>", 2),
        ("</PmtInf>", 2),
        ("<InstdAmt Ccy=\"EUR\">10.50</InstdAmt>", 3),
        ("<Dbtr><Nm>Mueller + (Sample)</Nm></Dbtr>", 3),
    ] {
        assert_eq!(xml.matches(expected).count(), times, "{expected}");
    }
}

#[test]
fn a_debtor_outside_the_eea_needs_a_structured_address() {
    let mut debits = debits();
    debits[0].debtor = party("Sample Payer", "CH9300762011623852957");
    assert_eq!(
        write(collection(), &debits).unwrap_err().to_string(),
        "the address is needed outside the EEA"
    );
    debits[0].debtor.address =
        Some(Address { town: "Zürich".into(), country: "CH".into(), ..Address::default() });
    assert!(
        write(collection(), &debits)
            .unwrap()
            .contains("<PstlAdr><TwnNm>Zuerich</TwnNm><Ctry>CH</Ctry></PstlAdr>")
    );
}

#[test]
fn debits_that_differ_from_the_stated_totals_make_no_file() {
    let changes: [fn(&mut Vec<Debit>); 4] = [
        |debits| debits.truncate(2),
        |debits| debits.push(debits[2].clone()),
        |debits| debits.swap(1, 2),
        |debits| debits[0].amount = Decimal::ONE,
    ];
    for change in changes {
        let mut debits = debits();
        change(&mut debits);
        assert!(matches!(write(collection(), &debits), Err(Error::Totals(_))));
    }
}

#[test]
fn what_a_bank_would_refuse_is_not_written() {
    fn refused(change: impl FnOnce(&mut Collection, &mut Debit)) -> &'static str {
        let (mut collection, mut debits) = (collection(), debits());
        change(&mut collection, &mut debits[0]);
        let Err(Error::Invalid { field, .. }) = write(collection, &debits) else { panic!("not refused") };
        field
    }
    assert_eq!(refused(|_, debit| debit.amount = Decimal::new(1005, 3)), "amount");
    assert_eq!(refused(|_, debit| debit.amount = Decimal::ZERO), "amount");
    assert_eq!(refused(|_, debit| debit.mandate_id = "<a>".into()), "mandate id");
    assert_eq!(refused(|_, debit| debit.signed_on = TUESDAY), "mandate");
    assert_eq!(refused(|_, debit| debit.debtor.name = "例".into()), "name");
    assert_eq!(refused(|_, debit| debit.debtor = party("Sample", "TR330006100519786457841326")), "IBAN");
    assert_eq!(refused(|file, _| file.blocks[0].collect_on = date!(2026 - 03 - 01)), "collection date");
    assert_eq!(refused(|file, _| file.blocks.clear()), "collection");
}
