//! A row is one subscription that another system has sold, provisioned and billed up to a date.

use tariffa_domain::{
    agreement::Agreement,
    calendar::{Months, add_days, add_months},
    kinds::{Billing, SubscriptionStatus},
    money::Amount,
    text::Name,
};
use tariffa_dto::catalog::{Catalog, Package, Term};

use super::rows::{RowOutcome, row_by_row};
use crate::{
    gateways::spreadsheet::{Column, Row, name_and_fee, quoted},
    platform::{prelude::*, secrets::digest, text::fold},
    records::{
        agreements::{self, StoredAgreement},
        catalog,
        customers::{self, Accounts},
        hosting, import_runs,
        subscriptions::{SubscriptionState, save_all},
    },
};

pub const COLUMNS: &[Column] = &[
    Column::text("customer").or(&["username", "user"]),
    Column::text("email").or(&["customer_email"]),
    Column::text("package").or(&["package_name", "plan"]).required(),
    Column::number("months").or(&["term", "term_months"]),
    Column::text("billing"),
    Column::number("monthly_fee").or(&["fee", "monthly_price", "agreed_price", "price"]),
    Column::priced_list("options"),
    Column::date("start_date").or(&["starts_on", "start"]).required(),
    Column::date("next_billing_date").or(&["next_billing", "next_invoice_on", "billed_until"]).required(),
    Column::text("renews"),
    Column::number("spend_ceiling"),
    Column::text("reference").or(&["ref"]),
    Column::text("domains").or(&["domain"]),
    Column::text("spaces").or(&["space"]),
    Column::text("id"),
];

pub async fn store(
    app: &'static App,
    catalog: &Catalog,
    rows: &[Row],
    dry_run: bool,
) -> Result<Vec<RowOutcome>> {
    row_by_row(app, rows, dry_run, async |tx, row| add(tx, catalog, row).await).await
}

async fn add(tx: &mut Tx, catalog: &Catalog, row: &Row) -> Result<RowOutcome> {
    row.check_shape()?;
    let (customer, package) = (customer(tx, row).await?, package(catalog, row)?);
    let terms = agreement(tx, package, row)?;
    let date = |column| row.date(column)?.ok_or_else(|| Row::missing(column));
    let (starts_on, billed_until) = (date("start_date")?, date("next_billing_date")?);
    let reference = row.identifier("reference")?.map(String::from);
    let domains: Vec<_> = row.list("domains").collect();
    let identity = (customer, terms.package_id, starts_on, row.identifier("id")?, &reference, &domains);
    if !import_runs::claim_subscription(tx, digest(serde_json::to_vec(&identity)?), customer).await? {
        return Ok(RowOutcome::Duplicate);
    }
    check_dates(starts_on, billed_until, tx.today)?;
    let agreed: StoredAgreement = agreements::store_in(tx, terms).await?;
    let mut subscription = SubscriptionState::new(agreed.clone(), customer, starts_on, tx.now);
    subscription.row.ends_on = subscription
        .agreements
        .contract_on(starts_on)
        .term_holding(add_days(billed_until, -1).max(starts_on))
        .end;
    let stored = &mut subscription.row;
    stored.billed_until = billed_until;
    stored.set_reference(tx, reference).await?;
    stored.renews = row.flag("renews")?.unwrap_or(stored.renews);
    stored.spend_ceiling =
        row.number::<Amount>("spend_ceiling")?.map(Amount::money).or(package.default_spend_ceiling);
    stored.spend_ceiling_locked = package.spend_ceiling_locked;
    // Set directly, so that no activation is announced: the service runs already.
    if starts_on <= tx.today {
        stored.status = SubscriptionStatus::Active;
    }
    let id = stored.id;
    save_all(tx, &mut [subscription]).await?;
    tx.flush().await.taken("subscriptions_reference", "/reference")?;
    hosting::adopt(tx, customer, id, &agreed, &domains, &row.list("spaces").collect::<Vec<_>>()).await?;
    Ok(RowOutcome::New)
}

