//! The future of an API response.

use std::{
    pin::Pin,
    task::{Context, Poll},
};

use futures_util::future::LocalBoxFuture;
use tariffa_dto::common::Problem;

/// Boxed, so that buttons and forms are compiled once and not once for each endpoint.
#[must_use = "nothing is sent until the future is awaited"]
pub struct ApiFuture<T>(LocalBoxFuture<'static, Result<T, Problem>>);

/// Work whose only result is whether it failed.
pub type Task = ApiFuture<()>;

impl<T: 'static> ApiFuture<T> {
    pub fn new(work: impl Future<Output = Result<T, Problem>> + 'static) -> Self {
        Self(Box::pin(work))
    }

    /// Passes a success on to `next`. The page may be gone by then: set signals, but read none.
    pub fn then<U: 'static>(self, next: impl FnOnce(T) -> U + 'static) -> ApiFuture<U> {
        ApiFuture::new(async move { self.await.map(next) })
    }

    /// Lets `inspect` see a failure, which stays a failure.
    pub fn on_problem(self, inspect: impl FnOnce(&Problem) + 'static) -> Self {
        Self::new(async move { self.await.inspect_err(inspect) })
    }
}

impl<T> Future for ApiFuture<T> {
    type Output = Result<T, Problem>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        self.0.as_mut().poll(context)
    }
}
