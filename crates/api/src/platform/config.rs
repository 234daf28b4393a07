//! Flags and their environment variables.

use std::{net::SocketAddr, path::PathBuf};

use clap::{Args, builder::BoolishValueParser};
use ipnet::IpNet;
use tariffa_domain::currency::Currency;
use url::Url;

use super::{clock::Zone, cluster::default_data_dir};

/// Where the data is. Every command takes these.
#[derive(Args, Clone)]
pub struct Storage {
    /// Folder of the private PostgreSQL cluster
    #[arg(long, env = "TARIFFA_DATA_DIR", value_name = "DIR")]
    pub data_dir: Option<PathBuf>,
    /// An outside PostgreSQL database, used instead of the private cluster
    #[arg(long, env = "DATABASE_URL", hide_env_values = true, value_name = "URL")]
    pub database_url: Option<String>,
    /// Most connections that this process opens
    #[arg(long, env = "TARIFFA_DATABASE_CONNECTIONS", default_value_t = 16, value_name = "COUNT",
        value_parser = clap::value_parser!(u32).range(2..=1000))]
    pub database_connections: u32,
    /// ISO 4217 code; fixed once anything is sold [default: EUR]
    #[arg(long, env = "TARIFFA_CURRENCY", value_name = "CODE")]
    pub currency: Option<Currency>,
    /// Business time zone, such as Europe/Rome [default: UTC]
    #[arg(long, env = "TARIFFA_TIME_ZONE", value_name = "ZONE")]
    pub time_zone: Option<Zone>,
}

impl Storage {
    pub fn outside_url(&self) -> Option<&str> {
        self.database_url.as_deref().filter(|url| !url.is_empty())
    }

    pub fn folder(&self) -> PathBuf {
        self.data_dir.clone().unwrap_or_else(|| default_data_dir("tariffa"))
    }
}

/// How a node serves, and whom it talks to.
#[derive(Args, Clone, Default)]
pub struct Config {
    /// The address at which customers reach the shop, for links and cookies [default: http://LISTEN]
    #[arg(long, env = "TARIFFA_PUBLIC_URL", value_name = "URL", value_parser = origin)]
    pub public_url: Option<Url>,
    /// Proxies whose X-Forwarded-For is believed: addresses or networks, comma-separated
    #[arg(long, env = "TARIFFA_TRUSTED_PROXIES", value_delimiter = ',')]
    #[arg(value_name = "NETWORKS", value_parser = network)]
    pub trusted_proxies: Vec<IpNet>,
    /// Other origins whose pages may call the API, comma-separated
    #[arg(long, env = "TARIFFA_CORS_ORIGINS", value_delimiter = ',')]
    #[arg(value_name = "ORIGINS", value_parser = origin)]
    pub cors_origins: Vec<Url>,
    /// Serve Prometheus metrics at /metrics on this separate address
    #[arg(long, env = "TARIFFA_METRICS_LISTEN", value_name = "ADDRESS")]
    pub metrics_listen: Option<SocketAddr>,
    /// Mail server, such as smtps://user:password@mail.example.com
    #[arg(
        long,
        env = "TARIFFA_SMTP_URL",
        hide_env_values = true,
        value_name = "URL",
        requires = "mail_from"
    )]
    pub smtp_url: Option<String>,
    /// Sender of all mail, such as billing@example.com
    #[arg(long, env = "TARIFFA_MAIL_FROM", value_name = "ADDRESS")]
    pub mail_from: Option<String>,
    /// Stripe's secret key; with the webhook secret, it switches card payments on
    #[arg(
        long,
        env = "TARIFFA_STRIPE_SECRET_KEY",
        hide_env_values = true,
        value_name = "KEY",
        requires = "stripe_webhook_secret"
    )]
    pub stripe_secret_key: Option<String>,
    /// Signing secret of the Stripe webhook that points at /api/v1/stripe/events
    #[arg(
        long,
        env = "TARIFFA_STRIPE_WEBHOOK_SECRET",
        hide_env_values = true,
        value_name = "SECRET",
        requires = "stripe_secret_key"
    )]
    pub stripe_webhook_secret: Option<String>,
    /// Where Stripe's API is [default: https://api.stripe.com]
    #[arg(long, env = "TARIFFA_STRIPE_BASE_URL", value_name = "URL", value_parser = web_url)]
    pub stripe_base_url: Option<Url>,
    /// Where VIES's REST API is [default: the European Commission's, but none in a sandbox]
    #[arg(long, env = "TARIFFA_VIES_URL", value_name = "URL", value_parser = web_url)]
    pub vies_url: Option<Url>,
    /// Internal addresses or networks that webhooks may reach, comma-separated
    #[arg(long, env = "TARIFFA_WEBHOOK_ALLOW", value_delimiter = ',')]
    #[arg(value_name = "NETWORKS", value_parser = network)]
    pub webhook_allow: Vec<IpNet>,
    /// Encrypts network passwords and routers' secrets; to change it, give NEW,OLD [default: a key in the
    /// database]
    #[arg(long, env = "TARIFFA_ENCRYPTION_KEY", hide_env_values = true, value_delimiter = ',')]
    #[arg(value_name = "KEYS")]
    pub encryption_key: Vec<String>,
    /// Serve the pages from this folder instead of the embedded ones
    #[arg(long, env = "TARIFFA_WEB_DIR", value_name = "DIR", value_parser = existing_folder)]
    pub web_dir: Option<PathBuf>,
}

#[derive(Args, Clone)]
pub struct Serve {
    /// Address to listen on
    #[arg(long, env = "TARIFFA_LISTEN", default_value = "127.0.0.1:8080", value_name = "ADDRESS")]
    pub listen: String,
    /// Offer a test gateway and a clock that can be moved; a database is a sandbox for life or never
    #[arg(long, env = "TARIFFA_SANDBOX", value_parser = BoolishValueParser::new())]
    pub sandbox: bool,
    #[command(flatten)]
    pub storage: Storage,
    #[command(flatten)]
    pub config: Config,
}

fn network(text: &str) -> Result<IpNet, &'static str> {
    let text = text.trim();
    text.parse()
        .or_else(|_| text.parse::<std::net::IpAddr>().map(IpNet::from))
        .map_err(|_| "give an address such as 127.0.0.1 or a network such as 10.0.0.0/8")
}

fn existing_folder(text: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(text)).filter(|path| path.is_dir()).ok_or("give a folder that exists")
}

fn web_url(text: &str) -> Result<Url, &'static str> {
    Url::parse(text.trim())
        .ok()
        .filter(|url| matches!(url.scheme(), "http" | "https"))
        .ok_or("give a URL that starts with http:// or https://")
}

fn origin(text: &str) -> Result<Url, &'static str> {
    let is_bare = |url: &Url| url.as_str().trim_end_matches('/') == url.origin().ascii_serialization();
    Some(web_url(text)?).filter(is_bare).ok_or("give a URL without a path, such as https://shop.example.com")
}
