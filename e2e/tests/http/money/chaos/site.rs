//! Two nodes on a PostgreSQL of their own, which syncs to disk, and a client that does not give up.

use std::{
    cell::{Cell, RefCell},
    time::{Duration, Instant},
};

use tariffa_e2e::{Client, DataDir, Method, Process, Reply, Request, eventually};

const GIVE_UP_AFTER: Duration = Duration::from_secs(180);
const PAUSE: Duration = Duration::from_millis(300);

pub struct Site {
    processes: [RefCell<Option<Process>>; 2],
    guests: [RefCell<Client>; 2],
    pub resent: Cell<usize>,
    pub data: DataDir,
}

impl Site {
    pub async fn start() -> Self {
        let data = DataDir::named("chaos");
        let first = data.serve().await;
        let (second, ()) = tokio::join!(data.serve(), data.add_admin("admin"));
        let processes = [first.0, second.0].map(Some).map(RefCell::new);
        Self { processes, guests: [first.1, second.1].map(RefCell::new), resent: Cell::new(0), data }
    }

    pub fn guest(&self, node: usize) -> Client {
        self.guests[node % 2].borrow().clone()
    }

    pub fn on(&self, node: usize, caller: &Client) -> Client {
        self.guest(node).with_token(caller.token.as_deref().unwrap())
    }

    pub async fn kill_and_restart(&self, node: usize) {
        self.processes[node].take().unwrap().kill().await;
        let (process, guest) = self.data.serve().await;
        self.processes[node].replace(Some(process));
        self.guests[node].replace(guest);
    }

    /// The nodes start it again.
    pub async fn kill_postgres(&self) {
        let killed = self.data.postgres();
        self.data.kill_postgres();
        let is_back = async || {
            self.data.postgres().filter(|pid| Some(*pid) != killed)?;
            self.guest(0).at_root(Method::GET, "/readyz").try_send().await.ok().filter(|it| it.status == 200)
        };
        eventually("PostgreSQL is back", is_back).await;
    }

    /// Sends a request to one node after the other until its answer is final.
    pub async fn send(
        &self,
        first_node: usize,
        caller: &Client,
        request: impl Fn(&Client) -> Request,
    ) -> Reply {
        let (deadline, mut node) = (Instant::now() + GIVE_UP_AFTER, first_node);
        loop {
            match request(&self.on(node, caller)).try_send().await {
                // A 500 is final: it would be a fault of the server's, not an outage.
                Ok(reply) if reply.status != 503 && reply.json["code"] != "request_in_progress" => {
                    return reply;
                }
                failure => assert!(Instant::now() < deadline, "gave up after {failure:?}"),
            }
            self.resent.set(self.resent.get() + 1);
            node += 1;
            tokio::time::sleep(PAUSE).await;
        }
    }
}
