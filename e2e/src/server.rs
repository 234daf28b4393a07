//! A running `tariffa serve`.

use std::{collections::HashMap, sync::Arc};

use sqlx::PgPool;
use tokio::{process::Command, sync::Mutex};

use crate::{
    Client, Database, Outcome, PASSWORD, Process, Value,
    client::Origin,
    json,
    process::{run, tariffa},
};

/// How to start a server. The default is not a sandbox, and has a new database.
#[derive(Clone, Default)]
pub struct Launch {
    args: Vec<String>,
    env: Vec<(String, String)>,
    database: Option<Arc<Database>>,
}

impl Launch {
    pub fn sandbox() -> Self {
        Self::default().arg("--sandbox")
    }

    pub fn arg(mut self, arg: &str) -> Self {
        self.args.push(arg.into());
        self
    }

    /// A variable for the server, and for commands that run beside it.
    pub fn env(mut self, name: &str, value: impl ToString) -> Self {
        self.env.push((name.into(), value.to_string()));
        self
    }

    pub fn database(self, database: impl Into<Arc<Database>>) -> Self {
        Self { database: Some(database.into()), ..self }
    }

    pub async fn start(self) -> Server {
        let database = match self.database.clone() {
            Some(database) => database,
            None => Arc::new(Database::migrated().await),
        };
        let launch = self.database(database.clone());
        let (process, url) = launch.serve().await;
        Server { process, database, launch, origin: Origin::new(url), staff: Arc::default() }
    }

    async fn serve(&self) -> (Process, String) {
        let mut process =
            Process::spawn(self.command(&["serve", "--listen", "127.0.0.1:0"]).args(&self.args));
        let url = process.listening().await;
        (process, url)
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = tariffa(args);
        command.envs(self.database.iter().map(|database| ("DATABASE_URL", &database.url)));
        command.envs(self.env.iter().cloned());
        command
    }
}

/// One node. It is killed when dropped, and the database goes with its last node.
pub struct Server {
    pub process: Process,
    pub database: Arc<Database>,
    /// What `restart` and `second_node` use.
    pub launch: Launch,
    pub(crate) origin: Origin,
    staff: Arc<Mutex<HashMap<String, Client>>>,
}

impl Server {
    pub async fn sandbox() -> Self {
        Launch::sandbox().start().await
    }

    /// Another node on the same database, with the same settings.
    pub async fn second_node(&self) -> Self {
        Self { staff: self.staff.clone(), ..self.launch.clone().start().await }
    }

    /// `http://ADDRESS`
    pub fn url(&self) -> String {
        self.origin.get()
    }

    pub fn pool(&self) -> &PgPool {
        &self.database.pool
    }

    /// `kill -9`
    pub async fn kill(&mut self) {
        self.process.kill().await;
    }

    /// Kills the node if it runs, and starts it again. Its clients follow it to the new port.
    pub async fn restart(&mut self) {
        self.kill().await;
        let (process, url) = self.launch.serve().await;
        self.process = process;
        self.origin.set(url);
    }

    /// Runs a `tariffa` command on this server's database.
    pub async fn cli(&self, args: &[&str]) -> Outcome {
        self.cli_with_input(args, "").await
    }

    pub async fn cli_with_input(&self, args: &[&str], input: &str) -> Outcome {
        run(&mut self.launch.command(args), input).await
    }

    /// Asserts that summaries, counters and ledger agree with the base rows.
    pub async fn verify(&self) {
        self.cli(&["verify"]).await.succeeded();
    }

    pub fn guest(&self) -> Client {
        Client::at(self.origin.clone())
    }

    /// Registers `NAME` with `NAME@example.com` and [`PASSWORD`], and logs in.
    pub async fn customer(&self, name: &str) -> Client {
        self.guest().register(name).await
    }

    pub async fn admin(&self) -> Client {
        self.staff("admin").await
    }

    /// The member of staff who is named after `role`, added at the first call.
    pub async fn staff(&self, role: &str) -> Client {
        let mut staff = self.staff.lock().await;
        if !staff.contains_key(role) {
            self.cli_with_input(&["staff", "add", role, "--role", role], &format!("{PASSWORD}\n"))
                .await
                .succeeded();
            staff.insert(role.into(), self.guest().log_in_as_staff(role).await);
        }
        staff[role].on(self)
    }

    /// A client that holds a new API key.
    pub async fn api_key(&self, scopes: &[&str]) -> Client {
        let request = json!({ "name": "Test key", "scopes": scopes });
        let created = self.admin().await.post("/staff/api-keys", request).await.expect(201);
        self.guest().with_token(created["key"].as_str().expect("a key"))
    }

    /// Stops the business clock at an RFC 3339 time, or at noon UTC of a plain date.
    pub async fn set_clock(&self, time: &str) {
        let now = if time.contains('T') { time.to_owned() } else { format!("{time}T12:00:00Z") };
        self.admin().await.put("/sandbox/clock", json!({ "now": now })).await.expect(200);
    }

    /// All the money that the sandbox gateway took, newest first.
    pub async fn charges(&self) -> Vec<Value> {
        self.admin().await.list("/sandbox/charges").await
    }
}
