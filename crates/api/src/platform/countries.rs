//! Countries' codes and names.

use std::{collections::HashMap, sync::LazyLock};

use celes::{Country, LookupTable};
use tariffa_domain::country::CountryCode;
use tariffa_dto::common::Address;

use super::{
    error::{Error, Result},
    text::search_words,
};

/// How Europe's countries are written at home, and in German, French, Italian, Spanish and Dutch.
const OTHER_NAMES: [(&str, &str); 35] = [
    ("AT", "Österreich, Oesterreich, Autriche, Oostenrijk"),
    ("BE", "België, Belgique, Belgien, Belgio, Bélgica"),
    ("BG", "България, Bulgarien, Bulgarie, Bulgarije"),
    ("CH", "Schweiz, Suisse, Svizzera, Suiza, Zwitserland"),
    ("CY", "Κύπρος, Zypern, Chypre, Cipro, Chipre"),
    ("CZ", "Česko, Česká republika, Czech Republic, Tschechien, Tchéquie, Cechia, Chequia, Tsjechië"),
    ("DE", "Deutschland, Allemagne, Germania, Alemania, Duitsland"),
    ("DK", "Danmark, Dänemark, Danemark, Danimarca, Dinamarca, Denemarken"),
    ("EE", "Eesti, Estland, Estonie"),
    ("ES", "España, Spanien, Espagne, Spagna, Spanje"),
    ("FI", "Suomi, Finnland, Finlande, Finlandia"),
    ("FR", "Frankreich, Francia, Frankrijk"),
    ("GB", "UK, Great Britain, England, Scotland, Wales, Northern Ireland, Großbritannien, Royaume-Uni"),
    ("GR", "Ελλάδα, Griechenland, Grèce, Grecia, Griekenland"),
    ("HR", "Hrvatska, Kroatien, Croatie, Croazia, Croacia, Kroatië"),
    ("HU", "Magyarország, Ungarn, Hongrie, Ungheria, Hungría, Hongarije"),
    ("IE", "Éire, Irland, Irlande, Irlanda, Ierland, Republic of Ireland"),
    ("IS", "Ísland, Islande, Islanda, Islandia, IJsland"),
    ("IT", "Italia, Italien, Italie"),
    ("LT", "Lietuva, Litauen, Lituanie, Lituania, Litouwen"),
    ("LU", "Lëtzebuerg, Luxemburg, Lussemburgo, Luxemburgo"),
    ("LV", "Latvija, Lettland, Lettonie, Lettonia, Letonia, Letland"),
    ("MC", "Mónaco"),
    ("MT", "Malte"),
    ("NL", "Nederland, Holland, Niederlande, Pays-Bas, Paesi Bassi, Países Bajos"),
    ("NO", "Norge, Norwegen, Norvège, Norvegia, Noruega, Noorwegen"),
    ("PL", "Polska, Polen, Pologne, Polonia"),
    ("PT", "Portogallo"),
    ("RO", "România, Rumänien, Roumanie, Rumanía, Roemenië"),
    ("SE", "Sverige, Schweden, Suède, Svezia, Suecia, Zweden"),
    ("SI", "Slovenija, Slowenien, Slovénie, Eslovenia"),
    ("SK", "Slovensko, Slowakei, Slovaquie, Slovacchia, Eslovaquia, Slowakije"),
    ("TR", "Turkey, Türkei, Turquie, Turchia, Turquía, Turkije"),
    ("UA", "Україна, Ucraina, Ucrania, Oekraïne"),
    ("US", "United States, Vereinigte Staaten, États-Unis, Stati Uniti, Estados Unidos"),
];

