//! Taking a file from a request, and importing it in the background.

use std::{fs::File, time::Duration};

use actix_web::web::Payload;
use futures_util::StreamExt;
use tariffa_dto::imports::{CreateImport, Import};
use tokio::{io::AsyncWriteExt, sync::Semaphore};

use crate::{gateways::spreadsheet::MAX_FILE_BYTES, platform::prelude::*, workflows::imports::ImportRun};

const SILENCE: Duration = Duration::from_secs(30);

/// Each takes disk space and a database connection.
static AT_ONCE: Semaphore = Semaphore::const_new(4);

pub async fn create_import(mut call: Call<CreateImport>) -> Result<Import> {
    ImportRun::check(&call.caller, &call.query)?;
    if call.header("content-length").and_then(|length| length.parse::<u64>().ok()) > Some(MAX_FILE_BYTES) {
        return Err(Error::too_large(MAX_FILE_BYTES));
    }
    let permit = AT_ONCE.try_acquire().map_err(|_| Error::overloaded())?;
    let file = spool(call.upload()?).await?;
    let run = ImportRun::start(call.app, &call.caller, call.query).await?;
    let import = run.import().clone();
    actix_web::rt::spawn(async move {
        if let Err(error) = run.finish(file, |_, _| {}).await {
            tracing::error!(%error, "an import's result could not be saved");
        }
        drop(permit);
    });
    Ok(import)
}

/// The file has no name, so it goes with the process however that ends.
async fn spool(mut upload: Payload) -> Result<File> {
    let (mut file, mut size) = (tokio::fs::File::from_std(tempfile::tempfile()?), 0);
    let stalled = |_| Error::unreadable("The upload stopped for 30 seconds.");
    while let Some(chunk) = tokio::time::timeout(SILENCE, upload.next()).await.map_err(stalled)? {
        let chunk =
            chunk.map_err(|error| Error::unreadable(format!("The upload cannot be read: {error}.")))?;
        size += chunk.len() as u64;
        if size > MAX_FILE_BYTES {
            return Err(Error::too_large(MAX_FILE_BYTES));
        }
        file.write_all(&chunk).await?;
    }
    file.flush().await?;
    Ok(file.into_std().await)
}
