//! Group commit: requests that arrive while a transaction runs share the next one.
//!
//! Nobody waits for a batch to fill, so a lone request is as quick as without batching.

use std::{
    collections::VecDeque,
    sync::{Mutex, MutexGuard, PoisonError},
};

use tokio::sync::oneshot;

use super::{
    app::App,
    error::{Error, Result},
};

/// Waiting work, in full batches, beyond which new requests are shed.
const MAX_WAITING_BATCHES: usize = 16;
const LOCK_RETRIES: usize = 3;

pub trait Batch: 'static {
    type Input: Send;
    type Output: Send;

    /// The most weight in one transaction.
    const CAPACITY: usize;

    fn weight(_input: &Self::Input) -> usize {
        1
    }

    /// Queues that commit side by side. Inputs that share a lock should share a queue.
    const QUEUES: usize = 1;

    /// Any number: it is taken modulo [`Self::QUEUES`].
    fn queue(_input: &Self::Input) -> usize {
        0
    }

    /// Does all the inputs or none, with one output each. After a failure each input is run
    /// again alone, so one bad input fails only itself; that must be safe even if the failed
    /// commit in fact went through.
    fn run(app: &'static App, inputs: &[Self::Input]) -> impl Future<Output = Result<Vec<Self::Output>>>;
}

type Reply<B> = oneshot::Sender<Result<<B as Batch>::Output>>;

struct Queue<B: Batch> {
    waiting: VecDeque<(B::Input, Reply<B>)>,
    weight: usize,
    draining: bool,
}

fn queue<B: Batch>(app: &App, number: usize) -> MutexGuard<'static, Queue<B>> {
    let empty = |_| Mutex::new(Queue::<B> { waiting: VecDeque::new(), weight: 0, draining: false });
    app.shared(|| (0..B::QUEUES).map(empty).collect::<Vec<_>>())[number]
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
}

pub async fn submit<B: Batch>(app: &'static App, input: B::Input) -> Result<B::Output> {
    let ((reply, answer), number) = (oneshot::channel(), B::queue(&input) % B::QUEUES);
    {
        let mut queue = queue::<B>(app, number);
        if queue.weight > B::CAPACITY * MAX_WAITING_BATCHES {
            return Err(Error::overloaded());
        }
        queue.weight += B::weight(&input);
        queue.waiting.push_back((input, reply));
        if !std::mem::replace(&mut queue.draining, true) {
            actix_web::rt::spawn(drain::<B>(app, number));
        }
    }
    answer.await.unwrap_or_else(|_| Err(Error::internal("a batch stopped without answering")))
}

async fn drain<B: Batch>(app: &'static App, number: usize) {
    while let Some((inputs, replies)) = next_batch::<B>(app, number) {
        // Its own task, so that a panic fails these requests and not the queue.
        let answered = actix_web::rt::spawn(async move {
            for (reply, output) in replies.into_iter().zip(run_isolating::<B>(app, &inputs).await) {
                // The work stands whether or not its client still listens.
                drop(reply.send(output));
            }
        });
        if let Err(error) = answered.await {
            tracing::error!(%error, "a batch panicked");
        }
    }
}

type Taken<B> = (Vec<<B as Batch>::Input>, Vec<Reply<B>>);

fn next_batch<B: Batch>(app: &App, number: usize) -> Option<Taken<B>> {
    let mut queue = queue::<B>(app, number);
    let (mut inputs, mut replies, mut weight) = (Vec::new(), Vec::new(), 0);
    while weight < B::CAPACITY
        && let Some((input, reply)) = queue.waiting.pop_front()
    {
        weight += B::weight(&input);
        inputs.push(input);
        replies.push(reply);
    }
    queue.weight -= weight;
    queue.draining = !inputs.is_empty();
    queue.draining.then_some((inputs, replies))
}

/// Waits long enough for a frozen node's locks to be taken from it.
async fn run_past_locks<B: Batch>(app: &'static App, inputs: &[B::Input]) -> Result<Vec<B::Output>> {
    for _ in 0..LOCK_RETRIES {
        match B::run(app, inputs).await {
            Err(error) if error.is_lock_timeout() => {}
            done => return done,
        }
    }
    B::run(app, inputs).await
}

/// Runs the inputs together, and one by one if that fails.
pub async fn run_isolating<B: Batch>(app: &'static App, inputs: &[B::Input]) -> Vec<Result<B::Output>> {
    let mut last_error = match run_past_locks::<B>(app, inputs).await {
        Ok(outputs) => return outputs.into_iter().map(Ok).collect(),
        Err(error) if inputs.len() == 1 && !error.is_contention() => return vec![Err(error)],
        Err(error) => error,
    };
    let mut outputs = Vec::new();
    for input in inputs {
        if !last_error.is_outage() {
            match B::run(app, std::slice::from_ref(input)).await {
                Ok(output) => {
                    outputs.extend(output.into_iter().map(Ok));
                    continue;
                }
                Err(error) => last_error = error,
            }
        }
        outputs.push(Err(last_error.clone()));
    }
    outputs
}
