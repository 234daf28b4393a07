//! Starting a node, and stopping it gracefully.

mod cors;
mod health;
mod metrics;
mod middleware;
mod signals;
mod traffic;

pub use signals::StopSignals;

use std::{net::TcpListener, time::Duration};

use actix_web::{
    HttpServer,
    dev::Server,
    middleware::{DefaultHeaders, from_fn},
    web,
};
use anyhow::{Context, Result};

use self::traffic::Traffic;
use crate::{
    app::{routes, scheduler, site},
    gateways::{smtp::Mailer, stripe::Stripe},
    platform::{app::App, config::Serve, db::Database, http::Api},
    records::{settings, staff},
    workflows::network,
};

const SHUTDOWN_GRACE: Duration = Duration::from_secs(25);

/// How long clients are told that they may keep an idle connection. A request that crosses the server's
/// close is lost, so the client must close first, and many ignore this and wait 90 seconds.
const IDLE_SECONDS: u64 = 120;

/// A little longer, for the way here and for actix's clock, which lags by up to half a second.
const IDLE_LIMIT: Duration = Duration::from_secs(IDLE_SECONDS + 5);

/// Bound before the database is touched: a taken port then changes nothing.
struct Listeners {
    public: TcpListener,
    metrics: Option<TcpListener>,
}

/// `prepare` runs before the first request, and returns text to print under the address.
pub async fn serve(options: Serve, prepare: impl AsyncFnOnce(&'static App) -> Result<String>) -> Result<()> {
    Mailer::new(&options.config)?;
    Stripe::check(&options)?;
    let metrics = options.config.metrics_listen.map(|address| address.to_string());
    let listeners = Listeners {
        public: bind(&options.listen, "TARIFFA_LISTEN (--listen)")?,
        metrics: metrics
            .map(|address| bind(&address, "TARIFFA_METRICS_LISTEN (--metrics-listen)"))
            .transpose()?,
    };
    let database = Database::open(&options.storage).await?;
    let app = App::new(database.pool(options.storage.database_connections), options.config.clone());
    let supervise = async {
        match &database.cluster {
            Some(cluster) => cluster.supervise().await,
            None => std::future::pending().await,
        }
    };
    let result = tokio::select! {
        result = run(app, &database, &options, listeners, prepare) => result,
        () = supervise => Ok(()),
    };
    drop(tokio::time::timeout(Duration::from_secs(1), app.connections.close()).await);
    database.close().await;
    result
}

fn bind(address: &str, setting: &str) -> Result<TcpListener> {
    TcpListener::bind(address)
        .with_context(|| format!("cannot listen on {address}: give a free ADDRESS:PORT in {setting}"))
}

async fn run(
    app: &'static App,
    database: &Database,
    options: &Serve,
    listeners: Listeners,
    prepare: impl AsyncFnOnce(&'static App) -> Result<String>,
) -> Result<()> {
    let address = format!("http://{}", listeners.public.local_addr()?);
    let mut signals = StopSignals::catch()?;
    let start = async {
        database.migrate().await?;
        settings::prepare(app, &options.storage).await?;
        network::check_keys(app).await?;
        let public_url = app.config.public_url.as_ref().map_or(address.as_str(), |url| url.as_str());
        settings::register_server(app, options.sandbox, public_url).await?;
        Ok(prepare(app).await? + &admin_hint(app, options).await?)
    };
    let notes = signals.or(start).await?;

    let server = http_server(app, options.sandbox, listeners.public)?;
    let handle = server.handle();
    actix_web::rt::spawn(server);
    if let Some(listener) = listeners.metrics {
        metrics::serve(app, listener)?;
    }
    // One write, so that whoever waits for the first line has the notes too.
    let greeting = format!("Tariffa is listening on {address}{notes}\n");
    print!("{greeting}");

    let stop = async {
        signals.received().await;
        tracing::info!("stopping: finishing the requests under way");
        // Workers share connections and batches, so none may stop while any still has a request.
        drop(tokio::time::timeout(SHUTDOWN_GRACE, Traffic::of(app).drain()).await);
    };
    tokio::select! {
        () = stop => {}
        () = scheduler::run(app) => {}
    }
    handle.stop(true).await;
    Ok(())
}

async fn admin_hint(app: &App, options: &Serve) -> Result<String> {
    if staff::any_admin(app).await? {
        return Ok(String::new());
    }
    let place = match (options.storage.outside_url(), &options.storage.data_dir) {
        (Some(_), _) => " (with the same DATABASE_URL)".to_owned(),
        (None, Some(folder)) => format!(" --data-dir {folder:?}"),
        (None, None) => String::new(),
    };
    Ok(format!("\nThere is no admin yet. Create one with: tariffa staff add NAME --role admin{place}"))
}

fn http_server(app: &'static App, sandbox: bool, listener: TcpListener) -> Result<Server> {
    let api: &'static Api = Box::leak(Box::new(routes::api()));
    let document = web::Bytes::from(api.document().to_string());
    let application = move || {
        actix_web::App::new()
            .wrap(from_fn(move |request, next| middleware::around(app, request, next)))
            .wrap(DefaultHeaders::new().add(("keep-alive", format!("timeout={IDLE_SECONDS}"))))
            .configure(|config| health::configure(app, document.clone(), config))
            .configure(|config| api.mount(app, sandbox, config))
            .configure(|config| site::configure(config, app.config.web_dir.as_deref()))
    };
    // Pools also hold connections that they have never used, which only the request timeout closes.
    let server = HttpServer::new(application).keep_alive(IDLE_LIMIT).client_request_timeout(IDLE_LIMIT);
    Ok(server.tcp_nodelay(true).disable_signals().shutdown_timeout(1).listen(listener)?.run())
}
