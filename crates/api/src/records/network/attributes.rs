//! What staff may put into a RADIUS reply.

use tariffa_dto::network::{NetworkSettings, RadiusAttributes};

use crate::platform::prelude::*;

/// A packet holds 4,096 bytes, and a vendor's attribute 247.
const MAX_BYTES: usize = 3000;
const MAX_VALUE_BYTES: usize = 247;

/// A name has no colon, so it cannot reach FreeRADIUS's other lists.
pub fn check_attributes(pointer: &str, attributes: Option<&RadiusAttributes>) -> Result<()> {
    let mut bytes = 0;
    for (name, value) in attributes.into_iter().flat_map(|all| &all.0) {
        let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte);
        if !(1..=64).contains(&name.len()) || !name.bytes().all(is_plain) {
            return Err(Error::invalid(
                pointer,
                "must have names such as Framed-Pool, without a list or a tag",
            ));
        }
        let (texts, is_unfit) = (value.texts(), |text: &String| {
            !(1..=MAX_VALUE_BYTES).contains(&text.len()) || text.contains(char::is_control)
        });
        if texts.is_empty() || texts.iter().any(is_unfit) {
            let reason = format!("must give {name} one line of 1 to {MAX_VALUE_BYTES} bytes");
            return Err(Error::invalid(pointer, reason));
        }
        bytes += texts.iter().map(|text| text.len() + 8).sum::<usize>();
    }
    if bytes > MAX_BYTES { Err(Error::invalid(pointer, "is too long for a RADIUS packet")) } else { Ok(()) }
}

pub fn check_settings(settings: &NetworkSettings) -> Result<()> {
    if !(60..=86_400).contains(&settings.interim_seconds) {
        return Err(Error::invalid("/network/interim_seconds", "must be from 60 to 86400"));
    }
    check_attributes("/network/restricted_attributes", settings.restricted_attributes.as_ref())
}
