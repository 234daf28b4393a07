use tariffa_e2e::{Client, Launch, Server, Value, assert_says, eventually, id, json};

use super::import;

const CLEAN: &str = "id,reference,meter,quantity,at
#a,Zoë's line,minutes,1234.5,2027-02-13T09:30:00+01:00
#b,Zoë's line,minutes,0.25,2027-03-01T00:30:00+01:00
";

type Saver = fn(&str) -> Vec<u8>;

pub struct Line {
    pub server: Server,
    customer: Client,
    subscription: String,
}

impl Line {
    /// Runs from 10 February to 5 March 2027 so far, in Rome.
    pub async fn open() -> Self {
        let server = Launch::sandbox().env("TARIFFA_TIME_ZONE", "Europe/Rome").start().await;
        server.set_clock("2027-02-10").await;
        let (admin, customer) = (server.admin().await, server.customer("ada").await);
        let allowances = json!([{ "meter": "minutes", "included": "100", "overage_price": "0.01" }]);
        let service = admin.service(json!({ "kind": "custom", "allowances": allowances })).await;
        let order =
            customer.buy(&admin.package(json!({ "service_ids": [id(&service)] })).await, json!({})).await;
        let subscription = format!("/subscriptions/{}", order["subscription_id"].as_str().unwrap());
        admin.patch(&format!("/staff{subscription}"), json!({ "reference": "Zoë's line" })).await.expect(200);
        server.set_clock("2027-03-05").await;
        Self { server, customer, subscription }
    }

    async fn days(&self) -> Value {
        self.customer.read(&format!("{}/usage", self.subscription)).await["meters"][0]["days"].clone()
    }

    /// Oldest first, each as `quantity@time` in UTC.
    pub async fn events(&self, prefix: &str) -> Vec<String> {
        let select = "select trim_scale(quantity) || '@' || to_char(at at time zone 'UTC', 'MM-DD HH24:MI')
            from usage_events where starts_with(id, $1) order by at";
        sqlx::query_scalar(select).bind(prefix).fetch_all(self.server.pool()).await.unwrap()
    }
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[tokio::test]
async fn a_file_reads_the_same_however_it_was_saved() {
    let line = Line::open().await;
    let european = "Usage for February;;;;\r\n\r\n ID ;Reference;METER;Quantity;At;\r\n\
        #a;Zoë's line;Minutes;1.234,50;13/02/2027 09:30;\r\n;;;;\r\n\
        #b;Zoë's line;minutes;0,25;01/03/2027 00:30;\r\n\r\n";
    let american = "Event ID\tRef\tMeter\tQty\tDate\tTime\r\
        #a\tZoë's line\tminutes\t\"1,234.5\"\t2/13/27\t9:30 AM\r\
        #b\tZoë's line\tminutes\t.25\t3/1/27\t12:30 AM";
    let savers: [(&str, Saver); 7] = [
        (CLEAN, |text| text.into()),
        (CLEAN, |text| format!("\u{feff}sep=,\n{text}").into()),
        (CLEAN, |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes)),
        (european, |text| text.into()),
        (european, |text| text.chars().map(|c| c as u8).collect()),
        (american, |text| utf16(&format!("\u{feff}{text}"), u16::to_le_bytes)),
        (american, |text| utf16(text, u16::to_le_bytes)),
    ];
    for (number, (text, save)) in savers.into_iter().enumerate() {
        let prefix = format!("file{number}-");
        let printed = import(&line.server, "usage", save(&text.replace('#', &prefix)), &[]).await.succeeded();
        assert_eq!(printed, "2 accepted, 0 duplicates, 0 rejected\n", "{prefix}");
        assert_eq!(line.events(&prefix).await, ["1234.5@02-13 08:30", "0.25@02-28 23:30"], "{prefix}");
    }
    line.server.verify().await;
}

#[tokio::test]
async fn a_dry_run_stores_nothing_and_a_second_import_counts_nothing() {
    let line = Line::open().await;
    assert_says(
        &import(&line.server, "usage", CLEAN, &["--dry-run"]).await.succeeded(),
        &["2 accepted", "dry run"],
    );
    assert_eq!(line.days().await, json!([]));
    import(&line.server, "usage", CLEAN, &[]).await.succeeded();
    let again = line.server.cli_with_input(&["import", "usage", "-"], CLEAN).await.succeeded();
    assert_eq!(again, "0 accepted, 2 duplicates, 0 rejected\n");
    let days = json!([{ "day": "2027-02-13", "used": "1234.5" }, { "day": "2027-03-01", "used": "0.25" }]);
    assert_eq!(line.days().await, days);
}

