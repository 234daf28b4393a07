//! An installation on a private cluster, for tests in which PostgreSQL itself is killed or watched.

use std::{
    fs,
    os::unix::fs::chown,
    path::{Path, PathBuf},
};

use nix::{
    sys::signal::{Signal, kill},
    unistd::{Pid, User},
};
use tempfile::TempDir;
use tokio::process::Command;

use crate::{Client, Outcome, PASSWORD, Process, binary, process::tariffa_at, run};

/// Its PostgreSQL is stopped and its files are removed when it is dropped.
pub struct DataDir {
    /// What `--data-dir` is given. It does not exist before the first command.
    pub path: PathBuf,
    /// The binary to run.
    pub program: PathBuf,
    /// Whom to run it as, if not the user who runs the tests.
    pub user: Option<User>,
    parent: TempDir,
}

impl DataDir {
    /// A folder called `name`, in one that only its owner can enter.
    pub fn named(name: &str) -> Self {
        let parent = tempfile::tempdir().expect("a temporary folder");
        let private = std::os::unix::fs::PermissionsExt::from_mode(0o700);
        fs::set_permissions(&parent, private).expect("a private folder");
        Self { path: parent.path().join(name), program: binary(), user: None, parent }
    }

    /// Hands the installation to `user`, with a copy of the binary that they can reach.
    pub async fn owned_by(mut self, user: User) -> Self {
        chown(self.parent(), Some(user.uid.as_raw()), Some(user.gid.as_raw())).expect("root gives it away");
        let copy = self.parent().join("tariffa");
        // By another process: a file that this one had open for writing could be "busy" when run.
        run(Command::new("install").args([&self.program, &copy]), "").await.succeeded();
        (self.program, self.user) = (copy, Some(user));
        self
    }

    pub fn parent(&self) -> &Path {
        self.parent.path()
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = tariffa_at(&self.program, args);
        command.arg("--data-dir").arg(&self.path).current_dir(self.parent());
        if let Some(user) = &self.user {
            command.uid(user.uid.as_raw()).gid(user.gid.as_raw());
        }
        command
    }

    pub async fn cli(&self, args: &[&str]) -> Outcome {
        run(&mut self.command(args), "").await
    }

    /// Adds an admin with [`PASSWORD`].
    pub async fn add_admin(&self, name: &str) {
        run(&mut self.command(&["staff", "add", name, "--role", "admin"]), PASSWORD).await.succeeded();
    }

    /// A sandbox node, and a guest of it.
    pub async fn serve(&self) -> (Process, Client) {
        let mut process =
            Process::spawn(&mut self.command(&["serve", "--sandbox", "--listen", "127.0.0.1:0"]));
        let guest = Client::new(&process.listening().await);
        (process, guest)
    }

    /// PostgreSQL's main process; `None` after a clean stop.
    pub fn postgres(&self) -> Option<Pid> {
        let record = fs::read_to_string(self.path.join("cluster/data/postmaster.pid")).ok()?;
        record.lines().next()?.parse().ok().map(Pid::from_raw)
    }

    /// `kill -9`
    pub fn kill_postgres(&self) {
        kill(self.postgres().expect("PostgreSQL runs"), Signal::SIGKILL).expect("the signal is sent");
    }
}

impl Drop for DataDir {
    fn drop(&mut self) {
        // A server that was killed leaves its PostgreSQL running.
        if let Some(postgres) = self.postgres() {
            kill(postgres, Signal::SIGQUIT).ok();
        }
    }
}
