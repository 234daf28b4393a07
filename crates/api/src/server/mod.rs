//! Starting a node, and stopping it gracefully.

mod cors;
mod health;
mod metrics;
mod middleware;

use std::{net::TcpListener, time::Duration};

use actix_web::{HttpServer, dev::Server, middleware::from_fn, web};
use anyhow::Context;
use tokio::signal::unix::{SignalKind, signal};

use self::metrics::Traffic;
use crate::{
    accounts::members,
    notifications::mail::Mailer,
    operations::worker,
    payments::Stripe,
    platform::{app::App, config::Serve, db::Database, http::Api, installation},
    routes, site,
};

const SHUTDOWN_GRACE: Duration = Duration::from_secs(25);

/// `prepare` runs before the first request, and returns text to print under the address.
pub async fn serve(
    options: Serve,
    prepare: impl AsyncFnOnce(&'static App) -> anyhow::Result<String>,
) -> anyhow::Result<()> {
    Mailer::new(&options.config)?;
    Stripe::check(&options)?;
    let listener = TcpListener::bind(&options.listen).with_context(|| {
        format!("cannot listen on {}: choose another address with --listen", options.listen)
    })?;
    let database = Database::open(&options.storage).await?;
    let app = App::new(database.pool(options.storage.database_connections), options.config.clone());
    let result = run(app, &database, &options, listener, prepare).await;
    drop(tokio::time::timeout(Duration::from_secs(1), app.pool.close()).await);
    database.close().await;
    result
}

async fn run(
    app: &'static App,
    database: &Database,
    options: &Serve,
    listener: TcpListener,
    prepare: impl AsyncFnOnce(&'static App) -> anyhow::Result<String>,
) -> anyhow::Result<()> {
    let address = format!("http://{}", listener.local_addr()?);
    database.migrate().await?;
    installation::prepare(app, &options.storage).await?;
    let public_url = app.config.public_url.as_ref().map_or(address.as_str(), |url| url.as_str());
    installation::register_server(app, options.sandbox, public_url).await?;
    let notes = prepare(app).await?;

    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    let server = http_server(app, options.sandbox, listener)?;
    let handle = server.handle();
    actix_web::rt::spawn(server);
    metrics::listen(app)?;
    println!("Tariffa is listening on {address}{notes}");
    if !members::any_admin(app).await? {
        let folder =
            options.storage.data_dir.as_ref().map(|folder| format!(" --data-dir {}", folder.display()));
        println!(
            "There is no admin yet. Create one with: tariffa staff add NAME --role admin{}",
            folder.unwrap_or_default()
        );
    }

    let stop = async {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
        tracing::info!("stopping: finishing the requests under way");
        // Workers share connections and batches, so none may stop while any still has a request.
        drop(tokio::time::timeout(SHUTDOWN_GRACE, Traffic::of(app).drain()).await);
    };
    let supervise = async {
        match &database.cluster {
            Some(cluster) => cluster.supervise().await,
            None => std::future::pending().await,
        }
    };
    tokio::select! {
        () = stop => {}
        () = worker::run(app) => {}
        _ = supervise => {}
    }
    handle.stop(true).await;
    Ok(())
}

fn http_server(app: &'static App, sandbox: bool, listener: TcpListener) -> anyhow::Result<Server> {
    let api: &'static Api = Box::leak(Box::new(routes::api()));
    let document = web::Bytes::from(api.document().to_string());
    let application = move || {
        actix_web::App::new()
            .wrap(from_fn(move |request, next| middleware::around(app, request, next)))
            .configure(|config| health::configure(app, document.clone(), config))
            .configure(|config| api.mount(app, sandbox, config))
            .configure(|config| site::configure(config, app.config.web_dir.as_deref()))
    };
    Ok(HttpServer::new(application)
        .disable_signals()
        .shutdown_timeout(1)
        .tcp_nodelay(true)
        .listen(listener)?
        .run())
}
