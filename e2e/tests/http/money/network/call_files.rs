use tariffa_e2e::{Value, assert_has, assert_says, column, eventually, id, json, text};

use super::{Line, calls::rates};

/// Two legs share a `uniqueid`, one call is not answered, and the last has no account code.
const ASTERISK: &str = r#""ada","201","07700900123","out","""Sample, Ada"" <201>","SIP/201-0001","SIP/trunk-0002","Dial","SIP/trunk/07700900123,60","2027-01-05 10:04:50","2027-01-05 10:05:00","2027-01-05 10:06:01",71,61,"ANSWERED","DOCUMENTATION","1799143490.1",""
"ada","201","02079460000","out","""Sample, Ada"" <201>","SIP/201-0001","SIP/trunk-0003","Dial","","2027-01-05 10:06:01","2027-01-05 10:06:05","2027-01-05 10:06:36",35,31,"ANSWERED","DOCUMENTATION","1799143490.1",""
"ada","201","07700900123","out","","SIP/201-0004","SIP/trunk-0005","Dial","","2027-01-05 11:00:00",,"2027-01-05 11:00:20",20,0,"NO ANSWER","DOCUMENTATION","1799146800.4",""
"","202","07700900123","out","","SIP/202-0006","SIP/trunk-0007","Dial","","2027-01-05 12:00:00","2027-01-05 12:00:03","2027-01-05 12:00:09",9,6,"ANSWERED","DOCUMENTATION","1799150400.6",""
"#;

const FREESWITCH: &str = r#""Sample, Ada","+442079460001","0012025550143","default","2027-01-06 23:59:00","2027-01-06 23:59:10","2027-01-07 00:00:11","71","61","NORMAL_CLEARING","8e0f6f0a-0000-4000-8000-000000000001","","","PCMA","PCMA"
"Sample, Ada","+442079460001","0012025550143","default","2027-01-07 09:00:00","","2027-01-07 09:00:10","10","0","USER_BUSY","8e0f6f0a-0000-4000-8000-000000000002","","","PCMA","PCMA"
"#;

impl Line {
    async fn import(&self, query: &str, file: impl Into<Vec<u8>>) -> Value {
        let upload =
            self.admin.act(&format!("/staff/imports?{query}")).raw("text/csv", file).await.expect(201);
        let path = format!("/staff/imports/{}", id(&upload));
        eventually("the import ends", async || {
            Some(self.admin.read(&path).await).filter(|it| it["status"] != "running")
        })
        .await
    }

    async fn import_rates(&self, query: &str, file: &str) -> Value {
        self.import(&format!("kind=rates&rate_deck_id={}{query}", text(&self.service["rate_deck_id"])), file)
            .await
    }

    async fn rate(&self, number: &str, day: &str) -> Value {
        self.admin
            .get(&self.deck_path("/rate"))
            .query("destination", number)
            .query("date", day)
            .await
            .expect(200)["rate"]
            .take()
    }
}

fn counts(import: &Value) -> [i64; 3] {
    ["accepted", "duplicates", "rejected"].map(|field| import[field].as_i64().unwrap())
}

#[tokio::test]
async fn a_switchs_own_file_counts_once_however_it_grows_or_is_saved() {
    let line = Line::phone(rates(), json!({}), json!({})).await;
    assert_eq!(counts(&line.import("kind=calls&dry_run=true", ASTERISK).await), [3, 0, 0]);
    let cut_short = &ASTERISK[..ASTERISK.find(",31,").unwrap() + 2];
    assert_eq!(counts(&line.import("kind=calls", cut_short).await), [1, 0, 1]);
    let import = line.import("kind=calls", ASTERISK).await;
    assert_eq!(counts(&import), [2, 1, 0]);
    assert_says(&import["notes"].to_string(), &["Asterisk", "and wait: 1", "cost nothing: 1"]);
    let header = "accountcode,src,dst,dcontext,clid,channel,dstchannel,lastapp,lastdata,start,answer,end,duration,\
        billsec,disposition,amaflags,uniqueid,userfield\n";
    let resaved = ASTERISK.replace("2027-01-05", "05.01.2027").replace("10:06:05", "10:06");
    for file in
        [format!("\u{feff}{}", ASTERISK.replace('\n', "\r\n")), format!("{header}{ASTERISK}"), resaved]
    {
        assert_eq!(counts(&line.import("kind=calls", file).await), [0, 3, 0]);
    }
    assert_eq!(counts(&line.import("kind=calls", ASTERISK.replace("90.1\"", "90\"")).await), [0, 1, 2]);
    assert_eq!(line.itemised().await, ["+447700900123 0.20", "+442079460000 0.012"]);
    assert_eq!(column(&line.waiting().await, "caller"), ["202"]);

    let line = Line::phone(rates(), json!({}), json!({})).await;
    line.change(json!({ "reference": "02079460001" })).await;
    assert_eq!(counts(&line.import("kind=calls&time_zone=America/New_York", FREESWITCH).await), [1, 0, 0]);
    assert_eq!(counts(&line.import("kind=calls", FREESWITCH).await), [0, 1, 0]);
    assert_has(
        &line.ada.read(&line.path("/calls")).await["latest"][0],
        json!({ "at": "2027-01-07T04:59:10Z", "cost": "0.172" }),
    );
    let plain = "id;reference;destination;seconds;at\nx;+44 20 7946 0001;07700 900123;60;25.12.2026 10:00\n";
    assert_eq!(counts(&line.import("kind=calls", plain).await), [1, 0, 0]);
    assert_eq!(column(&line.waiting().await, "reason"), ["outside_subscription"]);
    line.server.verify().await;
}

#[tokio::test]
async fn a_carriers_list_is_stored_whole_or_not_at_all_and_its_download_reads_the_same() {
    let line = Line::phone(rates(), json!({}), json!({})).await;
    let list = "Sample Carrier: rate notice\n\nDestination;Dial Code;Rate;Increment;Effective Date;Status\n\
        France;0033;0,0215;1/1;;new\nFrance mobile;336, 337;0,1;30/6;15.01.2027;new\nUK mobile;447;;;;Removed\n";
    let faulty = format!("{list}Germany;49;n/a;1/1;;\nFrance;33;0,03;1/1;;\nSpain;3460-3469;0,1;1/1;;\n");
    let import = line.import_rates("", &faulty).await;
    assert_eq!((text(&import["status"]), counts(&import)), ("failed", [0, 0, 3]));
    assert_eq!(line.rate("+33100000000", "2027-01-10").await, Value::Null);

    assert_eq!(counts(&line.import_rates("", list).await), [4, 0, 0]);
    assert_eq!(counts(&line.import_rates("", list).await), [0, 4, 0]);
    assert_has(
        &line.rate("+33700000000", "2027-01-14").await,
        json!({ "prefix": "33", "price_per_minute": "0.0215" }),
    );
    let mobile = json!({ "prefix": "337", "group": "France mobile", "first_seconds": 30, "step_seconds": 6 });
    assert_has(&line.rate("+33700000000", "2027-01-15").await, mobile);
    assert_eq!(line.rate("07700900123", "2027-01-10").await["prefix"], "44");
    assert_eq!(line.rate("07700900123", "2027-01-09").await["prefix"], "447");

    let version = line.admin.read(&line.deck_path("")).await["versions"][0].take();
    let download = line.admin.get(&format!("/staff/rate-versions/{}/rates.csv", id(&version))).await.text();
    assert_eq!(counts(&line.import_rates("", &download).await), [0, 4, 0]);
    let dollars = line.import_rates("", "prefix,rate,currency\n33,0.02,USD\n").await;
    assert_says(text(&dollars["errors"][0]["detail"]), &["USD", "EUR"]);
    let unnamed = line.import_rates("", "prefix,rate (USD)\n33,0.02\n").await;
    assert_eq!(unnamed["status"], "failed");
    let halves =
        "Country Code,Prefix,Area Code,Rate\n,331-339,,1\n,336 337,,1\n34,6,,1\n,39,3,1\n1,1-242,242,1\n";
    let import = line.import_rates("", &format!("{halves},44.0,,1\n,\"1,264\",,1\n,\"336,337\",,1\n")).await;
    let lines: Vec<_> = import["errors"].as_array().unwrap().iter().map(|it| it["line"].clone()).collect();
    assert_eq!(lines, [2, 3, 4, 5, 7, 8]);
    assert_says(&import["notes"].to_string(), &["whole minutes", "no connect fee", "no included minutes"]);
    line.server.verify().await;
}
