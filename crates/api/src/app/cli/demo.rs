//! `tariffa demo`

use crate::{
    app::{demo, server},
    platform::{cluster::default_data_dir, config::Serve},
};

/// A `DATABASE_URL` or mail server in the environment is meant for real data, so the demo ignores both.
pub async fn run(mut options: Serve) -> anyhow::Result<()> {
    options.sandbox = true;
    options.storage.database_url = None;
    options.storage.data_dir.get_or_insert_with(|| default_data_dir("tariffa-demo"));
    options.config.smtp_url = None;
    server::serve(options, demo::prepare).await
}
