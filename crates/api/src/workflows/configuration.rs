//! Reading and changing the installation's settings.

use tariffa_dto::settings::{Numbering, Settings, SettingsChange, Shop};

use crate::{
    platform::{clock::Zone, http::Download, prelude::*, tx::Nodes},
    records::{catalog, invoices, settings, staff},
    workflows::collection,
};

pub const MAX_LOGO_BYTES: usize = 256 * 1024;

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
        sandbox: installation.sandbox,
        payment_methods: collection::offered_methods(app, &installation),
        needs_admin: !staff::any_admin(app).await?,
    })
}

pub async fn get(app: &App) -> Result<Settings> {
    let stored = app.installation().await?;
    Ok(Settings {
        currency: stored.currency,
        time_zone: stored.time_zone.name().to_owned(),
        currency_fixed: settings::anything_sold(app).await?,
        seller: stored.seller.clone(),
        tax: stored.tax.clone(),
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

pub async fn update(app: &'static App, caller: &Caller, change: SettingsChange) -> Result<Settings> {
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
    let mut tx = app.begin().await?;
    let rate = settings::default_rate(&mut tx).await?;
    if change.tax.as_ref().is_some_and(|tax| tax.default_rate != rate) {
        catalog::record_rate_change(&mut tx, None, Some(rate)).await?;
    }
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
    get(app).await
}

fn check_numbering(numbering: &Numbering) -> Result<()> {
    if !(1..=12).contains(&numbering.digits) {
        return Err(Error::invalid("/numbering/digits", "must be from 1 to 12"));
    }
    for (field, prefix) in
        [("invoice", &numbering.invoice_prefix), ("credit_note", &numbering.credit_note_prefix)]
    {
        // After a change, a prefix that ends in a digit could spell a number that was already used.
        if prefix.chars().count() > 20 || prefix.ends_with(|c: char| c.is_ascii_digit()) {
            let reason = "must have at most 20 characters, and not end in a digit";
            return Err(Error::invalid(&format!("/numbering/{field}_prefix"), reason));
        }
    }
    if numbering.invoice_prefix == numbering.credit_note_prefix {
        return Err(Error::invalid("/numbering/credit_note_prefix", "must differ from the invoices' prefix"));
    }
    Ok(())
}

/// Not SVG, which can carry scripts.
fn image_type(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0x89, b'P', b'N', b'G', b'\r', b'\n', 0x1a, b'\n', ..] => Some("image/png"),
        [0xff, 0xd8, 0xff, ..] => Some("image/jpeg"),
        _ => None,
    }
}

pub async fn logo(app: &App) -> Result<Download> {
    let bytes = settings::logo(app).await?;
    Ok(Download::image(image_type(&bytes).ok_or_else(Error::not_found)?, bytes))
}

pub async fn set_logo(app: &'static App, caller: &Caller, bytes: Option<Vec<u8>>) -> Result<()> {
    if bytes.as_deref().is_some_and(|bytes| image_type(bytes).is_none()) {
        return Err(Error::invalid("", "must be a PNG or JPEG image"));
    }
    let mut tx = app.begin().await?;
    settings::set_logo(&mut tx, bytes.as_deref()).await?;
    let summary = if bytes.is_some() { "Changed the logo" } else { "Removed the logo" };
    Audit::new("settings.changed", summary).record(&mut tx, caller);
    tx.invalidate_caches(Nodes::All);
    tx.commit().await
}
