//! Reports: tables with charts beside them, each of which can be downloaded.

mod debts;
pub mod revenue;
pub mod sales;
pub mod statistics;

use tariffa_dto::reports::{Export, ExportQuery, ExportReport, MonthRevenue};

use crate::kit::*;

/// A ranking shows this many bars; its table holds the rest.
const MAX_BARS: usize = 10;

/// The filters in the query string, which a download must share with the table on screen.
#[derive(Clone, Copy)]
struct Filters(Memo<ExportQuery>);

impl Filters {
    fn from_url() -> Self {
        let (package, months, rank_by) =
            (query_param("package"), query_param::<i64>("months"), query_param("rank_by"));
        let (from, to) = (date_param("from"), date_param("to"));
        Self(Memo::new(move |_| ExportQuery {
            package_id: package.get(),
            months: months.get().and_then(|months| months.try_into().ok()),
            from: from.get(),
            to: to.get(),
            rank_by: rank_by.get(),
        }))
    }

    fn get(self) -> ExportQuery {
        self.0.get()
    }

    /// A card named after its table, with the download.
    fn section(self, export: Export, content: impl IntoAny) -> AnyView {
        let download =
            move || api(ExportReport).id(export).query(&self.0.get_untracked()).download(export.as_str());
        card_with(export.label(), action_button("Download CSV", "small", download), content)
    }
}

fn money_bar(label: impl Into<String>, amount: Money) -> Bar {
    Bar { label: label.into(), value: amount.decimal(), text: format::money(amount) }
}

fn count_bar(label: impl Into<String>, count: i64) -> Bar {
    Bar { label: label.into(), value: count.into(), text: format::count(count) }
}

fn quantity_bar(label: impl Into<String>, quantity: Quantity) -> Bar {
    Bar { label: label.into(), value: quantity.decimal(), text: format::quantity(quantity) }
}

/// The table, and beside it the bars under their caption.
fn with_bars(table: AnyView, caption: &str, mut bars: Vec<Bar>) -> AnyView {
    if bars.is_empty() {
        return table;
    }
    if bars.len() > MAX_BARS {
        bars.sort_by_key(|bar| std::cmp::Reverse(bar.value));
        bars.truncate(MAX_BARS);
    }
    with_chart(table, caption, horizontal_bar_chart(caption, &bars))
}

fn with_chart(table: AnyView, caption: &str, chart: AnyView) -> AnyView {
    container(
        "split",
        (table, view! { <figure><figcaption>{caption.to_owned()}</figcaption>{chart}</figure> }),
    )
}

pub fn monthly_chart(title: &str, months: &[MonthRevenue], amount: fn(&MonthRevenue) -> Money) -> AnyView {
    // Short labels, which fit on a phone; the year is needed only once a month comes round again.
    let label = |month: Date| match months.len() {
        ..=12 => format::month_name(month).to_owned(),
        _ => format!("{}\u{a0}’{:02}", format::month_name(month), month.year() % 100),
    };
    let bars: Vec<_> = months.iter().map(|month| money_bar(label(month.month), amount(month))).collect();
    bar_chart(title, &bars)
}
