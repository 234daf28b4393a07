//! Changes of plan: asking for one with its price beside it, and those that were asked for.

use tariffa_dto::{
    common::Problem,
    plan_changes::{ChangeQuote, ChangeStatus, ChangeTiming, NewPlanChange, PlanChange},
    subscriptions::Subscription,
};

use super::{PickedPlan, Plan, PlanPicker, bank_transfer, fee_text, term_text};
use crate::prelude::{
    Column::{Number, Text},
    *,
};

/// The price of what a form holds. A refusal is part of the answer, and no failure to load.
pub type LiveQuote<T> = Loaded<Option<Result<T, Problem>>>;

/// `ask` gives nothing while the form is incomplete.
pub fn live_quote<T: Send + Sync + 'static>(
    ask: impl Fn() -> Option<ApiFuture<T>> + 'static,
) -> LiveQuote<T> {
    load(move || {
        let answer = ask();
        ApiFuture::new(async move {
            match answer {
                Some(answer) => Ok(Some(answer.await)),
                None => Ok(None),
            }
        })
    })
}

/// For a request that was sent with the price on the page, which is then asked for again.
pub fn at_shown_price<T: Clone + Send + Sync + 'static>(
    form: Form,
    quote: LiveQuote<T>,
    request: Task,
) -> Task {
    Task::new(async move {
        let Err(problem) = request.await else { return Ok(()) };
        quote.reload();
        if problem.code != "total_changed" {
            return Err(problem);
        }
        form.reject("The price is not the one that was shown, so nothing was done. Check it, and try again.");
        Ok(())
    })
}

pub fn quote_view<T: Clone + Send + Sync + 'static>(
    quote: LiveQuote<T>,
    render: fn(&T) -> AnyView,
) -> AnyView {
    let content = quote.view(move |quote| match quote {
        Some(Ok(quote)) => render(&quote),
        Some(Err(problem)) if problem.code != "no_change" => {
            notice(Tone::Warning, format::sentence(&problem.detail))
        }
        _ => empty("Choose what is wanted, and its price appears here."),
    });
    view! { <div class="stack" aria-live="polite">{content}</div> }.into_any()
}

#[derive(Clone, Copy)]
pub struct ChangeFields {
    pub picker: PlanPicker,
    when: Field<ChangeTiming>,
    period_end: Date,
    current: StoredValue<Option<PickedPlan>>,
}

impl ChangeFields {
    pub fn new(form: Form, picker: PlanPicker, subscription: &Subscription) -> Self {
        let period_end = subscription.next_invoice_on.unwrap_or(subscription.ends_on);
        Self {
            picker,
            when: form.field("/when").initially(ChangeTiming::Now),
            period_end,
            current: StoredValue::new(untrack(|| picker.value())),
        }
    }

    /// Whether the form still holds the subscription's own plan. Subscribes the caller.
    pub fn is_unchanged(self) -> bool {
        self.picker.value() == self.current.get_value()
    }

    /// Subscribes the caller.
    pub fn value(self) -> Option<NewPlanChange> {
        let (when, PickedPlan { package_id, term_id, option_ids, quantity }) =
            (self.when.value()?, self.picker.value()?);
        let (option_ids, quantity) = (Some(option_ids), Some(quantity));
        Some(NewPlanChange {
            package_id,
            term_id,
            option_ids,
            quantity,
            when,
            payment_method: None,
            expected_due_now: None,
            agreed: None,
        })
    }

    pub fn view(self) -> AnyView {
        let choices = vec![
            Choice::new(ChangeTiming::Now, "Now").detail("Unused days are credited"),
            Choice::new(ChangeTiming::PeriodEnd, format!("On {}", format::date(self.period_end)))
                .detail("When the billed period ends"),
        ];
        view! { {self.picker.view()}<Choices field=self.when label="Takes effect" choices /> }.into_any()
    }
}

pub fn change_quote(quote: &ChangeQuote) -> AnyView {
    let dates = Facts::new()
        .with("Takes effect", format::date(quote.effective_on))
        .with("Term ends", format::date(quote.ends_on));
    let money = if quote.effective_on > today() && quote.credit.is_zero() && quote.due_now.is_zero() {
        dates.with("Its first invoice", format::money(quote.charge))
    } else {
        dates
            .with("New plan", format::money(quote.charge))
            .maybe("Unused days", format::deduction(quote.credit))
            .maybe("Left over, for debts or as credit", format::money_if_any(quote.credit - quote.charge))
            .maybe("Account credit", format::deduction(quote.credit_applied))
    };
    let waits = quote.waits_for_term_end.then(|| {
        notice(
            Tone::Info,
            "This plan costs less than the one that you agreed to, so it starts when your term ends.",
        )
    });
    (waits, money.total("Due now", format::money(quote.due_now - quote.credit_applied)).receipt()).into_any()
}

fn plan_text(change: &PlanChange) -> String {
    let plan = Plan::from(change);
    let options: String = change.options.iter().map(|option| format!(" + {}", option.name)).collect();
    format!("{}{options}, at {} a month", plan.title(), format::money(plan.monthly_total()))
}

/// Nothing unless a new change would take another's place.
pub fn replaced_change(changes: &[PlanChange]) -> Option<AnyView> {
    let open = changes.iter().find(|change| change.status.is_open() && !change.is_price_move)?;
    Some(notice(Tone::Warning, format!("A new change withdraws the one to {}.", plan_text(open))))
}

/// For one that is scheduled or waits for a transfer.
pub fn open_change(change: &PlanChange, withdraw: Option<AnyView>) -> AnyView {
    let (day, plan) = (format::date(change.effective_on), plan_text(change));
    let text = match change.status {
        ChangeStatus::Scheduled if change.is_price_move => format!(
            "From {day}, {} costs {}.",
            change.package_name,
            fee_text(change.months, change.monthly_fee, change.term_fee)
        ),
        ChangeStatus::Scheduled => format!("On {day} the plan becomes {plan}."),
        _ => format!("Once it is paid, the plan becomes {plan}. It is priced again on that day."),
    };
    let transfer = change.bank_transfer.as_ref().map(bank_transfer);
    let transfer =
        transfer.map(|details| view! { <Card title="Transfer for the change of plan">{details}</Card> });
    (notice(Tone::Info, view! { <p>{text}</p>{withdraw} }), transfer).into_any()
}

/// Nothing while there are none. `invoices` is the path under which an invoice's id leads to its page.
pub fn change_history(changes: &[PlanChange], invoices: &str) -> Option<AnyView> {
    let row = |change: &PlanChange| {
        let booked =
            |amount| format::or_dash((change.status == ChangeStatus::Applied).then(|| format::money(amount)));
        let charge = match change.invoice_id {
            Some(id) => link(format!("{invoices}/{id}"), booked(change.charge)),
            None => booked(change.charge).into_any(),
        };
        cells![
            two_lines(plan_text(change), term_text(change.months, change.billing, false)),
            format::date(change.effective_on),
            two_lines(view! { <span>{change.status.badge()}</span> }, change.failure.to_text()),
            booked(change.credit),
            charge,
        ]
    };
    let columns = [Text("Plan"), Text("From"), Text("Status"), Number("Credited"), Number("Invoiced")];
    let rows = table(&columns, "", changes.iter().map(row).collect());
    (!changes.is_empty()).then(|| view! { <Card title="Changes of plan">{rows}</Card> }.into_any())
}
