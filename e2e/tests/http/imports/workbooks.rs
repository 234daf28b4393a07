use tariffa_e2e::{Server, assert_has, assert_says, eventually, id, json};

use super::{
    import,
    moving_in::{fields, shop},
    sample_workbooks::{
        Cell::{self, *},
        WRITERS, ods_of, texts, zipped,
    },
    usage::Line,
};

fn event<'a>(id: Cell<'a>, rest: &[Cell<'a>]) -> Vec<Cell<'a>> {
    [&[id, Text("Zoë's line"), Text("minutes")], rest].concat()
}

#[tokio::test]
async fn typed_cells_give_their_values_and_bad_ones_name_their_row() {
    let line = Line::open().await;
    for (number, (kind, write)) in (1..).zip(WRITERS) {
        let ids: Vec<_> = (0..4).map(|row| format!("{number}2345678901234{row}")).collect();
        let day = Date(46431.0, "2027-02-13");
        let rows = vec![
            texts("Usage for February"),
            vec![],
            vec![],
            texts("ID,Reference,Meter,Quantity,Date,Time,Check"),
            event(
                Number(&ids[0]),
                &[Number("0.30000000000000004"), Date(46431.39583333333, "2027-02-13T09:30:00")],
            ),
            event(
                Number(&ids[1]),
                &[Number("1.234"), day, Time(0.4375, "PT10H30M00S"), Error("#N/A"), Text("aside")],
            ),
            vec![Empty, Empty],
            event(Number(&ids[2]), &[Formula("9.9999999999994316E-2"), Date(46447.0, "2027-03-01T00:00:00")]),
            event(Text(&ids[3]), &[Text("1.234,5"), Text("02.03.2027 00:30")]),
            event(Text("a"), &[Error("#DIV/0!"), day]),
            event(Text("b"), &[Number("1"), Uncomputed]),
            event(Number("1.23456789012345E+18"), &[Number("1"), day]),
        ];
        let file = write(&[("Read me", vec![texts("Meter,What it counts")]), ("February", rows)]);
        let printed = import(&line.server, "usage", file, &[]).await.failed();
        let expected = [
            "4 accepted, 0 duplicates, 3 rejected",
            "line 10: quantity: “#DIV/0!” is a formula's error",
            "line 11: at: “=…” is a formula without its result",
            "line 12: id: “1.23457E+18” was rounded",
            "only “February” was read",
        ];
        assert_says(&printed, &expected);
        let events = ["0.3@02-13 08:30", "1.234@02-13 09:30", "0.1@02-28 23:00", "1234.5@03-01 23:30"];
        assert_eq!(line.events(&ids[0][..14]).await, events, "{kind}");
    }
}

#[tokio::test]
async fn an_uploaded_workbook_keeps_the_zeros_and_plus_that_its_formats_show() {
    let server = Server::sandbox().await;
    let admin = server.admin().await;
    for (number, (kind, write)) in WRITERS.into_iter().enumerate() {
        let (names, phone) = (
            format!("{kind}@example.com,Zoë & 伟 {kind},1 Road,Rome,Italy"),
            format!("+39021234567{number}"),
        );
        let header = texts("email,company,address,city,country,zip,phone,tax id,requires overage approval");
        let typed =
            vec![Padded("184", "00184"), Padded(&phone[1..], &phone), Number("12345678901"), Flag(true)];
        let file = write(&[("Customers", vec![header, [texts(&names), typed].concat()])]);
        let upload = admin.act("/staff/imports").query("kind", "customers").query("sheet", "customers");
        let path =
            format!("/staff/imports/{}", id(&upload.raw("application/octet-stream", file).await.expect(201)));
        let finished = async || Some(admin.read(&path).await).filter(|import| import["status"] != "running");
        assert_has(&eventually("the import ends", finished).await, json!({ "accepted": 1, "notes": [] }));

        let customer = admin.list("/staff/customers").await.remove(0);
        assert_has(
            &customer,
            json!({ "name": format!("Zoë & 伟 {kind}"), "requires_overage_approval": true }),
        );
        assert_has(&customer["profile"], json!({ "phone": phone, "tax_id": "12345678901" }));
        assert_eq!(customer["profile"]["head_office_address"]["postal_code"], "00184");
    }
}

#[tokio::test]
async fn a_workbook_and_its_csv_file_hold_the_same_subscription() {
    let (server, admin) = shop().await;
    let header = "customer,package,options,months,monthly_fee,start_date,next_billing_date,reference";
    for (number, (kind, write)) in WRITERS.into_iter().enumerate() {
        let reference = format!("39021234567{number}");
        // A day's number without a date format counts from the workbook's own first day.
        let next = Number(if kind == "mac" { "45015" } else { "46477" });
        let typed = vec![
            Number("12"),
            Number("17.489999999999998"),
            Date(45443.0, "2024-05-31"),
            next,
            Number(&reference),
        ];
        let rows =
            vec![texts(header), [vec![Text("ada"), Text("Fibre"), Text("Voicemail=1,50")], typed].concat()];
        import(&server, "subscriptions", write(&[("Sheet1", rows)]), &[]).await.succeeded();
        let csv = format!("{header}\nada,Fibre,Voicemail=1.50,12,17.49,2024-05-31,2027-03-31,{reference}\n");
        assert_says(&import(&server, "subscriptions", csv, &[]).await.succeeded(), &["1 duplicates"]);
    }
    server.set_clock("2027-04-01").await;
    assert_eq!(
        fields(&admin.list("/staff/invoices").await, &["issued_on", "total"]),
        ["2027-03-31 18.99"; 3]
    );
}

#[tokio::test]
async fn sheets_that_are_alike_need_the_flag() {
    let line = Line::open().await;
    for (kind, write) in WRITERS {
        let sheet = |quantity| {
            let row = event(Text(kind), &[Number(quantity), Text("2027-02-13 09:30")]);
            vec![texts("id,reference,meter,quantity,at"), row]
        };
        let template = vec![texts("id,reference,meter,quantity,at")];
        let file =
            write(&[("Hidden", sheet("1")), ("North", sheet("2")), ("South", sheet("3")), ("New", template)]);
        let refusal = import(&line.server, "usage", &file, &[]).await.failed_in_one_line();
        assert_says(&refusal, &["sheets “North”, “South” have", "--sheet"]);
        let refusal = import(&line.server, "usage", &file, &["--sheet", "West"]).await.failed_in_one_line();
        assert_says(&refusal, &["No sheet is named “West”", "“North”"]);
        import(&line.server, "usage", &file, &["--sheet", "south"]).await.succeeded();
        assert_eq!(line.events(kind).await, ["3@02-13 08:30"]);
    }
}

/// An archive whose directory gives its only part another size.
fn claiming(size: u32, name: &str) -> Vec<u8> {
    let mut file = zipped(&[(name, &"<a/>".repeat(1000))]);
    let entry = file.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    file[entry + 24..entry + 28].copy_from_slice(&size.to_le_bytes());
    file
}

#[tokio::test]
async fn a_small_workbook_cannot_unpack_to_any_size() {
    let server = Server::sandbox().await;
    let repeated = |rows: u64, columns: u64, text: &str| {
        ods_of(&format!(
            r#"<table:table><table:table-row table:number-rows-repeated="{rows}">
            <table:table-cell table:number-columns-repeated="{columns}"><text:p>{text}</text:p>
            </table:table-cell>
            </table:table-row></table:table>"#
        ))
    };
    let styles = format!(r#"<a><name val="{}"/>{}</a>"#, "x".repeat(100_000), "<xf/>".repeat(1000));
    let whole = WRITERS[0].1(&[("Sheet1", vec![texts("email")])]);
    for (file, cause) in [
        (claiming(300 << 20, "content.xml"), "unpacks to more than 256 MB"),
        (claiming(65 << 20, "xl/sharedStrings.xml"), "more than 64 MB"),
        (claiming(10, "content.xml"), "damaged"),
        (zipped(&[("xl/styles.xml", &styles)]), "its formatting"),
        (repeated(u64::MAX, 1, "x"), "1,048,576 rows"),
        (repeated(1_000_000, u64::MAX, "x"), "more than 256 MB"),
        (repeated(1, 1, r#"<text:s text:c="4000000000"/>"#), "longer than 64 kB"),
        (repeated(1, 1, &"x".repeat(2 << 20)), "one cell"),
        (ods_of(&"<table:table/>".repeat(101)), "100 sheets"),
        (whole[..whole.len() / 2].to_vec(), "damaged"),
        (zipped(&[("customers.csv", "email")]), "not an .xlsx or .ods"),
    ] {
        assert_says(&import(&server, "customers", file, &[]).await.failed_in_one_line(), &[cause]);
    }
}
