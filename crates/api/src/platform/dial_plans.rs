//! How each country's numbers are dialled, from libphonenumber's data.

use phonenumber::metadata::DATABASE;
use tariffa_domain::{country::CountryCode, dialling::DialPlan};

pub fn of(country: CountryCode) -> Option<DialPlan> {
    let known = DATABASE.by_id(country.to_string().as_str())?;
    let exit_codes = known.international_prefix().map(|pattern| pattern.as_str()).into_iter();
    let is_plain = |code: &&str| code.bytes().all(|byte| byte.is_ascii_digit());
    Some(DialPlan {
        calling_code: known.country_code().to_string(),
        trunk_prefix: known.national_prefix().map(str::to_owned),
        exit_code: exit_codes.chain(known.preferred_international_prefix()).find(is_plain).map(str::to_owned),
        national_length: known.descriptors().mobile()?.example()?.len(),
    })
}
