//! Today's build against each release's baseline in `e2e/baselines`.

mod breaks;
mod databases;
mod documents;
mod recording;

use std::{
    fs,
    path::{Path, PathBuf},
};

use tariffa_e2e::{Value, repository};

fn baselines() -> Vec<PathBuf> {
    let folders = fs::read_dir(repository("e2e/baselines")).expect("baselines: run `./dev baseline`");
    let folders: Vec<_> = folders.map(|entry| entry.unwrap().path()).filter(|path| path.is_dir()).collect();
    assert!(!folders.is_empty(), "there is no baseline: run `./dev baseline`");
    folders
}

fn read_json(file: &Path) -> Value {
    serde_json::from_slice(&fs::read(file).unwrap()).unwrap()
}
