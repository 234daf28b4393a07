//! How long unpaid orders last, and how many a customer may have.

use tariffa_dto::settings::{Settings, SettingsChange};

use super::{SPAN_ADVICE, save};
use crate::kit::*;

pub fn form(settings: Settings) -> AnyView {
    let form = Form::new();
    let hold = form.field("/order_hold").initially(settings.order_hold);
    let cancel = form.field("/cancel_unpaid_orders_after").initially(settings.cancel_unpaid_orders_after);
    let max_orders = form.field("/max_unpaid_orders").initially(settings.max_unpaid_orders);
    let max_holds = form.field("/max_order_holds").initially(settings.max_order_holds);
    let submit = move || {
        Some(save(&SettingsChange {
            order_hold: Some(hold.value()?),
            cancel_unpaid_orders_after: Some(cancel.value()?),
            max_unpaid_orders: Some(max_orders.value()?),
            max_order_holds: Some(max_holds.value()?),
            ..Default::default()
        }))
    };
    view! {
        <FormView form label="Save" submit>
            {muted(SPAN_ADVICE)}
            <div class="fields">
                <Input
                    field=hold
                    label="Hold an order's space and domain for"
                    hint="After that, another buyer can have them."
                />
                <Input
                    field=cancel
                    label="Cancel an unpaid order after"
                    hint="From the day it was placed. If empty, it stays open."
                />
                <Input
                    field=max_orders
                    label="Unpaid orders per customer"
                    hint="The most waiting and rejected orders that one customer may have."
                />
                <Input
                    field=max_holds
                    label="Holds per customer"
                    hint="How many of those may hold a hosting space, a domain or a coupon."
                />
            </div>
        </FormView>
    }
    .into_any()
}
