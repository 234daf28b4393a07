//! Runs the official rules, through `e2e/outside/validate_documents.py`.

use std::{collections::BTreeMap, env, fs, path::Path, process::Command};

const SCRIPT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../e2e/outside/validate_documents.py");

/// The lines printed for each file. The last is `valid` or `invalid`.
pub type Report = BTreeMap<String, Vec<String>>;

/// The files stay in cargo's folder for temporary files, to be read after a failure.
pub fn validate(mode: &str, files: &[(String, Vec<u8>)]) -> Report {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("einvoice").join(mode);
    fs::create_dir_all(&folder).unwrap();
    for (name, content) in files {
        fs::write(folder.join(name), content).unwrap();
    }
    let python = env::var("TARIFFA_TEST_PYTHON").expect("TARIFFA_TEST_PYTHON is set by ./dev test-rust");
    let names = files.iter().map(|(name, _)| name);
    let output = Command::new(python).args([SCRIPT, mode]).args(names).current_dir(folder).output().unwrap();

    let mut report = Report::new();
    for (name, line) in String::from_utf8_lossy(&output.stdout).lines().filter_map(|it| it.split_once(": ")) {
        report.entry(name.to_owned()).or_default().push(line.to_owned());
    }
    let errors = String::from_utf8_lossy(&output.stderr);
    assert_eq!(report.len(), files.len(), "not every file was checked: {errors}");
    let is_any_invalid = report.values().flatten().any(|line| line == "invalid");
    assert_eq!(output.status.code(), Some(is_any_invalid.into()), "{errors}");
    report
}
