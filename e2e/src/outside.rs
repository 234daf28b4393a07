//! The stand-ins for outside services, in `e2e/outside`.

use tokio::process::Command;

use crate::{Process, eventually, python, repository};

pub fn outside(script: &str) -> Command {
    let mut command = python();
    command.arg("-B").arg(repository("e2e/outside").join(script));
    command
}

/// Starts a stand-in that serves, and gives its loopback port.
pub async fn serve_outside(script: &str) -> (Process, u16) {
    let process = Process::spawn(&mut outside(script));
    let port = async || process.printed().split_once('\n')?.0.parse().ok();
    let port = eventually(&format!("{script} prints its port"), port).await;
    (process, port)
}
