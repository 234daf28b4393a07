//! What makes a billing profile whole.

use tariffa_domain::{
    country::CountryCode,
    text::Name,
    vat,
    vat_number::{VatNumber, prefix_of},
};
use tariffa_dto::accounts::{CustomerKind, Profile};

use crate::platform::{countries, prelude::*, text::normalised};

/// Checks the fields that the profile's kind needs, and normalises its numbers. `old` is what it replaces.
pub fn check_profile(moment: &Moment, mut profile: Profile, old: Option<&Profile>) -> Result<Profile> {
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
    profile.peppol_id =
        normalised("/profile/peppol_id", profile.peppol_id, tariffa_einvoice::check_peppol_id)?;
    let (head_office, billing) = (
        old.and_then(|old| old.head_office_address.as_ref()),
        old.and_then(|old| old.billing_address.as_ref()),
    );
    countries::check_address("/profile/head_office_address", &mut profile.head_office_address, head_office)?;
    countries::check_address("/profile/billing_address", &mut profile.billing_address, billing)?;
    if let Some(seller) = moment.installation.tax_country {
        check_for_tax(seller, &profile, old)?;
    }
    Ok(profile)
}

/// What is stored already may stay, so that it stands in the way of no other change.
fn check_for_tax(seller: CountryCode, profile: &Profile, old: Option<&Profile>) -> Result<()> {
    let Some(address) = profile.invoice_address() else { return Ok(()) };
    let is_same_country =
        old.and_then(Profile::invoice_address).is_some_and(|old| old.country == address.country);
    let country = countries::of_address(address);
    if country.is_none() && !is_same_country {
        let field = if profile.billing_address.is_some() { "billing_address" } else { "head_office_address" };
        let reason = format!("is required, since the tax depends on it and {} is not known", address.country);
        return Err(Error::invalid(&format!("/profile/{field}/country_code"), reason));
    }
    let (Some(state), Some(tax_id)) = (country.and_then(vat::member_state), &profile.tax_id) else {
        return Ok(());
    };
    // People, and businesses at home, have other tax numbers too.
    let has_prefix = (tax_id.to_uppercase().strip_prefix(&prefix_of(state)))
        .is_some_and(|rest| rest.trim_start().starts_with(|c: char| c.is_ascii_digit()));
    let is_vat_number = has_prefix || (profile.kind == CustomerKind::Organisation && state != seller);
    if is_vat_number && !(is_same_country && old.is_some_and(|old| old.tax_id == profile.tax_id)) {
        tax_id.parse::<VatNumber>().map_err(|reason| Error::invalid("/profile/tax_id", reason))?;
    }
    Ok(())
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
