//! Host names and addresses as mail servers want them.

use anyhow::Context;
use lettre::Address;
use url::Url;

/// An international domain as Punycode, which a server without SMTPUTF8 takes too.
pub fn with_ascii_domain(address: Address) -> anyhow::Result<Address> {
    if address.domain().is_ascii() {
        return Ok(address);
    }
    let domain = idna::domain_to_ascii(address.domain()).context("its domain is not valid")?;
    Ok(Address::new(address.user(), domain)?)
}

/// The name to give in `EHLO`. Relays refuse `localhost` and loopback addresses there.
pub fn own_host<'a>(smtp_url: &'a Url, public_url: Option<&'a Url>, sender: &'a Address) -> &'a str {
    let given = Some(smtp_url.path().trim_matches('/')).filter(|name| !name.is_empty());
    let public = public_url.and_then(Url::domain).map(|name| name.trim_end_matches('.'));
    given.or(public.filter(|name| name.contains('.'))).unwrap_or(sender.domain())
}
