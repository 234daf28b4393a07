//! CSV files and workbooks, through the command line and the API.

mod encodings;
mod moving_in;
mod sample_workbooks;
mod usage;
mod workbooks;

use tariffa_e2e::{Outcome, Server};

pub async fn import(server: &Server, kind: &str, content: impl AsRef<[u8]>, flags: &[&str]) -> Outcome {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, content).unwrap();
    server.cli(&[&["import", kind, file.path().to_str().unwrap()], flags].concat()).await
}
