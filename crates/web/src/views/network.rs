//! A subscription's network login.

use tariffa_domain::{calendar::add_days, network::NetworkAccess};
use tariffa_dto::{network::NetworkLogin, subscriptions::Subscription};

use crate::prelude::*;

const DAYS_CHARTED: i64 = 30;

pub fn has_internet(subscription: &Subscription) -> bool {
    subscription.services.iter().any(|service| service.kind.is_internet())
}

/// `password` is what is shown in its place.
pub fn login_facts(login: &NetworkLogin, password: AnyView) -> Facts {
    let tone = match login.access {
        NetworkAccess::Full => Tone::Good,
        NetworkAccess::Refused => Tone::Bad,
        _ => Tone::Warning,
    };
    Facts::new()
        .with("User name", format::or_dash(login.username.clone()))
        .with("Password", password)
        .maybe("Fixed address", login.address.clone())
        .with("Access", two_lines(badge(tone, login.access.label()), login.reason.clone().to_text()))
        .maybe("Download", login.download_kbps.map(format::speed))
        .maybe("Upload", login.upload_kbps.map(format::speed))
        .with("Connection", if login.online { "Online" } else { "Offline" })
}

/// For a plan without an allowance, whose usage has no chart of its own.
pub fn data_chart(login: &NetworkLogin, subscription: &Subscription) -> Option<AnyView> {
    let bar = |day: Date| {
        let used = login.days.iter().find(|it| it.day == day).map(|it| it.used).unwrap_or_default();
        Bar {
            label: format::day(day),
            value: used.decimal(),
            text: format::quantity(used.shortened()) + " GB",
        }
    };
    let bars: Vec<_> = (1 - DAYS_CHARTED..=0).map(|offset| bar(add_days(today(), offset))).collect();
    let has_allowance = subscription.allowances.iter().any(|allowance| allowance.meter.ends_with("_gb"));
    (!has_allowance && !login.days.is_empty()).then(|| bar_chart("GB by day", &bars).into_any())
}
