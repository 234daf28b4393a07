//! A database of its own for each test.

use std::{collections::BTreeMap, thread};

use reqwest::Url;
use sha2::{Digest, Sha256};
use sqlx::{AssertSqlSafe, Connection, PgConnection, PgPool, migrate::Migrator, postgres::PgPoolOptions};
use tokio::sync::OnceCell;

use crate::repository;

/// An empty database on the test cluster, dropped with this value.
pub struct Database {
    pub name: String,
    pub url: String,
    /// For checks and faults that the API does not offer.
    pub pool: PgPool,
}

impl Database {
    pub async fn create() -> Self {
        Self::copy_of("template1").await
    }

    /// With the tables in place, since copying them is quicker than migrating. Another binary may have
    /// other migrations, and gets an empty one.
    pub(crate) async fn migrated() -> Self {
        static TEMPLATE: OnceCell<String> = OnceCell::const_new();
        match std::env::var_os("TARIFFA_BIN") {
            Some(_) => Self::create().await,
            None => Self::copy_of(TEMPLATE.get_or_init(make_template).await).await,
        }
    }

    async fn copy_of(template: &str) -> Self {
        let name = format!("test_{:016x}", rand::random::<u64>());
        administer(format!("CREATE DATABASE {name} TEMPLATE {template}"))
            .await
            .expect("the test cluster makes a database");
        let mut url = Url::parse(&cluster_url()).expect("TARIFFA_TEST_DATABASE_URL is a URL");
        url.set_path(&name);
        let pool = PgPoolOptions::new().max_connections(4).connect_lazy(url.as_str()).expect("a pool");
        Self { name, url: url.into(), pool }
    }

    /// Every row of every table, as text.
    pub async fn contents(&self) -> BTreeMap<String, Vec<String>> {
        let list = "select tablename::text from pg_tables where schemaname = 'public'";
        let mut tables = BTreeMap::new();
        for table in sqlx::query_scalar::<_, String>(list).fetch_all(&self.pool).await.expect("the tables") {
            let rows =
                sqlx::query_scalar(AssertSqlSafe(format!("select t.*::text from {table} t order by 1")));
            tables.insert(table, rows.fetch_all(&self.pool).await.expect("a table's rows"));
        }
        tables
    }

    pub async fn execute(&self, statements: &str) {
        let done = sqlx::raw_sql(AssertSqlSafe(statements.to_owned())).execute(&self.pool).await;
        done.unwrap_or_else(|error| panic!("{statements:.200}: {error}"));
    }

    /// An outage: ends every connection, and takes no new one.
    pub async fn refuse_connections(&self) {
        let name = &self.name;
        administer(format!("ALTER DATABASE {name} ALLOW_CONNECTIONS false")).await.expect("it is closed");
        let end =
            format!("SELECT pg_terminate_backend(pid, 60000) FROM pg_stat_activity WHERE datname = '{name}'");
        administer(end).await.expect("its connections end");
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        let statement = format!("DROP DATABASE {} WITH (FORCE)", self.name);
        // The test's own runtime cannot be blocked on from inside.
        let dropping = thread::spawn(|| {
            let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
            runtime.block_on(administer(statement))
        });
        if let Ok(Err(error)) = dropping.join() {
            eprintln!("database {} was left behind: {error}", self.name);
        }
    }
}

/// Named after the migrations, so that a cluster that outlives a run keeps one for each state of them.
async fn make_template() -> String {
    let migrator = Migrator::new(repository("migrations")).await.expect("the migrations");
    let digest = Sha256::digest(migrator.iter().flat_map(|it| it.checksum.to_vec()).collect::<Vec<_>>());
    let (name, draft) = (format!("template_{}", hex::encode(&digest[..8])), Database::create().await);
    migrator.run(&draft.pool).await.expect("the migrations apply");
    draft.pool.close().await;
    // It fails if another run has made the same one.
    drop(administer(format!("CREATE DATABASE {name} TEMPLATE {}", draft.name)).await);
    name
}

fn cluster_url() -> String {
    std::env::var("TARIFFA_TEST_DATABASE_URL")
        .expect("TARIFFA_TEST_DATABASE_URL is set: run `./dev test`, or `scripts/with-postgres cargo test`")
}

async fn administer(statement: String) -> sqlx::Result<()> {
    let mut connection = PgConnection::connect(&cluster_url()).await?;
    sqlx::raw_sql(AssertSqlSafe(statement)).execute(&mut connection).await?;
    connection.close().await
}
