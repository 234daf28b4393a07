//! A month's bank statement, in which nine entries of ten pay an invoice.

use std::fmt::Write;

use anyhow::{Result, ensure};

use crate::{
    http::{Connection, send},
    shop::{Shop, times, token},
    table,
};

const ENTRIES: usize = 100_000;
const INVOICES: usize = ENTRIES / 10 * 9;

fn camt() -> Result<String> {
    let mut file = "<Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:camt.053.001.08\"><BkToCstmrStmt><Stmt>\
        <Acct><Id><IBAN>DE89370400440532013000</IBAN></Id></Acct>\n"
        .to_owned();
    for number in 0..ENTRIES {
        // The first invoice was paid when its subscription was bought.
        let text = if number < INVOICES {
            format!("Invoice inv-{:06}, thanks", number + 2)
        } else {
            "Thanks".to_owned()
        };
        writeln!(
            file,
            "<Ntry><Amt Ccy=\"EUR\">28.49</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts>\
             <BookgDt><Dt>2027-02-{:02}</Dt></BookgDt><AcctSvcrRef>REF{number}</AcctSvcrRef>\
             <NtryDtls><TxDtls>\
             <RltdPties><Dbtr><Pty><Nm>Sample Payer {number}</Nm></Pty></Dbtr></RltdPties>\
             <RmtInf><Ustrd>{text}</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>",
            10 + number * 10 / ENTRIES
        )?;
    }
    Ok(file + "</Stmt></BkToCstmrStmt></Document>")
}

/// In seconds, from the start of the upload. `count` names what all its entries must turn out to be.
async fn import(shop: &Shop, file: &str, count: &str) -> Result<f64> {
    let (import, seconds) = shop.import("kind=statement", file).await?;
    ensure!(import[count] == ENTRIES, "the import ended as {import}");
    Ok(seconds)
}

pub async fn measure() -> Result<()> {
    let mut shop = Shop::open("monthly").await;
    shop.subscribe(INVOICES).await?;
    shop.execute("delete from payment_methods").await?;
    let request = send("PUT", "/sandbox/clock", token(&shop.admin), "", r#"{"now":"2027-02-10T12:00:00Z"}"#);
    Connection::open(&shop.url).await?.ask(&request).await?.expect(200, "")?;
    shop.settle_database().await?;
    shop.server.restart().await;

    let file = camt()?;
    let (first, again) = (import(&shop, &file, "accepted").await?, import(&shop, &file, "duplicates").await?);
    let paid =
        "select count(*) || ' ' || sum(paid) from invoices where issued_on = '2027-02-10' and balance = 0";
    shop.expect_stored(paid, &format!("{INVOICES} {}", times(INVOICES, 2849))).await?;
    shop.server.verify().await;
    table::budget("statement of 100,000 entries", first, "s", 60.0);
    table::budget("the same statement again", again, "s", 60.0);
    shop.report_peak_memory("statements")
}
