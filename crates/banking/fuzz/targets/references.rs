#![no_main]

use tariffa_banking::references::Finder;

// The first line is a second prefix, and the length picks the number of digits.
libfuzzer_sys::fuzz_target!(|input: &str| {
    let (prefix, text) = input.split_once('\n').unwrap_or(("", input));
    let found = Finder::new(["INV-", prefix], (input.len() % 14) as u8).find(text);
    assert!(found.invoices.iter().all(|candidate| candidate.value > 0));
    assert!(found.transfers.iter().all(|candidate| candidate.value.len() == 11));

    let found = Finder::new(["INV-"], 6).find(&format!("{text}; INV-000012 and 7K3MQ-9QX2D"));
    assert!(found.invoices.iter().any(|candidate| candidate.value == 12 && !candidate.is_doubtful));
    assert!(found.transfers.iter().any(|candidate| candidate.value == "7K3MQ-9QX2D"));
});
