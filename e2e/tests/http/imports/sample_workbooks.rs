//! Workbooks written as XML, so that a test decides each stored value.

use std::io::{Cursor, Write};

use zip::{ZipWriter, write::SimpleFileOptions};

#[derive(Clone, Copy)]
pub enum Cell<'a> {
    Empty,
    Text(&'a str),
    Number(&'a str),
    /// A number with the format `00000` or `+0`, and how that shows it.
    Padded(&'a str, &'a str),
    /// Excel's count of days, and ISO 8601.
    Date(f64, &'a str),
    Time(f64, &'a str),
    Flag(bool),
    /// With its result.
    Formula(&'a str),
    Uncomputed,
    Error(&'a str),
}

pub type Rows<'a> = Vec<Vec<Cell<'a>>>;
/// A sheet whose name starts with `Hidden` is hidden.
pub type Sheets<'a> = [(&'a str, Rows<'a>)];
pub type Writer = fn(&Sheets) -> Vec<u8>;

pub const WRITERS: [(&str, Writer); 3] =
    [("xlsx", |sheets| xlsx(sheets, false)), ("mac", |sheets| xlsx(sheets, true)), ("ods", ods)];

pub fn texts(row: &str) -> Vec<Cell<'_>> {
    row.split(',').map(Cell::Text).collect()
}

pub fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn xlsx(sheets: &Sheets, from_1904: bool) -> Vec<u8> {
    const TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    const STYLES: &str = r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000"/>
        <numFmt numFmtId="165" formatCode="\+0"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/>
        <xf numFmtId="20"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>"#;
    let (mut parts, mut list, mut links, mut shared) = (Vec::new(), String::new(), String::new(), Vec::new());
    for (number, (name, rows)) in sheets.iter().enumerate() {
        let state = if name.starts_with("Hidden") { "hidden" } else { "visible" };
        list += &format!(r#"<sheet name="{name}" state="{state}" r:id="s{number}"/>"#);
        links += &format!(
            r#"<Relationship Id="s{number}" Type="{TYPES}/worksheet" Target="worksheets/{number}.xml"/>"#
        );
        let mut data = String::new();
        for (line, row) in (1..).zip(rows) {
            data += &format!(r#"<row r="{line}">"#);
            for (column, cell) in ('A'..).zip(row) {
                data += &format!(r#"<c r="{column}{line}"{}</c>"#, xlsx_cell(*cell, from_1904, &mut shared));
            }
            data += "</row>";
        }
        parts.push((
            format!("xl/worksheets/{number}.xml"),
            format!("<worksheet><sheetData>{data}</sheetData></worksheet>"),
        ));
    }
    let root = format!(
        r#"<Relationships>
        <Relationship Id="w" Type="{TYPES}/officeDocument" Target="xl/workbook.xml"/></Relationships>"#
    );
    let workbook = format!(
        r#"<workbook xmlns:r="{TYPES}"><workbookPr date1904="{from_1904}"/>
        <sheets>{list}</sheets></workbook>"#
    );
    let (links, shared) =
        (format!("<Relationships>{links}</Relationships>"), format!("<sst>{}</sst>", shared.concat()));
    let mut all = vec![
        ("_rels/.rels", root.as_str()),
        ("xl/workbook.xml", &workbook),
        ("xl/_rels/workbook.xml.rels", &links),
        ("xl/sharedStrings.xml", &shared),
        ("xl/styles.xml", STYLES),
    ];
    all.extend(parts.iter().map(|(name, content)| (name.as_str(), content.as_str())));
    zipped(&all)
}

fn xlsx_cell(cell: Cell, from_1904: bool, shared: &mut Vec<String>) -> String {
    match cell {
        Cell::Empty => ">".to_owned(),
        Cell::Text(text) => {
            shared.push(format!("<si><t>{}</t></si>", text.replace('&', "&amp;")));
            format!(r#" t="s"><v>{}</v>"#, shared.len() - 1)
        }
        Cell::Number(value) => format!("><v>{value}</v>"),
        Cell::Padded(value, shown) => {
            format!(r#" s="{}"><v>{value}</v>"#, if shown.starts_with('+') { 4 } else { 3 })
        }
        Cell::Date(days, _) => format!(r#" s="1"><v>{}</v>"#, if from_1904 { days - 1462.0 } else { days }),
        Cell::Time(days, _) => format!(r#" s="2"><v>{days}</v>"#),
        Cell::Flag(flag) => format!(r#" t="b"><v>{}</v>"#, u8::from(flag)),
        Cell::Formula(value) => format!("><f>Y1-Z1</f><v>{value}</v>"),
        Cell::Uncomputed => "><f>Y1-Z1</f><v/>".to_owned(),
        Cell::Error(text) => format!(r#" t="e"><f>Y1/Z1</f><v>{text}</v>"#),
    }
}

fn ods(sheets: &Sheets) -> Vec<u8> {
    // As LibreOffice does, each row and sheet is filled up with repeated empty cells.
    const REST: &str = r#"<table:table-cell table:number-columns-repeated="16000"/></table:table-row>"#;
    let mut tables = String::new();
    for (name, rows) in sheets {
        let style = if name.starts_with("Hidden") { "hidden" } else { "shown" };
        tables += &format!(r#"<table:table table:name="{name}" table:style-name="{style}">"#);
        for alike in rows.chunk_by(|one, next| one.is_empty() && next.is_empty()) {
            let cells: String = alike[0].iter().map(|cell| ods_cell(*cell)).collect();
            tables +=
                &format!(r#"<table:table-row table:number-rows-repeated="{}">{cells}{REST}"#, alike.len());
        }
        tables += &format!(r#"<table:table-row table:number-rows-repeated="1048000">{REST}</table:table>"#);
    }
    ods_of(&tables)
}

pub fn ods_of(tables: &str) -> Vec<u8> {
    let content = format!(
        r#"<office:document-content><office:automatic-styles><style:style style:name="hidden">
        <style:table-properties table:display="false"/></style:style></office:automatic-styles>
        <office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>
        </office:document-content>"#
    );
    zipped(&[("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", &content)])
}

fn ods_cell(cell: Cell) -> String {
    let typed = |kind, name, value: &str| format!(r#"office:value-type="{kind}" office:{name}="{value}""#);
    let (attributes, shown) = match cell {
        Cell::Empty => return "<table:table-cell/>".to_owned(),
        Cell::Uncomputed => return r#"<table:table-cell table:formula="of:=1"/>"#.to_owned(),
        Cell::Text(text) => (r#"office:value-type="string""#.to_owned(), text),
        Cell::Number(value) | Cell::Formula(value) => (typed("float", "value", value), "###"),
        Cell::Padded(value, shown) => (typed("float", "value", value), shown),
        Cell::Date(_, iso) => (typed("date", "date-value", iso), "01/02/27"),
        Cell::Time(_, iso) => (typed("time", "time-value", iso), "###"),
        Cell::Flag(flag) => (typed("boolean", "boolean-value", &flag.to_string()), "VERO"),
        Cell::Error(text) => (typed("string", "string-value", "") + r#" calcext:value-type="error""#, text),
    };
    let (comment, shown) =
        ("<office:annotation><text:p>A comment</text:p></office:annotation>", shown.replace('&', "&amp;"));
    format!("<table:table-cell {attributes}>{comment}<text:p>{shown}</text:p></table:table-cell>")
}
