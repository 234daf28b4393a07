//! The entries of bank statements, those that wait first.

mod matching;

use tariffa_dto::{
    bank_entries::*,
    imports::{ImportKind, ImportOptions},
};

use crate::{imports, kit::*};

const COLUMNS: &[Column] = &[Text("Date"), Text("From or to"), Text("Text"), Number("Amount"), Actions];

pub fn page() -> AnyView {
    let status = query_param::<BankEntryStatus>("status");
    let query = move || BankEntryQuery {
        status: status.get().or(Some(BankEntryStatus::Unmatched)),
        ..Default::default()
    };
    let entries = live_pages(move || api(ListBankEntries).query(&query()));
    let ignore_outgoing = move || {
        let has_any = entries
            .items()?
            .iter()
            .any(|it| it.status == BankEntryStatus::Unmatched && !it.amount.is_positive());
        let consequence = "All waiting entries of money that left are ignored, except returns and those \
            that name an invoice or order.";
        let run = || {
            api(IgnoreOutgoingEntries)
                .send()
                .then_refresh(|done| toast(&format!("{} ignored.", format::count(done.count))))
        };
        has_any.then(|| confirm_button("Ignore money that left", "", consequence, run))
    };
    let import = dialog_button("Import a statement", "primary", "Import a statement", (), upload_form);
    (
        header(
            "Bank",
            "Entries are matched by their references. Anything doubtful waits here.",
            (ignore_outgoing, import),
        ),
        tabs("status", &[("", "To match"), ("matched", "Matched"), ("ignored", "Ignored")]),
        panel(entries.table(COLUMNS, "There are no entries here.", row)),
    )
        .into_any()
}

fn row(entry: BankEntry) -> Vec<AnyView> {
    let party = match entry.customer_id.zip(entry.customer_name.clone()) {
        Some((id, name)) => id.link(name),
        None => format::or_dash(entry.name.clone()).into_any(),
    };
    let payer = entry.name.clone().filter(|name| entry.customer_name.as_ref().is_some_and(|own| own != name));
    let account = payer.into_iter().chain(entry.iban.clone()).collect::<Vec<_>>().join("\n");
    cells![
        format::date(entry.booked_on),
        two_lines(party, account),
        two_lines(entry.text.clone(), entry.note.clone().to_text()),
        format::money(entry.amount),
        buttons(entry),
    ]
}

fn buttons(entry: BankEntry) -> AnyView {
    let id = entry.id;
    let put_back =
        move || api(UnmatchBankEntry).id(id).send().refresh_and_toast("The entry waits to be matched again.");
    match entry.status {
        BankEntryStatus::Unmatched => (
            action_button("Ignore", "small", move || {
                api(IgnoreBankEntry).id(id).send().refresh_and_toast("Entry ignored.")
            }),
            dialog_button("Match", "small primary", "What is this for?", entry, matching::dialog),
        )
            .into_any(),
        BankEntryStatus::Matched => {
            let consequence = "What this entry booked is reversed, and the customer is told. It then waits \
                to be matched again.";
            confirm_button("Undo match", "small", consequence, put_back)
        }
        BankEntryStatus::Ignored => action_button("Stop ignoring", "small", put_back),
    }
}

fn upload_form((): ()) -> AnyView {
    let (form, file) = (Form::new(), FileField::default());
    let submit = move || {
        let file = file.value()?;
        let options = ImportOptions::of(ImportKind::Statement, file.name().parse().ok());
        Some(imports::upload(file, options))
    };
    view! {
        <FormView form label="Import" submit>
            {file.view("Statement", "", "camt.053, camt.054, MT940 or CSV. No entry is booked twice.")}
            <p>{link("/staff/imports?kind=statement", "Check it first, or say how its dates are written")}</p>
        </FormView>
    }
    .into_any()
}
