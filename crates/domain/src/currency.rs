//! The installation's currency, and rounding to it.

use std::{
    fmt,
    str::FromStr,
    sync::atomic::{AtomicU32, Ordering},
};

use rust_decimal::{Decimal, RoundingStrategy};

use crate::{Invalid, money::Money};

const WITHOUT_DECIMALS: &str = "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF";
const THREE_DECIMALS: &str = "BHD IQD JOD KWD LYD OMR TND";
const TWO_DECIMALS: &str = "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN \
    BWP BYN BZD CAD CDF CHF CNY COP CRC CUP CVE CZK DKK DOP DZD EGP ERN ETB EUR FJD FKP GBP GEL GHS GIP GMD \
    GTQ GYD HKD HNL HTG HUF IDR ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD \
    MMK MNT MOP MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB \
    SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH USD UYU \
    UZS VES WST XCD XCG YER ZAR ZMW ZWG";

static WIRE_DECIMALS: AtomicU32 = AtomicU32::new(2);

/// An ISO 4217 currency with its number of decimals.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Currency {
    code: &'static str,
    decimals: u32,
}

impl Currency {
    pub const EUR: Self = Self { code: "EUR", decimals: 2 };

    pub fn code(self) -> &'static str {
        self.code
    }

    pub fn decimals(self) -> u32 {
        self.decimals
    }

    /// Rounds half away from zero. This is the only place where money is rounded.
    pub fn round(self, exact: Decimal) -> Money {
        Money::exact(exact.round_dp_with_strategy(self.decimals, RoundingStrategy::MidpointAwayFromZero))
    }

    /// Makes this the currency in which the process writes amounts (`"18.00"`) and checks typed
    /// ones. It is process-wide because an installation has one currency and serde passes no context.
    pub fn use_on_the_wire(self) {
        WIRE_DECIMALS.store(self.decimals, Ordering::Relaxed);
    }
}

pub(crate) fn wire_decimals() -> u32 {
    WIRE_DECIMALS.load(Ordering::Relaxed)
}

impl FromStr for Currency {
    type Err = Invalid;

    fn from_str(text: &str) -> Result<Self, Invalid> {
        [(TWO_DECIMALS, 2), (WITHOUT_DECIMALS, 0), (THREE_DECIMALS, 3)]
            .into_iter()
            .find_map(|(codes, decimals)| {
                let code = codes.split(' ').find(|code| code.eq_ignore_ascii_case(text.trim()))?;
                Some(Self { code, decimals })
            })
            .ok_or_else(|| Invalid::new("must be an ISO 4217 currency code such as EUR"))
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.code)
    }
}

crate::wire_string!(Currency);
crate::wire_schema!(Currency, { "type": "string", "pattern": "^[A-Za-z]{3}$", "examples": ["EUR"] });
crate::wire_column!(Currency as String, |currency| currency.code, |stored| stored.parse());
