//! A bank that writes the same bookings in each of its formats.

use tariffa_e2e::{Client, Request, Value, id, json, text};

use super::{PAYER_IBAN, SELLER_IBAN, elements};
use crate::money::{Scene, cents, decimal};

#[derive(Clone, Default)]
pub struct Booking {
    pub day: String,
    pub cents: i64,
    pub text: String,
    pub reference: String,
    pub end_to_end_id: Option<String>,
    pub block_id: Option<String>,
    pub return_code: Option<&'static str>,
}

pub fn booking(day: &str, amount: &str, text: &str) -> Booking {
    Booking { day: day.into(), cents: cents(&json!(amount)), text: text.into(), ..Booking::default() }
}

impl Booking {
    fn camt(&self) -> String {
        let element = |name: &str, text: Option<&str>| {
            text.map(|text| format!("<{name}>{text}</{name}>")).unwrap_or_default()
        };
        let (side, party) = if self.cents < 0 { ("DBIT", "Cdtr") } else { ("CRDT", "Dbtr") };
        let details = match &self.block_id {
            Some(block) if self.end_to_end_id.is_none() => {
                format!("<Btch><PmtInfId>{block}</PmtInfId></Btch>")
            }
            _ => format!(
                "<TxDtls><Refs>{}</Refs><RltdPties><{party}><Pty><Nm>Sample Payer</Nm></Pty></{party}>\
                 <{party}Acct><Id><IBAN>{PAYER_IBAN}</IBAN></Id></{party}Acct></RltdPties>\
                 <RmtInf><Ustrd>{}</Ustrd></RmtInf>{}</TxDtls>",
                element("EndToEndId", self.end_to_end_id.as_deref()),
                self.text,
                element(
                    "RtrInf",
                    self.return_code.map(|code| format!("<Rsn><Cd>{code}</Cd></Rsn>")).as_deref()
                )
            ),
        };
        format!(
            "<Ntry><Amt Ccy=\"EUR\">{}</Amt><CdtDbtInd>{side}</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts>\
             <BookgDt><Dt>{}</Dt></BookgDt>{}<NtryDtls>{details}</NtryDtls></Ntry>\n",
            decimal(self.cents.abs()),
            self.day,
            element("AcctSvcrRef", Some(&*self.reference).filter(|it| !it.is_empty()))
        )
    }
}

pub fn camt(bookings: &[Booking]) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:camt.053.001.08\"><BkToCstmrStmt><Stmt>\
         <Acct><Id><IBAN>{SELLER_IBAN}</IBAN></Id></Acct>\n{}</Stmt></BkToCstmrStmt></Document>",
        bookings.iter().map(Booking::camt).collect::<String>()
    )
}

pub fn camt_054(bookings: &[Booking]) -> String {
    camt(bookings)
        .replace("camt.053", "camt.054")
        .replace("BkToCstmrStmt", "BkToCstmrDbtCdtNtfctn")
        .replace("Stmt>", "Ntfctn>")
}

/// With the text broken into German banks' fields of 27 characters.
pub fn mt940(bookings: &[Booking]) -> String {
    let entry = |it: &Booking| {
        let (day, side) = (it.day[2..].replace('-', ""), if it.cents < 0 { 'D' } else { 'C' });
        let message: Vec<_> = format!("SVWZ+{}", it.text).chars().collect();
        let fields =
            message.chunks(27).enumerate().map(|(at, part)| format!("?2{at}{}\r\n", String::from_iter(part)));
        let amount = decimal(it.cents.abs()).replace('.', ",");
        format!(
            ":61:{day}{}{side}R{amount}NTRFNONREF\r\n:86:166?00GUTSCHRIFT{}\
             ?31{PAYER_IBAN}?32Sample Payer\r\n",
            &day[2..],
            fields.collect::<String>()
        )
    };
    let entries: String = bookings.iter().map(entry).collect();
    format!(
        ":20:SAMPLE\r\n:25:{SELLER_IBAN}\r\n:28C:1/1\r\n:60F:C270101EUR0,00\r\n\
         {entries}:62F:C271231EUR0,00\r\n-\r\n"
    )
}

pub fn csv(bookings: &[Booking]) -> String {
    let row = |it: &Booking| {
        format!("{},{},\"{}\",Sample Payer,{PAYER_IBAN}\n", it.day, decimal(it.cents), it.text)
    };
    "date,amount,text,name,iban\n".to_owned() + &bookings.iter().map(row).collect::<String>()
}

/// A batch as the bank has received it.
pub struct Batch {
    pub batch: Value,
    pub file: String,
}

impl Batch {
    pub fn path(&self, action: &str) -> String {
        format!("/staff/debit-batches/{}{action}", id(&self.batch))
    }

    /// Each debit's own credit.
    pub fn credits(&self) -> Vec<Booking> {
        let mut credits = Vec::new();
        for block in self.file.split("<PmtInf>").skip(1) {
            let day = elements(block, "ReqdColltnDt")[0];
            for debit in block.split("<DrctDbtTxInf>").skip(1) {
                let one = |name| elements(debit, name)[0];
                credits.push(Booking {
                    end_to_end_id: Some(one("EndToEndId").into()),
                    ..booking(day, one("InstdAmt"), one("Ustrd"))
                });
            }
        }
        credits
    }

    /// One credit for each day, without its debits.
    pub fn totals(&self) -> Vec<Booking> {
        let total = |block: &str| {
            let one = |name| elements(block, name)[0];
            Booking {
                block_id: Some(one("PmtInfId").into()),
                ..booking(one("ReqdColltnDt"), one("CtrlSum"), "")
            }
        };
        self.file.split("<PmtInf>").skip(1).map(total).collect()
    }
}

/// A credit comes back, and the bank adds its fee.
pub fn returned(credit: &Booking, day: &str, code: &'static str, fee: i64) -> Booking {
    Booking { day: day.into(), cents: -credit.cents - fee, return_code: Some(code), ..credit.clone() }
}

impl Scene {
    /// How many entries were new, and how many were known.
    pub async fn statement(&self, file: impl Into<Vec<u8>>) -> (i64, i64) {
        let import = self.admin.import("statement", file).await;
        assert!(import["status"] == "finished" && import["rejected"] == 0, "{import}");
        (import["accepted"].as_i64().unwrap(), import["duplicates"].as_i64().unwrap())
    }

    /// Oldest first.
    pub async fn entries(&self, status: &str) -> Vec<Value> {
        self.admin.list(&format!("/staff/bank-entries?status={status}")).await.into_iter().rev().collect()
    }

    pub fn on_entry(&self, entry: &Value, action: &str, body: Value) -> Request {
        self.admin.post(&format!("/staff/bank-entries/{}/{action}", id(entry)), body)
    }

    pub async fn give_mandate(&self, customer: &Client) -> Value {
        customer.put("/me/mandate", json!({ "iban": PAYER_IBAN, "holder": "Sample Payer" })).await.expect(200)
    }

    pub async fn batch(&self) -> Batch {
        let batch = self.admin.post("/staff/debit-batches", json!({})).await.expect(201);
        Batch {
            file: self.admin.get(&format!("/staff/debit-batches/{}/file", id(&batch))).await.text(),
            batch,
        }
    }

    pub async fn owed(&self, invoice: &Value) -> String {
        text(&self.reread(invoice).await["balance"]).to_owned()
    }
}
