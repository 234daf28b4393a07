//! The code lists that the official rules hold documents to.

use tariffa_domain::currency::Currency;

use crate::Format;

/// ISO 3166-1, with the standard's own codes for Kosovo and Northern Ireland.
const COUNTRIES: &str = "AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM \
    BN BO BQ BR BS BT BV BW BY BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO \
    DZ EC EE EG EH ER ES ET FI FJ FK FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK \
    HM HN HR HT HU ID IE IL IM IN IO IQ IR IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI \
    LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF \
    NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD SE \
    SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG \
    UM US UY UZ VA VC VE VG VI VN VU WF WS YE YT ZA ZM ZW 1A XI";

/// The electronic address schemes that the rules of all three formats know.
const ADDRESS_SCHEMES: &str = "0002 0007 0009 0037 0060 0088 0096 0097 0106 0130 0135 0142 0151 0183 0184 \
    0188 0190 0191 0192 0193 0195 0196 0198 0199 0200 0201 0202 0204 0208 0209 0210 0211 0212 0213 0215 \
    0216 0218 0221 0230 9910 9913 9914 9915 9918 9919 9920 9922 9923 9924 9925 9926 9927 9928 9929 9930 \
    9931 9932 9933 9934 9935 9936 9937 9938 9939 9940 9941 9942 9943 9944 9945 9946 9947 9948 9949 9950 \
    9951 9952 9953 9957 9959";

fn lists(codes: &str, code: &str) -> bool {
    codes.split(' ').any(|listed| listed == code)
}

pub fn is_country(code: &str) -> bool {
    lists(COUNTRIES, code)
}

pub fn is_address_scheme(code: &str) -> bool {
    // France's own is newer than the rules that the tests run, and French law asks for it.
    lists(ADDRESS_SCHEMES, code) || code == "0225"
}

/// The rules' lists have dropped withdrawn currencies, and lack some recent ones.
pub fn knows_currency(format: Format, currency: Currency) -> bool {
    let unknown = match format {
        Format::Peppol => "ANG BGN MRU SLE STN VES XCG ZWG",
        Format::XRechnung => "ANG BGN STN",
        Format::FacturX => "ANG BGN",
    };
    !lists(unknown, currency.code())
}