#[tokio::test]
async fn what_is_ambiguous_stops_the_import_and_names_the_option() {
    let line = Line::open().await;
    let file = "id;reference;meter;quantity;at\nx1;Zoë's line;minutes;5;2027-02-11\n\
        x2;Zoë's line;minutes;1,500;02/03/2027\n";
    let refusal = import(&line.server, "usage", file, &[]).await.failed_in_one_line();
    assert_says(&refusal, &["Line 3", "02/03/2027", "--date-order"]);
    let refusal = import(&line.server, "usage", file, &["--date-order", "dmy"]).await.failed_in_one_line();
    assert_says(&refusal, &["Line 3", "1,500", "--decimal-mark"]);
    assert_eq!(line.days().await, json!([]));
    import(&line.server, "usage", file, &["--date-order", "dmy", "--decimal-mark", "comma"])
        .await
        .succeeded();
    assert_eq!(line.events("x2").await, ["1.5@03-01 23:00"]);
}

#[tokio::test]
async fn a_file_that_cannot_be_read_whole_is_refused_before_any_row_counts() {
    let line = Line::open().await;
    let after_clean = |rest: &[u8]| [CLEAN.as_bytes(), rest].concat();
    for (file, cause) in [
        (Vec::new(), "no header"),
        (b"PK\x03\x04 and so on".to_vec(), "spreadsheet"),
        (b"reference,meter,quantity\nx,minutes,1\n".to_vec(), "no column id"),
        (b"id,id,meter,quantity\n".to_vec(), "Two columns"),
        (after_clean(b"c,\"x,minutes,1,\nd,x,minutes,1,\n"), "Line 4 has a quote that is not closed"),
        (after_clean(&[b'x'; 100_000]), "longer than 64 kB"),
        (after_clean(&b"c,Zo\xeb,minutes,1,\n".repeat(5)), "Line 4 is not UTF-8"),
        (b"id,reference,meter,quantity\na,\xcf\xf0\xe8\xec\xe5\xf0,minutes,1\n".to_vec(), "--encoding"),
    ] {
        assert_says(&import(&line.server, "usage", file, &[]).await.failed_in_one_line(), &[cause]);
    }
    let huge = tempfile::NamedTempFile::new().unwrap();
    huge.as_file().set_len((256 << 20) + 1).unwrap();
    assert_says(
        &line.server.cli(&["import", "usage", huge.path().to_str().unwrap()]).await.failed(),
        &["256 MB"],
    );
    assert_eq!(line.days().await, json!([]));
}

#[tokio::test]
async fn an_upload_names_each_bad_row_by_its_line_and_counts_the_rest() {
    let line = Line::open().await;
    let file = "id,reference,meter,quantity,note\r\n\r\na,Zoë's line,minutes,7,\"two\r\nlines\"\r\n\
        b,nobody,minutes,1\r\n\r\n\r\n\
        c,Zoë's line,minutes,ma\0ny\r\n1.23457E+11,Zoë's line,minutes,1\r\ne,Zoë's line,minutes,1,5,x\r\n\
        f,Zoë's line,sms,1";
    let finance = line.server.staff("finance").await;
    let upload = |kind| finance.act("/staff/imports").query("kind", kind).raw("text/csv", file);
    upload("customers").await.expect(403);
    upload("usage").query("encoding", "runes").await.expect_invalid("/encoding");

    let path = format!("/staff/imports/{}", id(&upload("usage").await.expect(201)));
    let finished = async || Some(finance.read(&path).await).filter(|import| import["status"] != "running");
    let import = eventually("the import ends", finished).await;
    assert_eq!(
        (&import["status"], &import["accepted"], &import["rejected"]),
        (&json!("finished"), &json!(1), &json!(5))
    );
    let expected = [
        (5, "No such subscription"),
        (8, "quantity"),
        (9, "spreadsheet"),
        (10, "more cells"),
        (11, "no such meter"),
    ];
    for (error, (line, cause)) in import["errors"].as_array().unwrap().iter().zip(expected) {
        assert_eq!(error["line"], line, "{error}");
        assert_says(error["detail"].as_str().unwrap(), &[cause]);
    }
    assert_says(import["notes"][0].as_str().unwrap(), &["not used", "note"]);
    assert_eq!(line.days().await, json!([{ "day": "2027-03-05", "used": "7" }]));

    let stall = "update imports set status = 'running', progressed_at = now() - interval '1 hour'";
    sqlx::query(stall).execute(line.server.pool()).await.unwrap();
    assert_eq!(finance.read(&path).await["status"], "failed");
}
