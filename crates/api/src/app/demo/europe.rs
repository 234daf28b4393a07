//! The customers who show tax by country, direct debit and bank statements.

use std::io::Write;

use serde_json::{Value, json};

use super::{
    setup::request,
    trade::{Trade, WEEKS},
};
use crate::{
    platform::prelude::*,
    records::debits,
    workflows::{accounts::customer_changes, corrections, direct_debit, imports::ImportRun},
};

const BY: &Caller = &Caller::Command;

fn address(country: &str) -> Value {
    json!({ "line1": "1 Example Road", "postal_code": "00000", "city": "Sampletown", "country": country })
}

async fn customer(trade: &mut Trade, change: Value) -> Result<CustomerId> {
    let id = trade.customer(None, false).await?;
    customer_changes::update(trade.app, BY, id, request(change)?).await?;
    trade.buy(id, "Mobile Essential", json!({})).await?;
    Ok(id)
}

/// Returns its number.
async fn bill(app: &'static App, customer: CustomerId, price: &str) -> Result<String> {
    let new =
        json!({ "customer_id": customer, "lines": [{ "description": "Installation", "unit_price": price }] });
    Ok(corrections::issue_one_off(app, BY, new_id(), &request(new)?).await?.number)
}

async fn import(app: &'static App, entries: &[(String, String)]) -> Result<()> {
    let (today, mut file) = (app.moment().await?.today, tempfile::tempfile()?);
    writeln!(file, "date,amount,text,name")?;
    for (amount, text) in entries {
        writeln!(file, "{today},{amount},{text},Sample Payer")?;
    }
    let options =
        request(json!({ "kind": "statement", "file_name": format!("sample-statement-{today}.csv") }))?;
    let import = ImportRun::start(app, BY, options).await?.finish(file, |_, _| {}).await?;
    import.failure.map_or(Ok(()), |failure| Err(Error::internal(failure)))
}

pub async fn continue_in(week: i64, trade: &mut Trade) -> Result<()> {
    let app = trade.app;
    match WEEKS - week {
        20 => {
            for country in ["France", "Switzerland"] {
                let profile = json!({
                    "kind": "individual", "first_name": "Sample",
                    "last_name": format!("Customer in {country}"),
                    "billing_address": address(country),
                });
                customer(trade, json!({ "profile": profile })).await?;
            }
        }
        3 => {
            let profile = json!({
                "kind": "organisation", "legal_name": "Sample Handel GmbH",
                "head_office_address": address("Germany"),
                "tax_id": "DE000000000", "peppol_id": "9930:DE000000000", "buyer_reference": "SAMPLE-1",
                "e_invoice_format": "xrechnung",
            });
            let id = customer(trade, json!({ "profile": profile, "tax_id_verified": true })).await?;
            let mandate = json!({ "iban": "DE02120300000000202051", "holder": "Sample Handel GmbH" });
            direct_debit::give_mandate(app, BY, id, request(mandate)?).await?;
            bill(app, id, "122.00").await?;
            direct_debit::create_batch(app, BY, new_id()).await?;
            bill(app, id, "61.00").await?;
        }
        0 => {
            let payer = trade.customer(None, false).await?;
            let (paid, _) = (bill(app, payer, "49.00").await?, bill(app, payer, "35.00").await?);
            let batches = debits::list_batches(app, &Default::default()).await?.items;
            let mut entries = column(batches, |batch| {
                (batch.total.to_string(), format!("Direct debits {}", batch.reference))
            });
            let others = [
                ("49.00", format!("Thanks for {paid}")),
                ("35.00", "Installation".to_owned()),
                ("-12.90", "Account fee".to_owned()),
            ];
            entries.extend(others.map(|(amount, text)| (amount.to_owned(), text)));
            import(app, &entries).await?;
        }
        _ => {}
    }
    Ok(())
}
