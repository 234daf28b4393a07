//! Keeping webhooks away from the server's own network.

use std::{
    net::{IpAddr, Ipv4Addr, SocketAddr},
    sync::LazyLock,
};

use ipnet::IpNet;
use reqwest::dns::{Addrs, Name, Resolve, Resolving};
use url::{Host, Url};

use crate::platform::prelude::*;

/// IPv4's special-purpose blocks and Azure's platform address; then all of IPv6 outside 2000::/3,
/// and the tunnel and documentation blocks inside it.
static INTERNAL: LazyLock<Vec<IpNet>> = LazyLock::new(|| {
    "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 168.63.129.16/32 169.254.0.0/16 172.16.0.0/12 \
    192.0.0.0/24 192.0.2.0/24 192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 \
    224.0.0.0/3 ::/3 4000::/2 8000::/1 2001::/23 2001:db8::/32 2002::/16 3fff::/20"
        .split(' ')
        .map(|network| network.parse().expect("a network"))
        .collect()
});

#[derive(Debug, thiserror::Error)]
#[error("is an internal address, which TARIFFA_WEBHOOK_ALLOW does not allow")]
pub struct Internal;

#[derive(Debug, thiserror::Error)]
pub enum LookupError {
    #[error("the name leads only to internal addresses")]
    Internal(#[from] Internal),
    #[error("the name cannot be resolved")]
    Unresolved(#[from] std::io::Error),
}

/// Also the HTTP client's resolver, so that the address checked is the one connected to.
#[derive(Clone, Copy)]
pub struct AddressGuard<'a> {
    pub allowed: &'a [IpNet],
}

/// An IPv4-mapped or NAT64 address leads to the IPv4 address inside it.
fn destination(address: IpAddr) -> IpAddr {
    match address {
        IpAddr::V6(v6) if v6.segments()[..6] == [0x64, 0xff9b, 0, 0, 0, 0] => {
            Ipv4Addr::from_bits(v6.to_bits() as u32).into()
        }
        other => other.to_canonical(),
    }
}

impl AddressGuard<'_> {
    fn permits(self, address: IpAddr) -> bool {
        let within = |networks: &[IpNet]| networks.iter().any(|net| net.contains(&destination(address)));
        within(self.allowed) || !within(&INTERNAL)
    }

    /// An address written in the URL never reaches the resolver.
    pub fn check_literal(self, url: &Url) -> Result<(), Internal> {
        match url.host() {
            Some(Host::Ipv4(address)) if !self.permits(address.into()) => Err(Internal),
            Some(Host::Ipv6(address)) if !self.permits(address.into()) => Err(Internal),
            _ => Ok(()),
        }
    }

    /// The name's permitted addresses, of which there is at least one.
    pub async fn look_up(self, name: &str) -> Result<Vec<SocketAddr>, LookupError> {
        let found = tokio::net::lookup_host((name, 0)).await?;
        let permitted: Vec<_> = found.filter(|address| self.permits(address.ip())).collect();
        if permitted.is_empty() { Err(Internal.into()) } else { Ok(permitted) }
    }
}

impl Resolve for AddressGuard<'static> {
    fn resolve(&self, name: Name) -> Resolving {
        let guard = *self;
        Box::pin(async move { Ok(Box::new(guard.look_up(name.as_str()).await?.into_iter()) as Addrs) })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn passes(host: &str, allowed: &[IpNet]) -> bool {
        AddressGuard { allowed }.check_literal(&format!("http://{host}/").parse().unwrap()).is_ok()
    }

    #[test]
    fn internal_addresses_are_refused_however_they_are_written() {
        let hosts = "127.0.0.1 127.1 2130706433 0x7f.1 017700000001 0.0.0.0 10.1.2.3 172.31.255.255 \
            192.168.0.1 \
            169.254.169.254 100.100.100.200 168.63.129.16 198.19.0.1 224.0.0.1 255.255.255.255 [::] [::1] \
            [::ffff:127.0.0.1] [::ffff:0:10.0.0.1] [::10.0.0.1] [64:ff9b::10.0.0.1] [64:ff9b:1::1] \
            [2002:a00:1::] \
            [2001::1] [fd00:ec2::254] [fe80::1] [fec0::1] [ff02::1]";
        for host in hosts.split(' ') {
            assert!(!passes(host, &[]), "{host}");
        }
    }

    #[test]
    fn public_addresses_pass() {
        for host in
            "11.0.0.1 172.32.0.1 223.255.255.1 [2a00::1] [::ffff:11.0.0.1] [64:ff9b::11.0.0.1]".split(' ')
        {
            assert!(passes(host, &[]), "{host}");
        }
    }

    #[test]
    fn the_allow_list_opens_only_what_it_names() {
        let allowed = ["10.1.0.0/16".parse().unwrap()];
        assert!(passes("10.1.2.3", &allowed) && passes("[::ffff:10.1.2.3]", &allowed));
        assert!(!passes("10.2.0.1", &allowed) && !passes("127.0.0.1", &allowed));
    }
}
