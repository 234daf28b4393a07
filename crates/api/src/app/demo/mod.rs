//! Sample data for `tariffa demo`, made through the same operations as real data.

mod europe;
mod history;
mod network;
mod pricing;
mod setup;
mod stories;
mod trade;

use anyhow::bail;

use self::{
    network::SUBSCRIBER,
    setup::{CUSTOMER, PASSWORD},
};
use crate::{
    app::scheduler,
    platform::prelude::*,
    records::{catalog, staff},
};

/// Fills an empty sandbox, and returns the logins to print.
pub async fn prepare(app: &'static App) -> anyhow::Result<String> {
    // The admin comes last, and so marks a finished demo.
    if !staff::any_admin(app).await? {
        if !catalog::on_sale(app).await?.is_empty() {
            bail!("the demo's sample data is half made: delete its data folder and start again");
        }
        eprintln!("Making eight months of sample sales. This happens once.");
        history::play(app).await?;
        scheduler::release_clock(app).await?;
        setup::add_staff(app, tariffa_domain::kinds::Role::Admin).await?;
    }
    Ok(format!(
        "\n\n  Shop     /        log in as {CUSTOMER} or {SUBSCRIBER}, or register\n  \
        Staff    /staff   log in as admin, finance, customer_success or sales\n  \
        API      /docs\n\nEvery password is {PASSWORD}. All data is sample data, and no money moves."
    ))
}
