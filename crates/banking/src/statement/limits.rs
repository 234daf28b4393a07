//! What a statement may not exceed. Each is far above what the standards allow or banks send.

/// XML elements inside one another.
pub const MAX_DEPTH: usize = 64;
/// One XML tag, comment or value, one MT940 field, or the joined text of one payment.
pub const MAX_TEXT_BYTES: usize = 16 * 1024;
/// The payments in one camt entry, which are held until their sum is known.
pub const MAX_PARTS: usize = 100_000;
/// All values of one camt entry together.
pub const MAX_ENTRY_BYTES: usize = 128 * 1024 * 1024;
/// One line of MT940. XML may be a single line of any length.
pub const MAX_LINE_BYTES: usize = 4096;
/// The digits before an amount's decimal sign, so that no sum can overflow.
pub const MAX_AMOUNT_DIGITS: usize = 15;
