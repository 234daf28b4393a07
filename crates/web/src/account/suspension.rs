//! The notice, on every page, that services are suspended for debt.

use tariffa_dto::accounts::GetMe;
use tariffa_web::prelude::*;

thread_local! {
    static CHANGED: ArcTrigger = ArcTrigger::new();
}

/// For after a payment, which may have lifted the suspension.
pub fn reload() {
    CHANGED.with(Notify::notify);
}

pub fn suspension_notice() -> AnyView {
    let me = load(|| {
        CHANGED.with(Track::track);
        path();
        match session::account() {
            Some(_) => api(GetMe).send().then(Some),
            None => ApiFuture::new(async { Ok(None) }),
        }
    });
    let owed =
        Memo::new(move |_| me.get().flatten().filter(|me| me.suspended_for_debt).map(|me| me.outstanding));
    let content = move || {
        let message = view! {
            <p>
                <strong>"Your services are suspended. "</strong>
                {format!(
                    "You owe {}. This suspension ends as soon as your overdue invoices are paid. \
                     Until then, nothing renews.",
                    format::money(owed.get()?)
                )}
            </p>
            <a class="button small" href="/account/invoices?show=overdue">"See overdue invoices"</a>
        };
        Some(notice(Tone::Bad, message))
    };
    content.into_any()
}
