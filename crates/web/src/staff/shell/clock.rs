//! The sandbox's clock, which lets a newcomer watch months of billing happen.

use tariffa_domain::calendar::{add_days, add_months};
use tariffa_dto::operations::{ClockChange, SetClock};
use tariffa_web::client::{reload_shop, watch_shop};

use crate::kit::*;

pub fn control() -> AnyView {
    let buttons = may(SetClock).then(|| {
        (
            action_button("+1 day", "small", || move_to(|today| add_days(today, 1))),
            action_button("+1 month", "small", || move_to(|today| add_months(today, 1))),
            dialog_button("To a date…", "small", "Move the clock", (), date_form),
        )
    });
    view! {
        <div class="clock" role="group" aria-label="Sandbox clock">
            {badge(Tone::Warning, "Sandbox")}
            <time>{|| format::date(watch_shop().today)}</time>
            <div class="row tight">{buttons}</div>
        </div>
    }
    .into_any()
}

/// Moves by whole days from the server's present, which a colleague may have changed.
fn move_to(target: impl FnOnce(Date) -> Date + 'static) -> Task {
    let moved = Task::new(async move {
        reload_shop().await?;
        let now = shop().now.instant().saturating_add(target(today()) - today());
        api(SetClock).body(&ClockChange { now: now.into() }).send().await?;
        reload_shop().await
    });
    moved.then_refresh(|()| toast(&format!("It is now {}. Everything due has run.", format::date(today()))))
}

fn date_form((): ()) -> AnyView {
    let form = Form::new();
    let date = form.field::<Date>("/now").initially(add_months(today(), 3));
    let submit = move || date.value().map(|date| move_to(move |_| date));
    view! {
        <FormView form label="Move the clock" submit>
            <p>
                "Billing, retries and reminders run for each day on the way. \
                 Once there is an order, the clock cannot go back."
            </p>
            <Input field=date label="Date" />
        </FormView>
    }
    .into_any()
}
