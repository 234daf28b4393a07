//! Running `tariffa` and other programs.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::{ExitStatus, Stdio},
    thread,
};

use nix::{
    sys::signal::{Signal, kill},
    unistd::Pid,
};
use tempfile::NamedTempFile;
use tokio::{
    io::AsyncWriteExt,
    process::{Child, Command},
    time::timeout,
};

use crate::waiting::{PATIENCE, eventually};

/// `TARIFFA_BIN`, or else the binary that was built beside this test.
pub fn binary() -> PathBuf {
    let beside_test = || Some(env::current_exe().ok()?.parent()?.parent()?.join("tariffa"));
    let path = env::var_os("TARIFFA_BIN").map(PathBuf::from).or_else(beside_test).unwrap_or_default();
    assert!(path.is_file(), "{} is missing: run `cargo build`, or set TARIFFA_BIN", path.display());
    path
}

/// A `tariffa` command that inherits no setting from whoever runs the tests.
pub fn tariffa(args: &[&str]) -> Command {
    tariffa_at(&binary(), args)
}

pub(crate) fn tariffa_at(program: &Path, args: &[&str]) -> Command {
    let mut command = Command::new(program);
    command.args(args).env_remove("DATABASE_URL");
    for (name, _) in env::vars_os() {
        if name.to_string_lossy().starts_with("TARIFFA_") && name != "TARIFFA_POSTGRES_BIN" {
            command.env_remove(name);
        }
    }
    command
}

/// A file of this repository.
pub fn repository(path: &str) -> PathBuf {
    let manifest = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&manifest).join("..").join(path)
}

/// The Python that has the packages of `e2e/requirements.txt`.
pub fn python() -> Command {
    Command::new(env::var_os("TARIFFA_TEST_PYTHON").expect("TARIFFA_TEST_PYTHON is set: run `./dev test`"))
}

/// How a command ended.
#[derive(Debug)]
pub struct Outcome {
    /// `None` after a signal.
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    /// Asserts success, and gives the standard output.
    #[track_caller]
    pub fn succeeded(self) -> String {
        assert_eq!(self.code, Some(0), "the command failed:\n{}{}", self.stdout, self.stderr);
        self.stdout
    }

    /// Asserts a failure that is not a crash, and gives all that was printed.
    #[track_caller]
    pub fn failed(self) -> String {
        let output = self.stdout + &self.stderr;
        assert!(matches!(self.code, Some(1 | 2)), "expected a refusal, got exit {:?}:\n{output}", self.code);
        output
    }

    /// Asserts a failure that explains itself in one line, and gives that line.
    #[track_caller]
    pub fn failed_in_one_line(self) -> String {
        let output = self.failed();
        assert_eq!(output.lines().count(), 1, "expected one line, got:\n{output}");
        output
    }
}

/// Runs a command to its end, with `input` on its standard input.
pub async fn run(command: &mut Command, input: &str) -> Outcome {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).kill_on_drop(true);
    let mut child = command.spawn().unwrap_or_else(|error| panic!("{command:?} did not start: {error}"));
    let mut stdin = child.stdin.take().expect("a pipe");
    // A command may end without reading its input.
    let feed = async move { stdin.write_all(input.as_bytes()).await.ok() };
    let (_, output) = tokio::join!(feed, timeout(PATIENCE * 4, child.wait_with_output()));
    let output = output.unwrap_or_else(|_| panic!("{command:?} did not end")).expect("its output");
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    Outcome { code: output.status.code(), stdout: text(&output.stdout), stderr: text(&output.stderr) }
}

/// A program in the background. It is killed when dropped, and a failing test shows its log.
pub struct Process {
    child: Child,
    stdout: NamedTempFile,
    stderr: NamedTempFile,
}

impl Process {
    pub fn spawn(command: &mut Command) -> Self {
        let [stdout, stderr] = [(); 2].map(|()| NamedTempFile::new().expect("a log file"));
        let writer = |file: &NamedTempFile| file.reopen().expect("a log file");
        command.stdin(Stdio::null()).stdout(writer(&stdout)).stderr(writer(&stderr)).kill_on_drop(true);
        let child = command.spawn().unwrap_or_else(|error| panic!("{command:?} did not start: {error}"));
        Self { child, stdout, stderr }
    }

    /// Waits until a `tariffa serve` is ready, and gives its `http://ADDRESS`.
    pub async fn listening(&mut self) -> String {
        eventually("the server listens", async || {
            assert_eq!(self.child.try_wait().expect("its state"), None, "the server ended at start-up");
            let printed = self.printed();
            let (url, _) = printed.split_once("Tariffa is listening on ")?.1.split_once('\n')?;
            Some(url.to_owned())
        })
        .await
    }

    /// Its standard output so far.
    pub fn printed(&self) -> String {
        contents(&self.stdout)
    }

    /// Its standard error so far.
    pub fn log(&self) -> String {
        contents(&self.stderr)
    }

    pub fn pid(&self) -> Pid {
        Pid::from_raw(self.child.id().expect("the process runs").cast_signed())
    }

    pub fn signal(&self, signal: Signal) {
        kill(self.pid(), signal).expect("the signal is sent");
    }

    pub async fn wait(&mut self) -> ExitStatus {
        timeout(PATIENCE, self.child.wait()).await.expect("the process ends").expect("its exit status")
    }

    /// `kill -9`, unless it has ended already.
    pub async fn kill(&mut self) {
        self.child.start_kill().ok();
        self.wait().await;
    }

    /// Asks it to end, as a service manager does.
    pub async fn stop(&mut self) -> ExitStatus {
        self.signal(Signal::SIGTERM);
        self.wait().await
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        if thread::panicking() {
            let log = self.log();
            let lines: Vec<_> = log.lines().collect();
            eprintln!(
                "--- the end of a process's log ---\n{}",
                lines[lines.len().saturating_sub(60)..].join("\n")
            );
        }
    }
}

fn contents(file: &NamedTempFile) -> String {
    String::from_utf8_lossy(&fs::read(file.path()).unwrap_or_default()).into_owned()
}
