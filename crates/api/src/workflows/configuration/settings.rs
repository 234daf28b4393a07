//! Reading and changing the installation's settings.

use tariffa_domain::{money::Percent, vat::TaxStatus};
use tariffa_dto::{
    settings::{Settings, SettingsChange, Shop, Tax},
    tax::{Countries, Country},
};

use super::checks::{check_accounting, check_numbering, check_seller, check_tax};
use crate::{
    platform::{clock::Zone, countries, prelude::*, tx::Nodes},
    records::{catalog, invoices, mandates, network, settings, staff},
    workflows::{collection, vat_numbers},
};

pub async fn shop(app: &'static App) -> Result<Shop> {
    let Moment { now, today, installation } = app.moment().await?;
    Ok(Shop {
        name: installation.seller.name.to_string(),
        logo_url: installation.logo_digest.as_ref().map(|digest| format!("/api/v1/shop/logo?v={digest}")),
        currency: installation.currency,
        time_zone: installation.time_zone.name().to_owned(),
        now,
        today,
        prices_include_tax: installation.tax.prices_include_tax,
        tax_country: installation.tax_country,
        direct_debit: mandates::terms(&installation),
        sandbox: installation.sandbox,
        payment_methods: collection::offered_methods(app, &installation),
        needs_admin: !staff::any_admin(app).await?,
    })
}

pub async fn countries(app: &App) -> Result<Countries> {
    let moment = app.moment().await?;
    let country = |(code, name)| {
        let taxation = moment.taxation(TaxStatus { country: Some(code), ..TaxStatus::default() });
        let rule = taxation.treatment.map(|_| moment.tax_rule(None, taxation));
        let tax_rate = rule.map(|rule| if rule.exempt { Percent::ZERO } else { rule.rate });
        Country { code, name, tax_rate }
    };
    Ok(Countries { countries: column(countries::all(), country) })
}

pub async fn get(app: &App) -> Result<Settings> {
    let stored = app.installation().await?;
    Ok(Settings {
        currency: stored.currency,
        time_zone: stored.time_zone.name().to_owned(),
        currency_fixed: settings::anything_sold(app).await?,
        seller: stored.seller.clone(),
        tax: Tax {
            by_country: stored.tax.by_country.or(Some(false)),
            under_threshold: stored.tax.under_threshold.or(Some(false)),
            ..stored.tax
        },
        debit_notice_days: stored.debit_notice_days,
        accounting: settings::accounting(app).await?,
        network: stored.network.clone(),
        numbering: stored.numbering.clone(),
        chasing: stored.chasing.clone(),
        order_hold: stored.order_hold,
        cancel_unpaid_orders_after: stored.cancel_unpaid_orders_after,
        max_unpaid_orders: stored.max_unpaid_orders,
        max_order_holds: stored.max_order_holds,
        retention: stored.retention.clone(),
        combine_invoices: stored.combine_invoices,
        next_invoice_number: invoices::next_invoice_serial(app).await?,
    })
}

pub async fn update(app: &'static App, caller: &Caller, mut change: SettingsChange) -> Result<Settings> {
    let zone = change.time_zone.as_deref().map(str::parse::<Zone>).transpose();
    let zone = zone.map_err(|reason| Error::invalid("/time_zone", reason))?;
    change.numbering.as_ref().map(check_numbering).transpose()?;
    if let Some(Err((field, reason))) = change.chasing.as_ref().map(|chasing| chasing.check()) {
        return Err(Error::invalid(&format!("/chasing/{field}"), reason));
    }
    for (pointer, count) in
        [("/max_unpaid_orders", change.max_unpaid_orders), ("/max_order_holds", change.max_order_holds)]
    {
        if count.is_some_and(|count| !(1..=100_000).contains(&count)) {
            return Err(Error::invalid(pointer, "must be from 1 to 100000"));
        }
    }
    change.accounting.as_ref().map(check_accounting).transpose()?;
    if change.debit_notice_days.is_some_and(|days| !(2..=60).contains(&days)) {
        return Err(Error::invalid("/debit_notice_days", "must be from 2 to 60"));
    }
    let mut tx = app.begin().await?;
    if let Some(new) = &change.network {
        network::check_settings(new)?;
        network::review_all(&mut tx).await?;
    }
    let (old_seller, old_tax) = settings::lock_seller_and_tax(&mut tx).await?;
    change.seller.as_mut().map(|new| check_seller(new, &old_seller)).transpose()?;
    if let Some(tax) = &mut change.tax {
        // Only what is switched on is stored, since the previous release cannot read these fields.
        tax.by_country = tax.by_country.or(old_tax.by_country).filter(|on| *on);
        tax.under_threshold = tax.under_threshold.or(old_tax.under_threshold).filter(|on| *on);
        if tax.default_rate != old_tax.default_rate {
            catalog::record_rate_change(&mut tx, None, Some(old_tax.default_rate)).await?;
        }
    }
    let (tax, seller) =
        (change.tax.as_ref().unwrap_or(&old_tax), change.seller.as_ref().unwrap_or(&old_seller));
    check_tax(tax, change.tax.is_some(), seller, change.currency.unwrap_or(tx.installation.currency))?;
    let starts_by_country = tax.by_country > old_tax.by_country;
    settings::save(&mut tx, &change, zone.as_ref()).await?;
    if let Some(currency) = change.currency.filter(|currency| *currency != tx.installation.currency) {
        settings::set_currency(&mut tx, currency).await?;
    }
    if let Some(serial) = change.next_invoice_number {
        invoices::start_invoices_at(&mut tx, serial).await?;
    }
    let given = serde_json::to_value(&change)?;
    let given = given
        .as_object()
        .into_iter()
        .flatten()
        .filter(|(part, value)| !value.is_null() || *part == "cancel_unpaid_orders_after");
    let parts: Vec<_> = given.map(|(part, _)| part.replace('_', " ")).collect();
    Audit::new("settings.changed", format!("Changed the settings: {}", parts.join(", ")))
        .record(&mut tx, caller);
    tx.invalidate_caches(Nodes::All);
    tx.commit().await?;
    if starts_by_country {
        vat_numbers::check_all(app).await?;
    }
    get(app).await
}
