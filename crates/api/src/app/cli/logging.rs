//! Logs go to standard error: as text on a terminal, and as JSON lines anywhere else.

use std::io::IsTerminal;

use clap::Args;
use tracing::{Level, level_filters::LevelFilter};
use tracing_subscriber::{filter::Targets, fmt, prelude::*};

#[derive(Args)]
pub struct Logging {
    /// The least severe level to log: error, warn, info or debug
    #[arg(long = "log", env = "TARIFFA_LOG", default_value = "info", global = true, value_name = "LEVEL")]
    level: LevelFilter,
}

impl Logging {
    pub fn start(&self) {
        let filter = Targets::new()
            .with_default(self.level.min(Level::WARN.into()))
            .with_target("tariffa", self.level);
        let (registry, layer) =
            (tracing_subscriber::registry().with(filter), fmt::layer().with_writer(std::io::stderr));
        if std::io::stderr().is_terminal() {
            registry.with(layer.compact().with_target(false)).init();
        } else {
            registry.with(layer.json().flatten_event(true).with_span_list(false)).init();
        }
    }
}
