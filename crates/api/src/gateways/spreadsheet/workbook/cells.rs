//! A typed cell as the text that a clean CSV file would have.

use crate::gateways::spreadsheet::record::CellKind;

#[derive(Default)]
pub struct Cell {
    pub text: String,
    pub held: CellKind,
}

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        let text = text.into();
        Self {
            text: if text.contains('\r') { text.replace("\r\n", "\n") } else { text },
            held: CellKind::Text,
        }
    }

    pub fn error(text: String) -> Self {
        Self { text, held: CellKind::Error }
    }

    pub fn uncomputed() -> Self {
        Self { text: "=…".to_owned(), held: CellKind::Uncomputed }
    }

    /// Without the noise of binary fractions: a spreadsheet keeps 15 digits, and no field has 9 decimals.
    pub fn number(value: f64) -> Self {
        let size = value.abs();
        // Excel puts zeros after the 15th digit. Other programs keep a 16th, while a float can.
        let is_exact = size < 1e15 || size < 2f64.powi(53) && size % 10.0 >= 1.0;
        if !is_exact {
            return Self { text: format!("{value:.5E}").replace('E', "E+"), held: CellKind::Rounded };
        }
        let whole_digits = size.max(1.0).log10() as usize + 1;
        let fixed = format!("{value:.*}", 15usize.saturating_sub(whole_digits).min(9));
        let text =
            if fixed.contains('.') { fixed.trim_end_matches('0').trim_end_matches('.') } else { &fixed };
        Self { text: if text == "-0" { "0" } else { text }.to_owned(), held: CellKind::Number }
    }

    /// Postal codes and phone numbers are often numbers whose format supplies the leading zeros or plus.
    pub fn shown_as(self, shown: &str) -> Self {
        let digits: String = shown.chars().filter(|c| !"+-() ".contains(*c)).collect();
        let is_same = shown.starts_with(['0', '+']) && digits.trim_start_matches('0') == self.text;
        if is_same { Self { text: shown.to_owned(), ..self } } else { self }
    }

    /// From ISO 8601. A time of day alone is stored on the calendar's first day.
    pub fn moment(iso: &str) -> Self {
        Self::text(match iso.split_once('T') {
            Some(("1899-12-30" | "1899-12-31" | "1904-01-01", time)) => time,
            Some((day, time)) if time.chars().all(|c| "0:.".contains(c)) => day,
            _ => iso,
        })
    }

    pub fn duration(seconds: f64) -> Self {
        let milliseconds = (seconds.abs() * 1000.0).round() as u64;
        let (sign, whole) = (if seconds < 0.0 { "-" } else { "" }, milliseconds / 1000);
        let clock = format!("{sign}{:02}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
        Self::text(match milliseconds % 1000 {
            0 => clock,
            rest => format!("{clock}.{rest:03}"),
        })
    }
}
