//! What a session is given.

use tariffa_dto::network::RadiusAttributes;

use crate::platform::secrets::digest;

/// In kbit/s. Zero is no limit.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Speeds {
    pub download: u32,
    pub upload: u32,
}

pub enum Value {
    Text(String),
    Number(u32),
}

pub struct VendorAttribute {
    pub name: &'static str,
    pub vendor: u32,
    pub number: u8,
    pub value: Value,
}

const MIKROTIK: u32 = 14988;
const WISPR: u32 = 14122;

impl Speeds {
    pub fn attributes(self) -> Vec<VendorAttribute> {
        let text = |kbps: u32| {
            if kbps.is_multiple_of(1000) { format!("{}M", kbps / 1000) } else { format!("{kbps}k") }
        };
        // MikroTik names what the router receives first.
        let value = Value::Text(format!("{}/{}", text(self.upload), text(self.download)));
        let mikrotik = VendorAttribute { name: "Mikrotik-Rate-Limit", vendor: MIKROTIK, number: 8, value };
        let wispr =
            [("WISPr-Bandwidth-Max-Up", 7, self.upload), ("WISPr-Bandwidth-Max-Down", 8, self.download)];
        let wispr = wispr.into_iter().filter_map(|(name, number, kbps)| {
            let value = Value::Number(kbps.checked_mul(1000).filter(|bits| *bits > 0)?);
            Some(VendorAttribute { name, vendor: WISPR, number, value })
        });
        (self != Self::default()).then_some(mikrotik).into_iter().chain(wispr).collect()
    }
}

#[derive(Default)]
pub struct Profile {
    pub speeds: Speeds,
    pub attributes: RadiusAttributes,
}

impl Profile {
    /// Short, and the same only for the same profile.
    pub fn summary(&self) -> String {
        let all: Vec<_> = self.attributes.0.iter().map(|(name, value)| (name, value.texts())).collect();
        let rest =
            if all.is_empty() { "-".to_owned() } else { hex::encode(&digest(format!("{all:?}"))[..8]) };
        format!("{rest} {} {}", self.speeds.download, self.speeds.upload)
    }

    /// The new speeds, if one CoA request leads from one summary to the other. It removes no attribute.
    pub fn speeds_between(old: &str, new: &str) -> Option<Speeds> {
        let [rest, download, upload] = new.split(' ').collect::<Vec<_>>()[..] else { return None };
        let speeds = Speeds { download: download.parse().ok()?, upload: upload.parse().ok()? };
        (old.split(' ').next() == Some(rest) && speeds.attributes().len() == 3).then_some(speeds)
    }
}
