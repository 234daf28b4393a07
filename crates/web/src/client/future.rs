//! An answer that is on its way.

use std::{
    pin::Pin,
    task::{Context, Poll},
};

use futures_util::future::LocalBoxFuture;
use tariffa_dto::common::Problem;

/// Boxed, so that buttons and forms are compiled once and not once for each endpoint.
#[must_use = "nothing is sent until the reply is awaited"]
pub struct Reply<T>(LocalBoxFuture<'static, Result<T, Problem>>);

/// Work whose only result is whether it failed.
pub type Task = Reply<()>;

impl<T: 'static> Reply<T> {
    pub fn new(work: impl Future<Output = Result<T, Problem>> + 'static) -> Self {
        Self(Box::pin(work))
    }

    /// Passes a success on to `next`. The page may be gone by then: set signals, but read none.
    pub fn then<U: 'static>(self, next: impl FnOnce(T) -> U + 'static) -> Reply<U> {
        Reply::new(async move { self.await.map(next) })
    }

    /// Lets `notice` see a failure, which stays a failure.
    pub fn on_problem(self, notice: impl FnOnce(&Problem) + 'static) -> Self {
        Self::new(async move { self.await.inspect_err(notice) })
    }
}

impl<T> Future for Reply<T> {
    type Output = Result<T, Problem>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        self.0.as_mut().poll(context)
    }
}
