//! Disconnect and CoA requests (RFC 5176).

use std::{
    io,
    net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr},
    time::Duration,
};

use md5::{Digest, Md5};
use tokio::{net::UdpSocket, time::timeout};

use super::profile::{Speeds, Value};
use crate::records::network::SessionRow;

const TRIES: usize = 3;
const WAIT: Duration = Duration::from_secs(1);

const HEADER_BYTES: usize = 20;
const MAX_VALUE_BYTES: usize = 253;
const DISCONNECT_REQUEST: u8 = 40;
const COA_REQUEST: u8 = 43;
const USER_NAME: u8 = 1;
const NAS_IP_ADDRESS: u8 = 4;
const VENDOR_SPECIFIC: u8 = 26;
const NAS_IDENTIFIER: u8 = 32;
const ACCT_SESSION_ID: u8 = 44;
const NAS_IPV6_ADDRESS: u8 = 95;
const ERROR_CAUSE: u8 = 101;
const SESSION_NOT_FOUND: u32 = 503;

#[derive(Clone, Copy)]
pub enum Order {
    Disconnect,
    Change(Speeds),
}

pub enum Answer {
    Done,
    /// The router has no such session.
    Gone,
    /// With its `Error-Cause`.
    Refused(Option<u32>),
}

fn attribute(number: u8, value: &[u8]) -> Vec<u8> {
    let value = &value[..value.len().min(MAX_VALUE_BYTES)];
    if value.is_empty() { Vec::new() } else { [&[number, value.len() as u8 + 2], value].concat() }
}

/// Over the packet with `authenticator` in the place of its own, and then the secret.
fn signature(packet: &[u8], authenticator: &[u8], secret: &str) -> [u8; 16] {
    Md5::digest([&packet[..4], authenticator, &packet[HEADER_BYTES..], secret.as_bytes()].concat()).into()
}

fn request(order: Order, session: &SessionRow, secret: &str) -> Vec<u8> {
    let code = if let Order::Disconnect = order { DISCONNECT_REQUEST } else { COA_REQUEST };
    let mut packet = [&[code, rand::random()][..], &[0; HEADER_BYTES - 2]].concat();
    packet.extend(attribute(USER_NAME, session.username.as_bytes()));
    packet.extend(attribute(ACCT_SESSION_ID, session.accounting_id.as_bytes()));
    packet.extend(match session.nas.parse() {
        Ok(IpAddr::V4(address)) => attribute(NAS_IP_ADDRESS, &address.octets()),
        Ok(IpAddr::V6(address)) => attribute(NAS_IPV6_ADDRESS, &address.octets()),
        Err(_) => attribute(NAS_IDENTIFIER, session.nas.as_bytes()),
    });
    let speeds = if let Order::Change(speeds) = order { speeds.attributes() } else { Vec::new() };
    for speed in speeds {
        let inner = match speed.value {
            Value::Text(text) => attribute(speed.number, text.as_bytes()),
            Value::Number(number) => attribute(speed.number, &number.to_be_bytes()),
        };
        packet.extend(attribute(VENDOR_SPECIFIC, &[&speed.vendor.to_be_bytes()[..], &inner].concat()));
    }
    let length = packet.len() as u16;
    packet[2..4].copy_from_slice(&length.to_be_bytes());
    let signature = signature(&packet, &[0; 16], secret);
    packet[4..HEADER_BYTES].copy_from_slice(&signature);
    packet
}

fn error_cause(mut attributes: &[u8]) -> Option<u32> {
    loop {
        let (first, rest) = attributes.split_at_checked(usize::from(*attributes.get(1)?).max(2))?;
        if first[0] == ERROR_CAUSE {
            return Some(u32::from_be_bytes(first[2..].try_into().ok()?));
        }
        attributes = rest;
    }
}

/// `None` unless it is the answer to this request, from somebody who has the secret.
fn answer(packet: &[u8], request: &[u8], secret: &str) -> Option<Answer> {
    let length = usize::from(u16::from_be_bytes([*packet.get(2)?, *packet.get(3)?]));
    let packet = packet.get(..length).filter(|_| length >= HEADER_BYTES && packet[1] == request[1])?;
    if signature(packet, &request[4..HEADER_BYTES], secret) != packet[4..HEADER_BYTES] {
        return None;
    }
    match (packet[0].checked_sub(request[0])?, error_cause(&packet[HEADER_BYTES..])) {
        (1, _) => Some(Answer::Done),
        (2, Some(SESSION_NOT_FOUND)) => Some(Answer::Gone),
        (2, cause) => Some(Answer::Refused(cause)),
        _ => None,
    }
}

/// A router that has another secret stays silent, which is a time-out.
pub async fn send(
    router: SocketAddr,
    secret: &str,
    session: &SessionRow,
    order: Order,
) -> io::Result<Answer> {
    let any: IpAddr =
        if router.is_ipv4() { Ipv4Addr::UNSPECIFIED.into() } else { Ipv6Addr::UNSPECIFIED.into() };
    let (socket, request) = (UdpSocket::bind((any, 0)).await?, request(order, session, secret));
    socket.connect(router).await?;
    for _ in 0..TRIES {
        socket.send(&request).await?;
        let listen = async {
            let mut packet = [0; 4096];
            loop {
                let length = socket.recv(&mut packet).await?;
                if let Some(answer) = answer(&packet[..length], &request, secret) {
                    return Ok(answer);
                }
            }
        };
        if let Ok(result) = timeout(WAIT, listen).await {
            return result;
        }
    }
    Err(io::Error::new(io::ErrorKind::TimedOut, "no answer; check its address, port and secret"))
}