fn check_dates(starts_on: Date, billed_until: Date, today: Date) -> Result<()> {
    let reason = if billed_until < starts_on {
        "is before start_date".to_owned()
    } else if billed_until < today {
        format!("is before today, {today}, so past periods would be charged at once")
    } else if billed_until > add_months(today, 72) {
        "is more than six years away".to_owned()
    } else {
        return Ok(());
    };
    Err(Error::invalid("/next_billing_date", format!("{billed_until} {reason}")))
}

async fn customer(tx: &mut Tx, row: &Row) -> Result<CustomerId> {
    let column = if row.has("email") && !row.has("customer") { "email" } else { "customer" };

    match customers::named(tx, &row.required::<Name>(column)?).await?[..] {
        [id] => Accounts::lock(tx, &[id]).await?.get(id)?.check_not_erased().map(|()| id),
        [] => Err(row.refuse(column, "is no customer's username or email: import the customers first")),
        _ => Err(row.refuse(column, "is one customer's username and another's email")),
    }
}

fn package<'a>(catalog: &'a Catalog, row: &Row) -> Result<&'a Package> {
    let name = fold(&row.required::<Name>("package")?);
    let package = catalog.packages.iter().find(|package| fold(&package.name) == name);
    package.ok_or_else(|| row.refuse("package", "is not in the catalogue"))
}

/// The catalogue's services and allowances, at the file's prices.
fn agreement(moment: &Moment, package: &Package, row: &Row) -> Result<Agreement> {
    let mut options = Vec::new();
    for entry in row.list("options") {
        let (name, fee) = name_and_fee(entry);
        let refuse = |reason: &str| Error::invalid("/options", format!("{} {reason}", quoted(entry)));
        let option = package.options.iter().find(|option| fold(&option.name) == fold(name));
        let option = option.ok_or_else(|| refuse("is not offered by this package"))?;
        let fee = fee
            .map(|fee| row.number_in::<Amount>(fee))
            .transpose()
            .map_err(|reason| refuse(&format!("has a fee that {reason}")))?;
        if options.iter().any(|(id, _)| *id == option.id) {
            return Err(refuse("is listed twice"));
        }
        options.push((option.id, fee.map_or(option.monthly_fee, Amount::money)));
    }
    let ids: Vec<_> = options.iter().map(|(id, _)| *id).collect();
    let mut agreement =
        catalog::agreement(package, term(package, row)?, &ids, moment.installation.tax.prices_include_tax)?;
    // The other system has had the trial and charged for the setup.
    (agreement.trial_days, agreement.setup_fee) = (0, Money::ZERO);
    if let Some(fee) = row.number::<Amount>("monthly_fee")? {
        (agreement.monthly_fee, agreement.term_fee) = (fee.money(), None);
    }
    for option in &mut agreement.options {
        option.monthly_fee =
            options.iter().find(|(id, _)| *id == option.id).map_or(option.monthly_fee, |it| it.1);
    }
    Ok(agreement)
}

fn term<'a>(package: &'a Package, row: &Row) -> Result<&'a Term> {
    let months = row.number::<Quantity>("months")?;
    let (billing, renews) = (row.choice("billing", Billing::ALL, Billing::as_str)?, row.flag("renews")?);
    let lasts = |length: Months| months.is_none_or(|months| months == length.count().into());
    let mut terms: Vec<_> = package.terms.iter().collect();
    terms.retain(|term| lasts(term.months) && billing.is_none_or(|billing| billing == term.billing));
    if terms.len() > 1 && terms.iter().any(|term| Some(term.renews) == renews) {
        terms.retain(|term| Some(term.renews) == renews);
    }
    match terms[..] {
        [term] => Ok(term),
        [] => Err(row.refuse("package", "has no term with those months and that billing")),
        _ => Err(row
            .refuse("package", "has several terms: choose one with the columns months, billing and renews")),
    }
}
