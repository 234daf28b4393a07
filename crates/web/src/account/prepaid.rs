//! A prepaid balance: topping it up, by hand or automatically.

use futures_util::future::try_join;
use tariffa_dto::{
    accounts::{Customer, GetMe},
    common::PageQuery,
    payments::PaymentMethod,
    prepaid::*,
    subscriptions::Subscription,
};
use tariffa_web::prelude::*;

use super::paying;

type Shown = Loaded<(Balance, Vec<TopUp>)>;

/// Nothing unless its use is prepaid.
pub fn card(subscription: &Subscription) -> Option<AnyView> {
    if subscription.usage_billing != UsageBilling::Prepaid {
        return None;
    }
    let (id, running) = (subscription.id, subscription.status != SubscriptionStatus::Ended);
    let fetch = move || {
        let top_ups = api(ListTopUps).id(id).query(&PageQuery { limit: Some(10), cursor: None }).send();
        ApiFuture::new(try_join(api(GetBalance).id(id).send(), top_ups.then(|page| page.items)))
    };
    let shown = load(fetch);
    let content = shown.view(move |(balance, top_ups)| {
        let pending = top_ups.iter().find_map(|it| it.pending_payment.as_ref());
        let is_due = balance.auto_top_up.as_ref().is_some_and(|order| balance.balance < order.below.money());
        if pending.is_some() || is_due {
            paying::poll(shown, fetch);
        }
        let pending = pending.map(|payment| paying::pending_notice(payment, move || shown.reload()));
        (pending, views::balance_facts(&balance), views::top_up_table(&top_ups, "/account/invoices"))
            .into_any()
    });
    let top_up = move |_| {
        open_dialog("Top up", move || load(|| api(GetMe).send()).view(move |me| top_up_form(id, &me, shown)))
    };
    let automate = move |_| open_dialog("Top up automatically", move || automatic_form(id, shown));
    let actions = running.then(|| {
        view! {
            <button class="button small" on:click=automate>"Automatic top-up"</button>
            <button class="button small primary" on:click=top_up>"Top up"</button>
        }
    });
    Some(view! { <Card title="Prepaid balance" actions=actions.into_any()>{content}</Card> }.into_any())
}

fn top_up_form(id: SubscriptionId, customer: &Customer, shown: Shown) -> AnyView {
    let form = Form::new();
    let (amount, method) = (form.field::<Amount>("/amount"), form.field::<PaymentMethod>("/payment_method"));
    let submit = move || {
        let request = NewTopUp { amount: amount.value()?, payment_method: method.value()? };
        Some(api(CreateTopUp).id(id).body(&request).send().then(move |top_up| {
            shown.reload();
            match top_up.status {
                TopUpStatus::Failed => {
                    return form.reject(&format!("Nothing was added. {}", top_up.failure.to_text()));
                }
                TopUpStatus::Paid => toast("Your balance is topped up."),
                _ => paying::go_to_gateway(top_up.pending_payment.as_ref()),
            }
            close_dialog();
        }))
    };
    let tax = if shop().prices_include_tax { "" } else { "Tax is added. " };
    let hint = format!(
        "{tax}Any credit that you have pays first. What is left when the subscription ends becomes credit."
    );
    let choices = paying::method_choices(method, &paying::methods(customer, true), customer);
    view! {
        <FormView form label="Top up" submit><Input field=amount label="Amount" hint />{choices}</FormView>
    }
    .into_any()
}

fn automatic_form(id: SubscriptionId, shown: Shown) -> AnyView {
    let (form, current) = (Form::new(), shown.get().and_then(|(balance, _)| balance.auto_top_up));
    let field = |pointer, read: fn(&AutoTopUp) -> Amount| {
        form.field::<Amount>(pointer).initial_text(current.as_ref().map(read).to_text())
    };
    let (below, amount) = (field("/below", |it| it.below), field("/amount", |it| it.amount));
    let cap = field("/monthly_cap", |it| it.monthly_cap);
    let done = move |message| {
        shown.reload();
        close_dialog();
        toast(message);
    };
    let submit = move || {
        let order = AutoTopUp { below: below.value()?, amount: amount.value()?, monthly_cap: cap.value()? };
        Some(api(SetAutoTopUp).id(id).body(&order).send().then(move |_| done("Automatic top-up is on.")))
    };
    let run = move || api(RemoveAutoTopUp).id(id).send().then(move |()| done("Automatic top-up is off."));
    let stop = current.is_some().then(|| view! { <p><Button label="Turn it off" class="small" run /></p> });
    view! {
        <FormView form label="Save" submit>
            <p>"It is charged to your saved payment method."</p>
            <div class="fields">
                <Input field=below label="When the balance is under" />
                <Input field=amount label="Top up by" />
                <Input field=cap label="Most in a calendar month" />
            </div>
            {stop}
        </FormView>
    }
    .into_any()
}
