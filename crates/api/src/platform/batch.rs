//! Group commit: requests that arrive while a transaction runs share the next one.
//!
//! A request waits only while another batch runs, so a lone one is as quick as without batching.

use std::{
    collections::{HashSet, VecDeque},
    sync::{Mutex, MutexGuard, PoisonError},
};

use tokio::sync::oneshot;
use uuid::Uuid;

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

    /// Batches of one queue that may run side by side. They never share a [`Self::key`].
    const AT_ONCE: usize = 1;

    /// While a batch runs, another starts only with this many inputs, since each has a fixed cost.
    const WORTH_ANOTHER: usize = 1;

    /// The lock that an input takes.
    fn key(_input: &Self::Input) -> Option<Uuid> {
        None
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
    drains: usize,
    /// Of the batches that are running.
    busy_keys: HashSet<Uuid>,
}

type Taken<B> = (Vec<<B as Batch>::Input>, Vec<Reply<B>>);

impl<B: Batch> Queue<B> {
    fn new() -> Self {
        Self { waiting: VecDeque::new(), weight: 0, drains: 0, busy_keys: HashSet::new() }
    }

    fn is_free(&self, input: &B::Input) -> bool {
        B::key(input).is_none_or(|key| !self.busy_keys.contains(&key))
    }

    /// Whether there is work for a drain beside `others`, which come back for the rest.
    fn has_work(&self, others: usize) -> bool {
        let least = if others == 0 { 1 } else { B::WORTH_ANOTHER };
        let mut free = self.waiting.iter().filter(|(input, _)| self.is_free(input));
        self.waiting.len() >= least && free.nth(least - 1).is_some()
    }

    /// For a drain that has finished with `keys`, and replaces them with the next batch's. `None` ends it.
    fn next_batch(&mut self, keys: &mut Vec<Uuid>) -> Option<Taken<B>> {
        for key in keys.drain(..) {
            self.busy_keys.remove(&key);
        }
        if !self.has_work(self.drains - 1) {
            self.drains -= 1;
            return None;
        }
        let (mut inputs, mut replies, mut held_back, mut weight) = (Vec::new(), Vec::new(), Vec::new(), 0);
        while weight < B::CAPACITY
            && let Some((input, reply)) = self.waiting.pop_front()
        {
            if self.is_free(&input) {
                weight += B::weight(&input);
                inputs.push(input);
                replies.push(reply);
            } else {
                held_back.push((input, reply));
            }
        }
        held_back.into_iter().rev().for_each(|waiting| self.waiting.push_front(waiting));
        keys.extend(inputs.iter().filter_map(B::key));
        self.busy_keys.extend(keys.iter());
        self.weight -= weight;
        Some((inputs, replies))
    }
}

fn queue<B: Batch>(app: &App, number: usize) -> MutexGuard<'static, Queue<B>> {
    app.shared(|| (0..B::QUEUES).map(|_| Mutex::new(Queue::<B>::new())).collect::<Vec<_>>())[number]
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
        if queue.drains < B::AT_ONCE && queue.has_work(queue.drains) {
            queue.drains += 1;
            actix_web::rt::spawn(drain::<B>(app, number));
        }
    }
    answer.await.unwrap_or_else(|_| Err(Error::internal("a batch stopped without answering")))
}

async fn drain<B: Batch>(app: &'static App, number: usize) {
    let mut keys = Vec::new();
    let mut next_batch = || queue::<B>(app, number).next_batch(&mut keys);
    while let Some((inputs, replies)) = next_batch() {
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
