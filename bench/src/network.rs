//! RADIUS accounting beside authorizations, calls beside usage reports, and CDR files of two sizes.

use std::{cell::RefCell, fmt::Write};

use anyhow::{Result, ensure};
use tariffa_e2e::Client;

use crate::{
    http::send,
    load::{Load, Measured},
    shop::{Shop, token},
    table::{self, Target},
    usage::{self, BATCH, ROUNDS, SUBSCRIPTIONS},
};

const PREFIXES: usize = 100_000;
const BYTES_AN_UPDATE: usize = 1001;

/// Of four to eight digits, each with one of 500 prices.
fn deck() -> Result<String> {
    let mut file = "prefix,destination,rate,increments\n".to_owned();
    for number in 0..PREFIXES {
        writeln!(file, "{},Zone {},0.{:04},30/6", prefix(number), number % 500, 100 + number % 500)?;
    }
    Ok(file)
}

fn prefix(number: usize) -> usize {
    2000 + number * 977
}

fn destination() -> String {
    format!("+{:0<12}", prefix(rand::random_range(0..PREFIXES)))
}

fn call(subscription: &str) -> String {
    let (id, number, seconds) = (rand::random::<u64>(), destination(), rand::random_range(1..600));
    format!(
        r#"{{"id":"{id:016x}","subscription_id":"{subscription}","destination":"{number}","seconds":{seconds}}}"#
    )
}

/// `updates` counts those of each subscriber's one session.
async fn account(shop: &Shop, key: &Client, updates: &RefCell<Vec<usize>>) -> Result<Measured> {
    let request = |_| {
        let user = rand::random_range(0..SUBSCRIPTIONS);
        updates.borrow_mut()[user] += 1;
        let count = updates.borrow()[user];
        let texts = [
            ("User-Name", format!("user{user}")),
            ("Acct-Status-Type", "Interim-Update".to_owned()),
            ("Acct-Session-Id", format!("{user:08x}")),
            ("NAS-IP-Address", "192.0.2.1".to_owned()),
            ("Framed-IP-Address", "198.51.100.7".to_owned()),
        ];
        let texts = texts.map(|(name, text)| format!(r#""{name}":{{"type":"string","value":["{text}"]}}"#));
        let numbers = [
            ("Acct-Session-Time", count),
            ("Acct-Input-Octets", count),
            ("Acct-Output-Octets", count * (BYTES_AN_UPDATE - 1)),
        ];
        let numbers =
            numbers.map(|(name, number)| format!(r#""{name}":{{"type":"integer","value":[{number}]}}"#));
        send(
            "POST",
            "/radius/accounting",
            token(key),
            "",
            &format!("{{{},{}}}", texts.join(","), numbers.join(",")),
        )
    };
    Load::new(&shop.url, 64, 10).run(request, |answer| answer.expect(204, "")).await
}

/// Prints the round with the median ratio, and returns how many requests the job served in all.
async fn beside(
    [job, unit, reference]: [&str; 3],
    each: usize,
    run: impl AsyncFn() -> Result<Measured>,
    run_reference: impl AsyncFn() -> Result<Measured>,
) -> Result<usize> {
    let mut rounds = Vec::new();
    for _ in 0..ROUNDS {
        rounds.push((run_reference().await?.rate(), run().await?));
    }
    rounds.sort_by(|(its, one), (others, other)| (one.rate() / its).total_cmp(&(other.rate() / others)));
    let (rate, median) = &rounds[ROUNDS / 2];
    let reference = format!("{reference}, {:.0}/s", rate * each as f64);
    table::compare(job, &median.describe(each, unit), &reference, median.rate() / rate, Target::AtLeast(0.5));
    Ok(rounds.iter().map(|(_, it)| it.served()).sum())
}

/// In seconds, with the peak memory of a server that has done nothing else.
async fn import_cdr(shop: &mut Shop, rows: usize) -> Result<(f64, f64)> {
    let mut file = String::new();
    for row in 0..rows {
        let (user, number, time) =
            (rand::random_range(0..SUBSCRIPTIONS), destination(), "2027-01-10 00:00:00");
        writeln!(
            file,
            r#""user{user}","201","{number}","out","","SIP/{rows}-{row:x}","SIP/t","Dial","","{time}","{time}","{time}",70,61,"ANSWERED","BILLING""#
        )?;
    }
    shop.server.restart().await;
    let (import, seconds) = shop.import("kind=calls", &file).await?;
    ensure!(import["accepted"] == rows, "the import ended as {import}");
    Ok((seconds, shop.memory("VmHWM")?))
}

pub async fn measure() -> Result<()> {
    let (mut shop, deck_id) = Shop::open_telco().await;
    shop.subscribe(SUBSCRIPTIONS).await?;
    shop.execute(
        "update subscriptions s set reference = 'user' || number
        from (select id, row_number() over (order by id) - 1 as number from subscriptions) n where n.id = s.id",
    )
    .await?;
    let (import, seconds) = shop.import(&format!("kind=rates&rate_deck_id={deck_id}"), &deck()?).await?;
    ensure!(import["accepted"] == PREFIXES, "the import ended as {import}");
    table::budget("importing a deck of 100,000 prefixes", seconds, "s", 60.0);

    let (ids, key) = (usage::subscription_ids(&shop).await?, shop.server.api_key(&["usage", "radius"]).await);
    let (updates, target) = (RefCell::new(vec![0; SUBSCRIPTIONS]), (&shop, &key, &ids[..]));
    let (account, calls) = (
        async || account(&shop, &key, &updates).await,
        async || usage::send_batches(target, ["/usage/calls", "calls"], call, 10).await,
    );
    let (warm_updates, warm_calls) = (account().await?.served(), calls().await?.served());
    usage::report(&shop, &key, &ids, 2).await?;
    shop.settle_database().await?;
    let authorize = async || usage::authorize(&shop.server, &key, &ids).await;
    let updates = warm_updates
        + beside(["RADIUS accounting", "updates", "authorizations"], 1, account, authorize).await?;
    let reports = async || usage::report(&shop, &key, &ids, 10).await;
    let batches = warm_calls
        + beside(["calls, on 100,000 prefixes", "calls", "usage reports"], BATCH, calls, reports).await?;
    let bytes = "select (sum(used) * 1e9)::bigint::text from usage_counters where meter = 'fixed_gb'";
    shop.expect_stored(bytes, &(updates * BYTES_AN_UPDATE).to_string()).await?;
    shop.expect_stored("select count(*)::text from calls where cost > 0", &(batches * BATCH).to_string())
        .await?;
    shop.report_peak_memory("network")?;

    let ((_, small), (seconds, large)) =
        (import_cdr(&mut shop, 100_000).await?, import_cdr(&mut shop, 1_000_000).await?);
    let (figure, reference) =
        (format!("{large:.0} MB, in {seconds:.0} s"), format!("at 100,000: {small:.0} MB"));
    table::compare(
        "peak memory, 1,000,000 CDR rows",
        &figure,
        &reference,
        large / small,
        Target::AtMost(1.2),
    );
    shop.server.verify().await;
    Ok(())
}
