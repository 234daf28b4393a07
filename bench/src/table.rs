//! The results, as the Markdown table of docs/performance.md.

pub enum Target {
    AtLeast(f64),
    AtMost(f64),
    None,
}

pub fn heading() {
    println!("| job | Tariffa | reference | ratio | target |\n|---|---|---|---|---|");
}

pub fn compare(job: &str, figure: &str, reference: &str, ratio: f64, target: Target) {
    let verdict = |met: bool| if met { "met" } else { "**missed**" };
    let target = match target {
        Target::AtLeast(least) => format!("≥ {least}×: {}", verdict(ratio >= least)),
        Target::AtMost(most) => format!("≤ {most}×: {}", verdict(ratio <= most)),
        Target::None => String::new(),
    };
    let decimals = if ratio < 10.0 { 2 } else { 0 };
    println!("| {job} | {figure} | {reference} | {ratio:.decimals$}× | {target} |");
}

/// A size against its budget.
pub fn budget(job: &str, size: f64, unit: &str, most: f64) {
    compare(
        job,
        &format!("{size:.0} {unit}"),
        &format!("budget of {most} {unit}"),
        size / most,
        Target::AtMost(1.0),
    );
}
