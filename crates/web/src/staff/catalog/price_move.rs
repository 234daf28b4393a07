//! Moving a package's subscribers to its catalogue prices.

use tariffa_domain::calendar::{Period, add_days, add_months};
use tariffa_dto::{catalog::Package, plan_changes::*};

use crate::kit::*;

pub fn open_button(package: &Package) -> Option<AnyView> {
    let title = format!("Reprice the subscribers of {}", package.name);
    may(CreatePriceMove).then(|| dialog_button("Reprice", "small", title, package.id, form))
}

fn form(id: PackageId) -> AnyView {
    let form = Form::new();
    let from = form.field::<Date>("/from").initially(Period::calendar_month(add_months(today(), 1)).end);
    let request = move || Some(NewPriceMove { from: from.value()? });
    let preview = views::live_quote(move || Some(api(PreviewPriceMove).id(id).body(&request()?).send()));
    let submit = move || {
        Some(api(CreatePriceMove).id(id).body(&request()?).send().then_refresh(|done| {
            toast(&format!(
                "Notice of the new price is mailed for {}.",
                format::counted(done.moved, "subscription")
            ))
        }))
    };
    view! {
        <FormView form label="Move and send notices" submit class="large-form">
            {muted("Subscribers keep the price that they agreed until you move them to the catalogue's. \
                    Edit the package first.")}
            <Input
                field=from
                label="From"
                hint="Each moves with its first billing period that starts on this day or later."
                range=(add_days(today(), 1), add_months(today(), 24))
            />
            {views::quote_view(preview, effects)}
        </FormView>
    }
    .into_any()
}

fn effects(it: &PriceMove) -> AnyView {
    let facts = Facts::new()
        .with("Get a new price", format::count(it.moved))
        .with("Stay as they are", format::count(it.unchanged))
        .maybe("Have a notice withdrawn", (it.withdrawn > 0).then(|| format::count(it.withdrawn)))
        .maybe("Their monthly fees today", (it.moved > 0).then(|| format::money(it.monthly_before)))
        .maybe("Their monthly fees afterwards", (it.moved > 0).then(|| format::money(it.monthly_after)));
    let row = |it: &MovedPrice| {
        let [before, after] = [it.monthly_fee_before, it.monthly_fee_after].map(format::money);
        cells![it.username.clone(), format::date(it.effective_on), before, after]
    };
    let columns = [Text("Customer"), Text("From"), Number("Today"), Number("Afterwards")];
    let rest = it.moved - it.items.len() as i64;
    let more = (rest > 0).then(|| muted(format!("And {} more.", format::count(rest))));
    (facts.receipt(), table(&columns, "Nobody gets a new price.", it.items.iter().map(row).collect()), more)
        .into_any()
}
