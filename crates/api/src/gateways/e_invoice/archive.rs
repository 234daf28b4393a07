//! A period's e-invoices as one ZIP file, written while it is sent.

use std::{
    cell::RefCell,
    io::{self, Write},
    rc::Rc,
};

use actix_web::web::Bytes;
use futures_util::stream;
use tariffa_dto::e_invoices::EInvoiceArchiveQuery;
use zip::{ZipWriter, write::SimpleFileOptions};

use super::document::{EInvoice, INCOMPLETE, file};
use crate::{
    platform::{http::Download, prelude::*},
    records::invoices,
};

const MAX_DOCUMENTS: usize = 5000;
const NAMED_IN_AN_ERROR: usize = 2;

/// What has been written and not yet sent.
#[derive(Clone, Default)]
struct Unsent(Rc<RefCell<Vec<u8>>>);

impl Write for Unsent {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub async fn archive(app: &'static App, query: EInvoiceArchiveQuery) -> Result<Download> {
    let EInvoiceArchiveQuery { format, from, to, skip_incomplete } = query;
    let ids = invoices::issued_between(app, from, to, MAX_DOCUMENTS + 1).await?;
    if to < from {
        return Err(Error::invalid("/to", "must not be before from"));
    } else if ids.len() > MAX_DOCUMENTS {
        return Err(Error::invalid(
            "/to",
            format!("must be earlier: an archive holds {MAX_DOCUMENTS} documents"),
        ));
    }
    let (mut whole, mut lacking) = (Vec::new(), Vec::new());
    for id in ids {
        match EInvoice::load(app, id, None, format).await?.check() {
            Ok(()) => whole.push(id),
            Err(error) => lacking.push(error.detail().to_owned()),
        }
    }
    if !lacking.is_empty() && skip_incomplete != Some(true) {
        let (count, first) = (lacking.len(), lacking[..lacking.len().min(NAMED_IN_AN_ERROR)].join("\n"));
        let detail =
            format!("Data is missing for {count} of the {} documents.\n{first}", count + whole.len());
        return Err(Error::unprocessable(INCOMPLETE, detail));
    }
    let (unsent, options) = (Unsent::default(), SimpleFileOptions::default());
    let mut zip = ZipWriter::new_stream(unsent.clone());
    if !lacking.is_empty() {
        zip.start_file("missing.txt", options).map_err(Error::internal)?;
        zip.write_all((lacking.join("\r\n") + "\r\n").as_bytes())?;
    }
    let chunks = stream::try_unfold(Some((zip, whole.into_iter())), move |state| {
        let unsent = unsent.clone();
        async move {
            let Some((mut zip, mut ids)) = state else { return Ok(None) };
            let rest = match ids.next() {
                Some(id) => {
                    let document = file(app, id, None, format).await?;
                    zip.start_file(document.name, options).map_err(Error::internal)?;
                    zip.write_all(&document.bytes)?;
                    Some((zip, ids))
                }
                None => zip.finish().map(|_| None).map_err(Error::internal)?,
            };
            Ok::<_, Error>(Some((Bytes::from(unsent.0.take()), rest)))
        }
    });
    Ok(Download::stream("application/zip", &format!("{format}_{from}_{to}.zip"), chunks))
}
