//! A cell's text, without the marks around it, and as errors quote it.

/// Safe to store and to print on a terminal.
pub fn quoted(text: &str) -> String {
    format!("“{:.60}”", text.replace(char::is_control, "\u{fffd}"))
}

/// A cell without its padding, and without the marks that keep a spreadsheet from changing it.
pub fn clean(cell: &str) -> &str {
    let cell = cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'));
    let quoted =
        cell.strip_prefix('=').unwrap_or(cell).strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let guarded = cell
        .strip_prefix('\'')
        .filter(|rest| rest.starts_with(|c: char| "=+-@".contains(c) || c.is_ascii_digit()));
    quoted.filter(|inner| !inner.contains('"')).or(guarded).unwrap_or(cell)
}

/// What a byte that is not of the file's encoding is read as.
pub const UNREADABLE: char = char::REPLACEMENT_CHARACTER;
