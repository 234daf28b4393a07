//! What makes a billing profile whole.

use tariffa_domain::text::Name;
use tariffa_dto::accounts::{CustomerKind, Profile};

use crate::platform::prelude::*;

/// Checks the fields that the profile's kind needs, and normalises the phone number.
pub fn check_profile(mut profile: Profile) -> Result<Profile> {
    let needed = match profile.kind {
        CustomerKind::Individual => {
            (profile.legal_name, profile.head_office_address) = (None, None);
            [("first_name", profile.first_name.is_some()), ("last_name", profile.last_name.is_some())]
        }
        CustomerKind::Organisation => [
            ("legal_name", profile.legal_name.is_some()),
            ("head_office_address", profile.head_office_address.is_some()),
        ],
    };
    if let Some((field, _)) = needed.iter().find(|(_, given)| !given) {
        return Err(Error::invalid(
            &format!("/profile/{field}"),
            format!("is required for an {}", profile.kind),
        ));
    }
    profile.phone = profile.phone.map(|phone| international(&phone)).transpose()?;
    Ok(profile)
}

pub fn display_name(profile: &Profile) -> Option<String> {
    match profile.kind {
        CustomerKind::Individual => {
            Some(format!("{} {}", profile.first_name.as_ref()?, profile.last_name.as_ref()?))
        }
        CustomerKind::Organisation => profile.legal_name.clone().map(String::from),
    }
}

/// The E.164 form of a number written with `+` or `00` and its country code.
fn international(typed: &str) -> Result<Name> {
    let typed = typed.strip_prefix("00").map_or_else(|| typed.to_owned(), |rest| format!("+{rest}"));
    phonenumber::parse(None, typed)
        .ok()
        .filter(phonenumber::is_valid)
        .and_then(|number| number.format().mode(phonenumber::Mode::E164).to_string().parse().ok())
        .ok_or_else(|| {
            Error::invalid(
                "/profile/phone",
                "must be a phone number with its country code, such as +39 02 1234 5678",
            )
        })
}
