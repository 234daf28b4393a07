//! The shop's logo.

use crate::{
    platform::{http::Download, prelude::*, tx::Nodes},
    records::settings,
};

pub const MAX_LOGO_BYTES: usize = 256 * 1024;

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
