#![no_main]

use tariffa_banking::statement::{Format, detect};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    if matches!(detect(file), Ok(Some(Format::Mt940))) {
        tariffa_banking_fuzz::check_statement(file);
    }
});
