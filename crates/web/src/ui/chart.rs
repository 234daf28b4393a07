//! Charts as SVG. Lengths are percentages, so that bars stretch with the page and text does not.

use leptos::prelude::*;
use rust_decimal::Decimal;

use super::{Tone, empty};

/// More than this many would collide on a phone.
const MAX_AXIS_LABELS: usize = 6;

pub struct Bar {
    pub label: String,
    pub value: Decimal,
    /// The value as people read it.
    pub text: String,
}

/// `part` of `whole` as an SVG length, out of `span` per cent.
fn scaled(part: Decimal, whole: Decimal, span: u32) -> Decimal {
    let fraction = part.checked_div(whole).unwrap_or_default().clamp(Decimal::ZERO, Decimal::ONE);
    (fraction * Decimal::from(span)).round_dp(2)
}

fn percent(length: Decimal) -> String {
    format!("{length}%")
}

/// Columns over time. `title` names the chart for a screen reader, which also hears every value.
pub fn bar_chart(title: &str, bars: &[Bar]) -> AnyView {
    let highest = bars.iter().max_by_key(|bar| bar.value);
    let top = highest.map_or(Decimal::ZERO, |bar| bar.value);
    if bars.iter().all(|bar| bar.value.is_zero()) {
        return empty("Nothing to chart yet.");
    }
    let x_percent = |tenths: usize| percent(scaled(tenths.into(), (bars.len() * 10).into(), 100));
    let label_step = bars.len().div_ceil(MAX_AXIS_LABELS);
    let column = |(index, bar): (usize, &Bar)| {
        let height = scaled(bar.value, top, 75);
        let label = (index % label_step == label_step / 2).then(|| {
            view! {
                <text x=x_percent(index * 10 + 5) y="97%" text-anchor="middle">{bar.label.clone()}</text>
            }
        });
        view! {
            <rect
                x=x_percent(index * 10 + 2)
                width=x_percent(6)
                y=percent(Decimal::from(87) - height)
                height=percent(height)
                rx="2"
            >
                {leptos::svg::title().child(format!("{}: {}", bar.label, bar.text))}
            </rect>
            {label}
        }
    };
    let values: Vec<_> = bars.iter().map(|bar| format!("{}: {}", bar.label, bar.text)).collect();
    view! {
        <svg class="chart" role="img" aria-label=format!("{title}. {}", values.join("; "))>
            <text x="0" y="8%">{highest.filter(|_| top > Decimal::ZERO).map(|bar| bar.text.clone())}</text>
            <line class="guide" x1="0" x2="100%" y1="12%" y2="12%" />
            <line x1="0" x2="100%" y1="87%" y2="87%" />
            {bars.iter().enumerate().map(column).collect_view()}
        </svg>
    }
    .into_any()
}

/// A ranking: each label and value in text, above its bar.
pub fn horizontal_bar_chart(title: &str, bars: &[Bar]) -> AnyView {
    let top = bars.iter().map(|bar| bar.value).max().unwrap_or_default();
    let row = |bar: &Bar| {
        view! {
            <li>
                <span>{bar.label.clone()}</span>
                <span class="number">{bar.text.clone()}</span>
                {meter_bar(bar.value, top, Tone::Info)}
            </li>
        }
    };
    view! { <ul class="ranking" aria-label=title.to_owned()>{bars.iter().map(row).collect_view()}</ul> }
        .into_any()
}

/// How full something is. It is hidden from screen readers: give the figures in text beside it.
pub fn meter_bar(used: Decimal, limit: Decimal, tone: Tone) -> AnyView {
    let width = percent(scaled(used, limit.max(used), 100));
    view! {
        <svg class=tone.class("meter") aria-hidden="true"><rect width=width height="100%" rx="4" /></svg>
    }
    .into_any()
}
