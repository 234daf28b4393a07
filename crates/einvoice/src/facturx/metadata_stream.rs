//! Changes the XMP of a finished PDF, and moves the offsets that follow it.

/// `None` unless the file is laid out as krilla does it: plain XMP, and one cross-reference table.
pub fn edit(pdf: &[u8], change: impl FnOnce(&str) -> Option<String>) -> Option<Vec<u8>> {
    let marker = b"startxref\n";
    let ending = pdf.windows(marker.len()).rposition(|window| window == marker)?;
    let table_start = str::from_utf8(&pdf[ending..]).ok()?.lines().nth(1)?.parse().ok()?;
    let table = str::from_utf8(pdf.get(table_start..ending)?).ok()?;

    // Found through the table, because a title could contain anything that a search would look for.
    let mut offsets: Vec<_> = table.lines().filter_map(offset).chain([table_start]).collect();
    offsets.sort_unstable();
    let (start, end, (number, xmp)) =
        offsets.windows(2).find_map(|it| Some((it[0], it[1], metadata(pdf.get(it[0]..it[1])?)?)))?;

    let xmp = change(xmp)?;
    let dictionary = format!("<</Length {}/Type/Metadata/Subtype/XML>>", xmp.len());
    let object = format!("{number}\n{dictionary}\nstream\n{xmp}\nendstream\nendobj\n");
    let moved = |offset: usize| if offset > start { offset - end + start + object.len() } else { offset };
    let entries = table.split_inclusive('\n').map(|line| match offset(line) {
        Some(offset) => format!("{:010}{}", moved(offset), &line[10..]),
        None => line.to_owned(),
    });
    let tail = format!("{}startxref\n{}\n%%EOF", entries.collect::<String>(), moved(table_start));
    Some([&pdf[..start], object.as_bytes(), &pdf[end..table_start], tail.as_bytes()].concat())
}

/// Of an entry for an object in use.
fn offset(line: &str) -> Option<usize> {
    line.trim_end().strip_suffix(" 00000 n").filter(|digits| digits.len() == 10)?.parse().ok()
}

/// The object's first line and its XMP, if it is the metadata stream.
fn metadata(object: &[u8]) -> Option<(&str, &str)> {
    let (number, rest) = str::from_utf8(object).ok()?.split_once('\n')?;
    let rest = rest.strip_prefix("<</Length ")?;
    let (length, stream) = rest.split_once("/Type/Metadata/Subtype/XML>>\nstream\n")?;
    Some((number, stream.get(..length.parse().ok()?)?))
}
