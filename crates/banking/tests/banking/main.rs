mod camt;
mod duplicates;
mod formats;
mod mt940;
mod pain008;
mod references;
mod sepa;
mod support;
