//! Clients that send requests for a fixed time.

use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use futures_util::future::try_join_all;

use crate::http::{Answer, Connection};

#[derive(Clone, Copy)]
pub struct Load<'a> {
    pub url: &'a str,
    pub clients: usize,
    pub seconds: u64,
    /// The least time from one of a client's requests to its next. With a pace, a 503 counts as
    /// shed; without one, clients send back to back and a 503 is a failure.
    pub pace: Option<Duration>,
}

#[derive(Default)]
pub struct Measured {
    latencies: Vec<Duration>,
    pub shed: usize,
    pub elapsed: Duration,
}

impl<'a> Load<'a> {
    pub fn new(url: &'a str, clients: usize, seconds: u64) -> Self {
        Self { url, clients, seconds, pace: None }
    }

    /// `request` is given the client's number; `check` sees every answer that was not shed.
    pub async fn run(
        self,
        request: impl Fn(usize) -> String,
        check: impl Fn(&Answer) -> Result<()>,
    ) -> Result<Measured> {
        let mut connections = Vec::new();
        for _ in 0..self.clients {
            connections.push(Connection::open(self.url).await?);
        }
        let (started, request, check) = (Instant::now(), &request, &check);
        let client = async |(number, mut connection): (usize, Connection)| -> Result<Measured> {
            let mut own = Measured::default();
            let mut next = started + self.pace.unwrap_or_default() * number as u32 / self.clients as u32;
            while started.elapsed().as_secs() < self.seconds {
                if let Some(pace) = self.pace {
                    tokio::time::sleep_until(next.into()).await;
                    next += pace;
                }
                let (request, sent) = (request(number), Instant::now());
                let answer = connection.ask(&request).await?;
                if answer.status == 503 && self.pace.is_some() {
                    ensure!(answer.says_when_to_retry, "a 503 had no Retry-After");
                    own.shed += 1;
                } else {
                    own.latencies.push(sent.elapsed());
                    check(&answer)?;
                }
            }
            Ok(own)
        };
        let each = try_join_all(connections.into_iter().enumerate().map(client)).await?;
        let (elapsed, shed) = (started.elapsed(), each.iter().map(|own| own.shed).sum());
        let mut latencies: Vec<_> = each.into_iter().flat_map(|own| own.latencies).collect();
        latencies.sort();
        Ok(Measured { latencies, shed, elapsed })
    }
}

impl Measured {
    pub fn served(&self) -> usize {
        self.latencies.len()
    }

    pub fn rate(&self) -> f64 {
        self.served() as f64 / self.elapsed.as_secs_f64()
    }

    /// The rate in `unit`s, of which each request has `each`, with its latencies.
    pub fn describe(&self, each: usize, unit: &str) -> String {
        let at = |percent: usize| {
            self.latencies.get(self.served() * percent / 100).map_or(0.0, |time| time.as_secs_f64() * 1000.0)
        };
        format!("{:.0} {unit}/s; p50 {:.1} ms, p99 {:.1} ms", self.rate() * each as f64, at(50), at(99))
    }
}
