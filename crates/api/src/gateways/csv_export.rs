//! CSV files that a spreadsheet opens correctly, and in which no user's text can become a formula.

use actix_web::web::Bytes;
use futures_util::{StreamExt, stream};

use crate::platform::{http::Download, prelude::*};

/// Without it Excel reads UTF-8 as a legacy code page.
const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

pub struct Cell(String);

/// A number, date or id of ours, which may well start with a minus.
pub fn value(value: impl ToString) -> Cell {
    Cell(value.to_string())
}

/// An apostrophe goes before any formula sign that could start a cell. A spreadsheet set to split
/// at semicolons or tabs starts cells there too.
pub fn text(text: &str) -> Cell {
    let (mut safe, mut starts_cell) = (String::new(), true);
    for character in text.chars() {
        if starts_cell && "=+-@＝＋－＠".contains(character) {
            safe.push('\'');
        }
        safe.push(character);
        starts_cell = ";,\t\r\n".contains(character)
            || (starts_cell && (character.is_whitespace() || character == '"'));
    }
    Cell(safe)
}

pub fn encode(start: &[u8], rows: impl IntoIterator<Item = Vec<Cell>>) -> Result<Bytes> {
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(start.to_vec());
    for row in rows {
        writer.write_record(row.iter().map(|cell| &cell.0)).map_err(Error::internal)?;
    }
    Ok(writer.into_inner().map_err(Error::internal)?.into())
}

pub fn heading(columns: &[&str]) -> Result<Bytes> {
    encode(BYTE_ORDER_MARK, [columns.iter().map(value).collect()])
}

pub fn whole(name: &str, columns: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Result<Download> {
    Ok(Download::csv(name, stream::iter([Ok(heading(columns)?), Ok(encode(&[], rows)?)])))
}

/// A file of any length, read a page at a time. The first page is read before the answer starts,
/// so that a bad filter is still an ordinary error.
pub async fn paged<T: 'static, F: Future<Output = Result<Page<T>>> + 'static>(
    name: &str,
    columns: &[&str],
    fetch: impl Fn(Option<String>) -> F + Copy + 'static,
    rows: impl Fn(&T) -> Vec<Vec<Cell>> + Copy + 'static,
) -> Result<Download> {
    let read = move |cursor| async move {
        let page = fetch(cursor).await?;
        Ok::<_, Error>((encode(&[], page.items.iter().flat_map(rows))?, page.next_cursor))
    };
    let (first, cursor) = read(None).await?;
    let rest = stream::try_unfold(cursor, move |cursor| async move {
        if cursor.is_some() { read(cursor).await.map(Some) } else { Ok(None) }
    });
    Ok(Download::csv(name, stream::iter([Ok(heading(columns)?), Ok(first)]).chain(rest)))
}
