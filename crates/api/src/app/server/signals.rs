//! Being asked to stop, by a service manager or by Ctrl-C.

use tokio::signal::unix::{Signal, SignalKind, signal};

/// From its creation on, the signals wait here instead of ending the process.
pub struct StopSignals {
    terminate: Signal,
    interrupt: Signal,
}

impl StopSignals {
    pub fn catch() -> std::io::Result<Self> {
        Ok(Self { terminate: signal(SignalKind::terminate())?, interrupt: signal(SignalKind::interrupt())? })
    }

    pub async fn received(&mut self) {
        tokio::select! {
            _ = self.terminate.recv() => {}
            _ = self.interrupt.recv() => {}
        }
    }

    /// Drops `work` at a signal, so that the caller can still clean up.
    pub async fn or<T>(&mut self, work: impl Future<Output = anyhow::Result<T>>) -> anyhow::Result<T> {
        tokio::select! {
            result = work => result,
            () = self.received() => anyhow::bail!("interrupted"),
        }
    }
}
