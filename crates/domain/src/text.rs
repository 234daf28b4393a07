//! Text from users, checked once on the way in.

use std::{fmt, ops::Deref, str::FromStr};

use crate::Invalid;

macro_rules! text {
    ($(#[$doc:meta])* $name:ident, $min:literal..=$max:literal, $example:literal, $clean:expr) => {
        $(#[$doc])*
        #[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(String);

        impl FromStr for $name {
            type Err = Invalid;

            fn from_str(text: &str) -> Result<Self, Invalid> {
                let cleaned: String = $clean(text)?;
                check_length(&cleaned, $min, $max)?;
                Ok(Self(cleaned))
            }
        }

        impl $name {
            pub fn as_str(&self) -> &str {
                &self.0
            }
        }

        impl Deref for $name {
            type Target = str;

            fn deref(&self) -> &str {
                &self.0
            }
        }

        impl From<$name> for String {
            fn from(text: $name) -> Self {
                text.0
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                out.write_str(&self.0)
            }
        }

        // Passwords and personal data stay out of logs.
        impl fmt::Debug for $name {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                out.write_str(stringify!($name))
            }
        }

        crate::wire_string!($name);
        crate::wire_schema!($name, {
            "type": "string", "minLength": $min, "maxLength": $max, "examples": [$example]
        });
        crate::wire_column!($name as String, |text| text.0, |stored| Ok(Self(stored)));
    };
}

text!(
    /// One line: a name, a reference or part of an address.
    Name, 1..=200, "Sample", one_line
);
text!(
    /// A few lines: a description or a reason.
    Note, 1..=2000, "A short explanation.", several_lines
);
text!(
    /// A long text in Markdown.
    Markdown, 1..=20000, "Open **Invoices** and choose *Pay*.", several_lines
);
text!(
    /// A web address, or another long single line.
    Link, 1..=2000, "https://provisioning.example/hooks", one_line
);
text!(Username, 1..=64, "sample-customer", one_line);
text!(Email, 3..=254, "customer@example.com", email);
text!(
    /// A password being chosen. Kept exactly as typed.
    Password, 8..=256, "a long sample passphrase", verbatim
);
text!(
    /// A password, code or token being presented. Kept exactly as typed.
    Secret, 1..=1024, "a long sample passphrase", verbatim
);
text!(
    /// What an allowance counts, such as `minutes` or `requests`.
    Meter, 1..=40, "requests", meter
);

fn check_length(text: &str, min: usize, max: usize) -> Result<(), Invalid> {
    match text.chars().count() {
        0 => Err(Invalid::new("must not be empty")),
        length if length < min => Err(Invalid(format!("must have at least {min} characters"))),
        length if length > max => Err(Invalid(format!("must have at most {max} characters"))),
        _ => Ok(()),
    }
}

fn verbatim(text: &str) -> Result<String, Invalid> {
    if text.contains('\0') {
        return Err(Invalid::new("must not contain a NUL character"));
    }
    Ok(text.to_owned())
}

fn one_line(text: &str) -> Result<String, Invalid> {
    let text = verbatim(text.trim())?;
    // Direction overrides would let one name be displayed as another.
    let hidden = |c: char| matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if text.chars().any(|c| c.is_control() || hidden(c)) {
        return Err(Invalid::new("must be one line, without control characters"));
    }
    Ok(text)
}

fn several_lines(text: &str) -> Result<String, Invalid> {
    let text = verbatim(text.trim())?.replace("\r\n", "\n");
    if text.chars().any(|c| c.is_control() && c != '\n' && c != '\t') {
        return Err(Invalid::new("must not contain control characters"));
    }
    Ok(text)
}

fn email(text: &str) -> Result<String, Invalid> {
    let text = one_line(text)?;
    let dotted = |part: &str, extra: &str| {
        part.split('.')
            .all(|word| !word.is_empty() && word.chars().all(|c| c.is_alphanumeric() || extra.contains(c)))
    };
    match text.split_once('@') {
        Some((local, host))
            if local.len() <= 64
                && dotted(local, "!#$%&'*+-/=?^_`{|}~")
                && host.contains('.')
                && dotted(host, "-") =>
        {
            Ok(text)
        }
        _ => Err(Invalid::new("must be an email address such as name@example.com")),
    }
}

fn meter(text: &str) -> Result<String, Invalid> {
    let text = text.trim().to_ascii_lowercase();
    if !text.chars().all(|c| c.is_ascii_alphanumeric() || "_-.".contains(c)) {
        return Err(Invalid::new("may hold only letters, digits, `_`, `-` and `.`"));
    }
    Ok(text)
}

/// The meter that counts what calls cost. No request can name it, since it has a colon.
pub const CALL_CHARGES: &str = "calls:charges";

impl Meter {
    pub fn call_charges() -> Self {
        Self(CALL_CHARGES.to_owned())
    }
}

/// A meter's name as people read it.
pub fn meter_label(meter: &str) -> String {
    match meter {
        CALL_CHARGES => "calls".to_owned(),
        "sms" => "SMS".to_owned(),
        "fixed_gb" => "GB of fixed data".to_owned(),
        "mobile_gb" => "GB of mobile data".to_owned(),
        other => other.replace('_', " "),
    }
}
