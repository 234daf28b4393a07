mod camt;
mod formats;
mod mt940;
mod support;
