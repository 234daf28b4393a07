//! The cluster's folder: who owns it, how PostgreSQL reaches it, and its locks and log.

use std::{
    fs::{self, DirBuilder, File, OpenOptions, Permissions, TryLockError},
    io,
    os::{
        fd::{AsRawFd, OwnedFd},
        unix::fs::{DirBuilderExt, MetadataExt, OpenOptionsExt, PermissionsExt, fchown},
    },
    path::{Path, PathBuf},
    time::Duration,
};

use nix::{
    fcntl::OFlag,
    unistd::{Uid, User, dup},
};
use tokio::process::Command;

pub const NAME: &str = "cluster";
pub const POLL: Duration = Duration::from_millis(25);
const LOG: &str = "postgres.log";
const LOG_LIMIT: u64 = 8 << 20;

/// Whom PostgreSQL runs as when Tariffa is root, which PostgreSQL refuses to be.
#[derive(Clone, Copy)]
struct Account {
    user: u32,
    group: u32,
}

/// `DATA_DIR/cluster`. Only its owner can enter it, and that is what guards the socket inside.
pub struct Folder {
    path: PathBuf,
    /// Stays open across `exec`, so that children can name the folder by it.
    handle: OwnedFd,
    account: Option<Account>,
}

/// Waits until no other process is starting or stopping the cluster. Dropping the file ends the turn.
pub async fn lock_for_edit(data_dir: &Path) -> io::Result<File> {
    let turn = File::open(make_private(data_dir)?)?;
    while !try_lock(&turn)? {
        tokio::time::sleep(POLL).await;
    }
    Ok(turn)
}

impl Folder {
    pub fn open(data_dir: &Path) -> io::Result<Self> {
        let path = std::path::absolute(data_dir.join(NAME))?;
        let folder = open_no_link(OpenOptions::new().read(true), make_private(&path)?)?;
        let account = Uid::effective().is_root().then(|| choose_account(&path, data_dir)).transpose()?;
        give(&folder, account)?;
        folder.set_permissions(Permissions::from_mode(0o700))?;
        Ok(Self { path, handle: dup(&folder)?, account })
    }

    /// The path to show to people.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The path to use. On Linux it goes through the open handle, so it is short enough for a socket,
    /// and needs no right to enter the folders above.
    pub fn reachable(&self) -> PathBuf {
        let by_handle = PathBuf::from(format!("/proc/self/fd/{}", self.handle.as_raw_fd()));
        if by_handle.exists() { by_handle } else { self.path.clone() }
    }

    pub fn join_users(&self) -> io::Result<File> {
        let users = self.append_to("users.lock")?;
        users.lock_shared()?;
        Ok(users)
    }

    /// The running lock, if no PostgreSQL process holds it.
    pub fn claim_running(&self) -> io::Result<Option<File>> {
        let running = self.append_to("running.lock")?;
        Ok(try_lock(&running)?.then_some(running))
    }

    pub fn is_running(&self) -> bool {
        matches!(self.claim_running(), Ok(None))
    }

    /// A PostgreSQL program that holds the running lock until it and its children have ended.
    pub fn command(&self, program: &Path, running: &File) -> io::Result<Command> {
        let log = self.append_to(LOG)?;
        let mut command = Command::new(program);
        command.stdin(running.try_clone()?).stdout(log.try_clone()?).stderr(log);
        // A group of its own keeps Ctrl-C from it: other processes may be using it.
        command.env_clear().env("LC_ALL", "C").current_dir("/").process_group(0);
        if let Some(account) = self.account {
            command.uid(account.user).gid(account.group);
        }
        Ok(command)
    }

    /// Opens or creates a file in the folder, on behalf of its owner.
    pub fn append_to(&self, name: &str) -> io::Result<File> {
        let mut options = OpenOptions::new();
        let file = open_no_link(options.append(true).create(true).mode(0o600), &self.reachable().join(name))?;
        give(&file, self.account)?;
        Ok(file)
    }

    pub fn rotate_log(&self) -> io::Result<()> {
        let log = self.reachable().join(LOG);
        match log.metadata() {
            Ok(file) if file.len() > LOG_LIMIT => fs::rename(&log, log.with_extension("log.old")),
            _ => Ok(()),
        }
    }

    /// The last error in PostgreSQL's log, and where to read the rest.
    pub fn last_words(&self) -> String {
        let log = fs::read(self.reachable().join(LOG)).unwrap_or_default();
        let log = String::from_utf8_lossy(&log);
        let is_error = |line: &&str| ["FATAL", "PANIC", "error"].iter().any(|word| line.contains(word));
        let line = log.lines().rev().take(20).find(is_error).unwrap_or("it gave no reason");
        format!("{line} (see {})", self.path.join(LOG).display())
    }
}

/// Whoever owns the cluster or the data folder, so that root can run commands beside that user's server.
fn choose_account(cluster: &Path, data_dir: &Path) -> io::Result<Account> {
    for folder in [cluster, data_dir] {
        let owner = folder.metadata()?;
        if owner.uid() != 0 {
            return Ok(Account { user: owner.uid(), group: owner.gid() });
        }
    }
    let user = ["postgres", "nobody"].into_iter().find_map(|name| User::from_name(name).ok().flatten());
    let user =
        user.ok_or_else(|| io::Error::other("PostgreSQL needs an account called postgres or nobody"))?;
    Ok(Account { user: user.uid.as_raw(), group: user.gid.as_raw() })
}

fn make_private(folder: &Path) -> io::Result<&Path> {
    DirBuilder::new().recursive(true).mode(0o700).create(folder)?;
    Ok(folder)
}

fn give(file: &File, account: Option<Account>) -> io::Result<()> {
    account.map_or(Ok(()), |account| fchown(file, Some(account.user), Some(account.group)))
}

/// Root must not give away whatever a link in another account's folder points at.
fn open_no_link(options: &mut OpenOptions, path: &Path) -> io::Result<File> {
    options.custom_flags(OFlag::O_NOFOLLOW.bits()).open(path)
}

fn try_lock(file: &File) -> io::Result<bool> {
    match file.try_lock() {
        Ok(()) => Ok(true),
        Err(TryLockError::WouldBlock) => Ok(false),
        Err(TryLockError::Error(error)) => Err(error),
    }
}
