mod camt;
mod duplicates;
mod formats;
mod mt940;
mod references;
mod support;
