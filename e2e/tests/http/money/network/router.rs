//! A router's port for Disconnect and CoA requests, written from RFC 5176.

use md5::{Digest, Md5};
use tariffa_e2e::{Value, json};
use tokio::{
    net::UdpSocket,
    time::{Duration, timeout},
};

use super::{Line, NAS};

const SECRET: &str = "shared secret";
pub const DISCONNECT: u8 = 40;
pub const COA: u8 = 43;

pub struct Router(UdpSocket);

pub enum Answer {
    Ack,
    Nak(u32),
    /// An Ack from somebody who lacks the secret.
    Forged,
}

impl Router {
    pub async fn list(line: &Line, uses_coa: bool) -> Self {
        let socket = UdpSocket::bind("127.0.0.1:0").await.unwrap();
        let router: Value = json!({
            "name": "Core", "address": "127.0.0.1", "port": socket.local_addr().unwrap().port(), "nas": NAS,
            "secret": SECRET, "uses_coa": uses_coa,
        });
        line.admin.post("/staff/routers", router).await.expect(201);
        Self(socket)
    }

    /// Waits for the next request, which must have this code. Returns its attributes' bytes as text.
    pub async fn expect(&self, code: u8, answer: Answer) -> String {
        let mut packet = vec![0; 4096];
        let received = timeout(Duration::from_secs(90), self.0.recv_from(&mut packet)).await;
        let (length, sender) = received.expect("a request comes").unwrap();
        let (head, authenticator, attributes) = (&packet[..4], &packet[4..20], &packet[20..length]);
        assert_eq!(Md5::digest([head, &[0; 16], attributes, SECRET.as_bytes()].concat())[..], *authenticator);
        assert_eq!(head[0], code);
        let (offset, cause, secret) = match answer {
            Answer::Ack => (1, Vec::new(), SECRET),
            Answer::Nak(cause) => (2, [&[101, 6][..], &cause.to_be_bytes()].concat(), SECRET),
            Answer::Forged => (1, Vec::new(), "a guess"),
        };
        let head = [code + offset, head[1], 0, 20 + cause.len() as u8];
        let signature = Md5::digest([&head, authenticator, &cause, secret.as_bytes()].concat());
        self.0.send_to(&[&head, &signature[..], &cause].concat(), sender).await.unwrap();
        String::from_utf8_lossy(attributes).into_owned()
    }
}
