//! Where each part of a document stands, and where its pages break.

use tariffa_domain::document::Line;
use tariffa_dto::invoices::Party;
use tariffa_einvoice::Document;

use super::{
    content::{Content, figure, period},
    sheet::{Sheet, bind},
    style::{Style, TextLine},
};
use crate::platform::prelude::*;

const LEFT: f32 = 54.0;
const RIGHT: f32 = 541.0;
const TOP: f32 = 54.0;
const BOTTOM: f32 = 770.0;
const FOOTER: f32 = 792.0;
const MIDDLE: f32 = 310.0;
const DESCRIPTION_WIDTH: f32 = 228.0;

/// The right edge and the width of quantity, unit price, tax rate and amount.
const COLUMNS: [(f32, f32); 4] = [(346.0, 58.0), (416.0, 64.0), (460.0, 38.0), (RIGHT, 76.0)];

const BODY: Style = Style { size: 9.0, bold: false, shade: 20 };
const STRONG: Style = Style { bold: true, ..BODY };
const QUIET: Style = Style { size: 7.5, shade: 95, ..BODY };
const TITLE: Style = Style { size: 20.0, ..STRONG };

/// With an `e_invoice`, it is a Factur-X file.
pub fn draw(content: &Content, e_invoice: Option<&Document>) -> Result<Vec<u8>> {
    let mut pen = Pen { content, full: Vec::new(), sheet: Sheet::default(), top: TOP };
    pen.heading();
    pen.parties();
    pen.table_head();
    content.lines.iter().for_each(|line| pen.line(line));
    pen.sums();
    content.remarks.iter().for_each(|(heading, text)| pen.remark(heading, text));
    pen.finish(e_invoice)
}

struct Pen<'a> {
    content: &'a Content,
    full: Vec<Sheet>,
    sheet: Sheet,
    top: f32,
}

type Block = Vec<(TextLine, Style)>;

fn block<'a>(parts: impl IntoIterator<Item = (&'a str, Style)>, width: f32) -> Block {
    let wrap =
        |(text, style): (&str, Style)| style.wrap(text, width).into_iter().map(move |line| (line, style));
    parts.into_iter().flat_map(wrap).collect()
}

fn height(block: &Block) -> f32 {
    block.iter().map(|(_, style)| style.line_height()).sum()
}

impl Pen<'_> {
    /// Starts a new page unless `height` fits on this one, and says whether it did.
    fn make_room(&mut self, height: f32) -> bool {
        let is_full = self.top + height > BOTTOM;
        if is_full {
            self.full.push(std::mem::take(&mut self.sheet));
            self.top = TOP;
        }
        is_full
    }

    fn write(&mut self, text: &str, style: Style, left: f32) {
        self.write_line(&TextLine::of(text), style, left);
    }

    fn write_line(&mut self, line: &TextLine, style: Style, left: f32) {
        self.make_room(style.line_height());
        self.sheet.line(line, style, left, self.top);
        self.top += style.line_height();
    }

    fn heading(&mut self) {
        let Content { title, number, facts, seller, .. } = self.content;
        self.sheet.text_before(&seller.name, Style { size: 13.0, ..STRONG }, RIGHT, TOP + 7.0, 330.0);
        self.write(title, TITLE, LEFT);
        self.top += 8.0;
        for (label, value) in std::iter::once(&("Number", number.clone())).chain(facts) {
            self.sheet.text(label, Style { shade: QUIET.shade, ..BODY }, LEFT, self.top);
            self.write(value, BODY, LEFT + 58.0);
        }
        self.top += 22.0;
    }

    fn parties(&mut self) {
        let lines = |role, party: &Party| {
            let tax_id = party.tax_id.as_ref().map(|id| format!("Tax ID {id}"));
            let details = party.address.iter().chain(&tax_id).chain(&party.email);
            let head = [(role, QUIET), (party.name.as_str(), STRONG)];
            block(head.into_iter().chain(details.map(|text| (text.as_str(), BODY))), RIGHT - MIDDLE)
        };
        let (seller, buyer) = (lines("From", &self.content.seller), lines("Billed to", &self.content.buyer));
        for row in 0..seller.len().max(buyer.len()) {
            self.make_room(BODY.line_height());
            for (party, left) in [(&seller, LEFT), (&buyer, MIDDLE)] {
                party.get(row).inspect(|(line, style)| self.sheet.line(line, *style, left, self.top));
            }
            self.top += BODY.line_height();
        }
        self.top += 26.0;
    }

    fn cells(&mut self, cells: [String; 4], style: Style) {
        for (text, (right, width)) in cells.iter().zip(COLUMNS) {
            self.sheet.text_before(text, style, right, self.top, width);
        }
    }

    fn end_row(&mut self) {
        self.sheet.rule(LEFT, RIGHT, self.top + 4.0);
        self.top += 10.0;
    }

    fn table_head(&mut self) {
        self.make_room(60.0);
        let amount = if self.content.prices_include_tax { "Amount with tax" } else { "Amount" };
        self.cells(["Quantity", "Unit price", "Tax", amount].map(str::to_owned), QUIET);
        self.write("Description", QUIET, LEFT);
        self.end_row();
    }

    fn line(&mut self, line: &Line) {
        let period = period(line);
        let parts =
            std::iter::once((line.description.as_str(), BODY)).chain(period.as_deref().map(|it| (it, QUIET)));
        let description = block(parts, DESCRIPTION_WIDTH);
        if self.make_room(height(&description)) {
            self.table_head();
        }
        let rate = format!("{}%", line.tax_rate);
        self.cells([figure(line.quantity), figure(line.unit_price), rate, figure(line.amount)], BODY);
        description.iter().for_each(|(line, style)| self.write_line(line, *style, LEFT));
        self.end_row();
    }

    fn sums(&mut self) {
        let Content { sums, currency, .. } = self.content;
        let row = BODY.line_height() + 4.0;
        self.make_room(row * sums.len() as f32);
        for sum in sums {
            let style = if sum.is_total { STRONG } else { BODY };
            self.make_room(row);
            if sum.is_total {
                self.sheet.rule(MIDDLE, RIGHT, self.top - 3.0);
            }
            self.sheet.text(&sum.label, style.fitting(&sum.label, 125.0), MIDDLE, self.top);
            self.sheet.text_before(
                &format!("{} {currency}", figure(sum.amount)),
                style,
                RIGHT,
                self.top,
                100.0,
            );
            self.top += row;
        }
        self.top += 8.0;
    }

    fn remark(&mut self, heading: &str, text: &str) {
        let style = if heading.is_empty() { QUIET } else { BODY };
        let remark = block([(heading, QUIET), (text, style)], RIGHT - LEFT);
        self.top += 12.0;
        self.make_room(height(&remark).min(100.0));
        remark.iter().for_each(|(line, style)| self.write_line(line, *style, LEFT));
    }

    fn finish(self, e_invoice: Option<&Document>) -> Result<Vec<u8>> {
        let Self { content, full: mut sheets, sheet, .. } = self;
        sheets.push(sheet);
        let (title, count) = (format!("{} {}", content.title, content.number), sheets.len());
        for (number, sheet) in (1..).zip(&mut sheets) {
            sheet.text(&format!("{title} · Amounts in {}", content.currency), QUIET, LEFT, FOOTER);
            sheet.text_before(&format!("Page {number} of {count}"), QUIET, RIGHT, FOOTER, 100.0);
        }
        bind(sheets, title, content.seller.name.clone(), e_invoice)
    }
}