/// Where the library's name is not the one that people look for.
const USUAL_NAMES: [(&str, &str); 20] = [
    ("BO", "Bolivia"),
    ("BQ", "Caribbean Netherlands"),
    ("CC", "Cocos (Keeling) Islands"),
    ("CI", "Côte d'Ivoire"),
    ("FK", "Falkland Islands"),
    ("FM", "Micronesia"),
    ("GB", "United Kingdom"),
    ("HM", "Heard Island and McDonald Islands"),
    ("IR", "Iran"),
    ("KP", "North Korea"),
    ("KR", "South Korea"),
    ("LA", "Laos"),
    ("MD", "Moldova"),
    ("MF", "Saint Martin (French part)"),
    ("MK", "North Macedonia"),
    ("SH", "Saint Helena, Ascension and Tristan da Cunha"),
    ("SX", "Sint Maarten (Dutch part)"),
    ("TZ", "Tanzania"),
    ("US", "United States"),
    ("VE", "Venezuela"),
];

/// Each is used for more than one country.
const AMBIGUOUS: [&str; 4] = ["america", "congo", "korea", "virginislands"];

/// Without case, accents, spaces and punctuation.
fn key(name: &str) -> String {
    let words = search_words(name);
    words.strip_prefix(&["the".to_owned()]).unwrap_or(&words).concat()
}

/// `None` for a name that two countries share.
static CODES: LazyLock<HashMap<String, Option<CountryCode>>> = LazyLock::new(|| {
    let mut codes: HashMap<_, _> = AMBIGUOUS.iter().map(|name| (key(name), None)).collect();
    let mut add = |code: &str, name: &str| {
        let code = code.parse().ok();
        codes.entry(key(name)).or_insert(code).take_if(|known| Some(*known) != code);
    };
    for country in Country::get_countries() {
        let names = [country.alpha2, country.alpha3, country.long_name].into_iter();
        names.chain(country.aliases.iter().copied()).for_each(|name| add(country.alpha2, name));
    }
    all().iter().for_each(|(code, name)| add(code.as_str(), name));
    for (code, names) in OTHER_NAMES {
        names.split(", ").for_each(|name| add(code, name));
    }
    codes
});

/// The country that free text stands for, unless there is any doubt.
pub fn code_of(name: &str) -> Option<CountryCode> {
    *CODES.get(&key(name))?
}

/// With their English names.
pub fn all() -> Vec<(CountryCode, String)> {
    let name = |country: Country| match USUAL_NAMES.iter().find(|(code, _)| *code == country.alpha2) {
        Some((_, name)) => (*name).to_owned(),
        None => [" And ", " Of ", " The "]
            .iter()
            .fold(country.long_name.trim_start_matches("The ").to_owned(), |name, word| {
                name.replace(word, &word.to_lowercase())
            }),
    };
    let mut all: Vec<_> = Country::get_countries()
        .into_iter()
        .filter_map(|it| Some((it.alpha2.parse().ok()?, name(it))))
        .collect();
    all.sort_by_cached_key(|(_, name)| key(name));
    all
}

pub fn check_code(pointer: &str, code: CountryCode) -> Result<CountryCode> {
    let unknown = |_| Error::invalid(pointer, format!("{code} is no country's code"));
    Country::from_alpha2(code.as_str()).map(|_| code).map_err(unknown)
}

pub fn of_address(address: &Address) -> Option<CountryCode> {
    address.country_code.or_else(|| code_of(&address.country))
}

/// An address is stored as it was given, and read with its code.
pub fn fill_in(address: &mut Option<Address>) {
    address.iter_mut().for_each(|address| address.country_code = of_address(address));
}

/// `old` is the address that it replaces.
pub fn check_address(pointer: &str, new: &mut Option<Address>, old: Option<&Address>) -> Result<()> {
    let Some(Address { country, country_code, .. }) = new else { return Ok(()) };
    // A client that knows only the name sends back the code that it read.
    country_code.take_if(|code| {
        old.is_some_and(|old| {
            of_address(old) == Some(*code)
                && old.country != *country
                && code_of(country).is_some_and(|named| named != *code)
        })
    });
    let (Some(code), pointer) = (*country_code, format!("{pointer}/country_code")) else { return Ok(()) };
    check_code(&pointer, code)?;
    match code_of(country) {
        Some(named) if named != code => {
            Err(Error::invalid(&pointer, format!("must be {named} for {country}")))
        }
        _ => Ok(()),
    }
}
