use std::{collections::HashMap, fs, path::Path};

use tariffa_e2e::repository;

fn source_of(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source_of(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|extension| extension == "rs") => {
            fs::read_to_string(path).unwrap()
        }
        Err(_) => String::new(),
    }
}

/// The first segments of the paths that follow `crate::`, in braces or not.
fn imports(source: &str) -> Vec<String> {
    let word =
        |text: &str| text.trim_start().chars().take_while(|c| c.is_alphanumeric() || *c == '_').collect();
    let mut found = Vec::new();
    for rest in source.split("crate::").skip(1) {
        found.push(word(rest));
        let mut depth = 0;
        for (index, character) in rest.char_indices().take_while(|_| rest.starts_with('{')) {
            depth += i32::from(character == '{') - i32::from(character == '}');
            match (depth, character) {
                (0, _) => break,
                (1, '{' | ',') => found.push(word(&rest[index + 1..])),
                _ => {}
            }
        }
    }
    found
}

#[test]
fn features_import_only_from_the_rows_above_them_in_the_architecture_page() {
    let page = fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let table = page.split("| features | job |").nth(1).unwrap().split("\n\n").next().unwrap();
    let mut rows = HashMap::new();
    for (row, line) in table.lines().enumerate() {
        rows.extend(
            line.split('|').nth(1).unwrap_or_default().split('`').skip(1).step_by(2).map(|name| (name, row)),
        );
    }
    let mut checked = 0;
    for entry in fs::read_dir(repository("crates/api/src")).unwrap() {
        let path = entry.unwrap().path();
        let feature = path.file_stem().unwrap().to_str().unwrap();
        if feature == "main" {
            continue;
        }
        let own = rows.get(feature).unwrap_or_else(|| panic!("{feature} is not in the table"));
        for used in imports(&source_of(&path)).iter().filter(|used| *used != feature) {
            if let Some(row) = rows.get(used.as_str()) {
                assert!(row < own, "{feature} imports {used}");
                checked += 1;
            }
        }
    }
    assert!(checked > 100, "only {checked} imports were found");
}
