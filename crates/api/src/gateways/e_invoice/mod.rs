//! Invoices and credit notes as Peppol BIS 3, XRechnung and Factur-X.

mod archive;
mod document;

pub use archive::archive;
pub use document::{INCOMPLETE, file};
