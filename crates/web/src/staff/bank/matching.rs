//! Choosing what an entry is for, among suggestions or by a search.

use tariffa_dto::bank_entries::*;

use crate::kit::*;

pub fn dialog(entry: BankEntry) -> AnyView {
    let (id, paid, form, search) = (entry.id, entry.amount, Form::new(), RwSignal::new(None));
    let field = form.field::<Name>("/search");
    let submit = move || {
        search.set(Some(field.value()?));
        None
    };
    let found =
        load(move || api(SuggestMatches).id(id).query(&SuggestionQuery { search: search.get() }).send());
    let facts = Facts::new()
        .with("Amount", two_lines(format::money(entry.amount), format::date(entry.booked_on)))
        .maybe("From or to", entry.name)
        .with("Text", two_lines(entry.text, entry.note.to_text()));
    let list = found.view(move |found| {
        let rows = found.suggestions.into_iter().map(|suggestion| row(id, paid, suggestion)).collect();
        table(&[Text("For"), Number("Amount"), Actions], "Nothing fits. Search for it.", rows)
    });
    view! {
        <div class="stack">
            {facts.view()}
            <FormView form label="Search" class="inline" submit>
                <Input field label="Invoice, order or customer" autocomplete="off" />
            </FormView>
            {list}
        </div>
    }
    .into_any()
}

fn row(
    id: BankEntryId,
    paid: Money,
    MatchSuggestion { target, label, customer_name, amount, reason }: MatchSuggestion,
) -> Vec<AnyView> {
    let book = move || {
        api(MatchBankEntry).id(id).body(&target).send().then_refresh(|entry| {
            close_dialog();
            toast(&entry.note.to_text());
        })
    };
    let surplus =
        amount.filter(|owed| *owed < paid).map(|owed| format::money(paid - owed) + " becomes credit");
    let detail = customer_name.into_iter().chain([reason]).chain(surplus).collect::<Vec<_>>().join("\n");
    cells![
        two_lines(label, detail),
        format::or_dash(amount.map(format::money)),
        action_button("Book", "small", book)
    ]
}
