//! The one spelling of a domain name.

use idna::uts46::{AsciiDenyList, DnsLength, Hyphens, Uts46};
use tariffa_domain::Invalid;

use crate::platform::prelude::*;

/// The ASCII form of a name as people type or paste it.
pub fn canonical(typed: &str) -> Result<String, Invalid> {
    let typed = typed.trim();
    let rest = typed.split_once("://").map_or(typed, |(_, rest)| rest);
    let host = rest.split(['/', '?', '#']).next().unwrap_or_default();
    let host =
        host.rsplit_once(':').filter(|(_, port)| port.parse::<u16>().is_ok()).map_or(host, |(host, _)| host);
    let ascii = Uts46::new().to_ascii(
        host.as_bytes(),
        AsciiDenyList::STD3,
        Hyphens::CheckFirstLast,
        DnsLength::VerifyAllowRootDot,
    );
    let name = ascii.as_deref().unwrap_or_default().trim_end_matches('.');
    match name.rsplit_once('.') {
        Some((_, top)) if !top.bytes().all(|byte| byte.is_ascii_digit()) => Ok(name.to_owned()),
        _ => Err(Invalid::new("must be a domain name such as example.com")),
    }
}

pub fn display(name: &str) -> String {
    idna::domain_to_unicode(name).0
}

#[cfg(test)]
mod tests {
    use super::canonical;

    #[test]
    fn every_spelling_of_a_name_is_the_same_name() {
        for typed in [
            "bücher.example",
            "BÜCHER.example.",
            "bu\u{308}cher。example",
            "https://xn--bcher-kva.Example:443/a?b",
        ] {
            assert_eq!(canonical(typed).as_deref(), Ok("xn--bcher-kva.example"), "{typed}");
        }
    }

    #[test]
    fn what_is_no_domain_is_refused() {
        for typed in [
            "localhost",
            "127.0.0.1",
            "a..example",
            "-a.example",
            "a b.example",
            "me@a.example",
            "<b>.example",
            ".",
        ] {
            assert!(canonical(typed).is_err(), "{typed}");
        }
    }
}
