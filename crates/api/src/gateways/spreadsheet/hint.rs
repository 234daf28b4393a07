//! What a cell shows of how its file writes dates or numbers.

/// What one value says about a way of writing.
pub enum FormatHint<T> {
    None,
    Shows(T),
    /// It reads differently each way.
    Ambiguous,
}
