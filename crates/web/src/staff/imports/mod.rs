//! Uploading CSV files and workbooks, and the imports so far.

pub mod detail;

use std::{cell::RefCell, time::Duration};

use tariffa_domain::kinds::Role;
use tariffa_dto::imports::{
    CreateImport, DateOrder, DecimalMark, Import, ImportKind, ImportOptions, ImportStatus, ListImports,
};
use tariffa_dto::rate_decks::ListRateDecks;
use tariffa_web::browser::use_interval;

use crate::kit::*;

pub const RATE_COLUMNS: &str = "CSV or a workbook, with the columns prefix and price. It may also have \
    destination, increments, connect fee, included and effective date.";

const POLL_EVERY: Duration = Duration::from_secs(1);

/// A file that has had a dry run, kept so that it can be imported without being chosen again.
#[derive(Clone)]
struct DryRunUpload {
    id: ImportId,
    file: web_sys::File,
    options: ImportOptions,
}

thread_local! {
    static LAST_DRY_RUN: RefCell<Option<DryRunUpload>> = const { RefCell::new(None) };
}

pub fn page() -> AnyView {
    const COLUMNS: &[Column] = &[
        Text("File"),
        Text("Status"),
        Text("Uploaded"),
        Number("Accepted"),
        Number("Duplicates"),
        Number("Rejected"),
    ];
    let imports = live_pages(|| api(ListImports).query(&PageQuery::default()));
    use_interval(POLL_EVERY, move || {
        if untrack(|| imports.items())
            .is_some_and(|all| all.iter().any(|import| import.status == ImportStatus::Running))
        {
            imports.reload();
        }
    });
    let list = imports.table(COLUMNS, "Nothing has been imported.", |import| {
        let [accepted, duplicates, rejected] =
            [import.accepted, import.duplicates, import.rejected].map(format::count);
        let file = two_lines(import.id.link(file_name(&import)), import.kind.label());
        cells![file, badges(&import), format::time(import.created_at), accepted, duplicates, rejected]
    });
    let subtitle = "Bring in usage, calls, rates, customers, subscriptions or a bank statement. \
        Importing a file twice counts it once.";
    (header("Imports", subtitle, ()), card("Upload a file", upload_form()), card("Past imports", list))
        .into_any()
}

fn file_name(import: &Import) -> &str {
    import.file_name.as_deref().unwrap_or("Unnamed file")
}

fn badges(import: &Import) -> AnyView {
    container("row tight", (import.status.badge(), badge_if(import.dry_run, Tone::Neutral, "Dry run")))
}

fn columns_of(kind: ImportKind) -> &'static str {
    match kind {
        ImportKind::Usage => "id, meter, quantity, at, and one of subscription_id, domain and reference",
        ImportKind::Customers => {
            "email, and optionally username, first_name, last_name, legal_name, tax_id, phone, \
             address_line1, city, postal_code and country"
        }
        ImportKind::Subscriptions => {
            "customer, package, start_date, next_billing_date, and optionally months, monthly_fee, options \
             and reference"
        }
        ImportKind::Calls => {
            "none in a file of Asterisk or FreeSWITCH. Otherwise id, reference, destination, seconds and at"
        }
        ImportKind::Rates => {
            "prefix and price, and optionally destination, increments, connect_fee, included and effective_date"
        }
        ImportKind::Statement => {
            "date, amount and text, or your bank's own. It may also be camt.053, camt.054 or MT940"
        }
    }
}

fn upload_form() -> AnyView {
    let (form, file) = (Form::new(), FileField::default());
    let kind =
        form.field("/kind").initially(query_param("kind").get_untracked().unwrap_or(ImportKind::Usage));
    let (date_order, decimal_mark) =
        (form.field::<Option<DateOrder>>("/date_order"), form.field::<Option<DecimalMark>>("/decimal_mark"));
    let (encoding, dry_run) =
        (form.field::<Option<Name>>("/encoding"), form.field("/dry_run").initially(true));
    let sheet = form.field::<Option<Name>>("/sheet");
    let zone = form.field::<Option<Name>>("/time_zone");
    let deck = form
        .field::<RateDeckId>("/rate_deck_id")
        .initial_text(query_param::<String>("deck").get_untracked().to_text());
    let (starts_on, replaces_all) = (form.field::<Option<Date>>("/starts_on"), form.field("/replaces_all"));
    let submit = move || {
        let (file, is_rates) = (file.value()?, kind.value()? == ImportKind::Rates);
        let options = ImportOptions {
            kind: kind.value()?,
            file_name: file.name().parse().ok(),
            dry_run: dry_run.value(),
            date_order: date_order.value()?,
            decimal_mark: decimal_mark.value()?,
            encoding: encoding.value()?,
            sheet: sheet.value()?,
            time_zone: zone.value().flatten().filter(|_| kind.value() == Some(ImportKind::Calls)),
            rate_deck_id: deck.value().filter(|_| is_rates),
            starts_on: starts_on.value().flatten().filter(|_| is_rates),
            replaces_all: replaces_all.value().filter(|_| is_rates),
        };
        Some(upload(file, options))
    };
    let or_detected = |choices: Vec<Choice>| [vec![Choice::new("", "Detect")], choices].concat();
    let admin = untrack(session::account).is_some_and(|account| account.roles.contains(&Role::Admin));
    let offered =
        if admin { ImportKind::ALL } else { &[ImportKind::Usage, ImportKind::Statement, ImportKind::Calls] };
    let kinds = view! {
        <Choices field=kind label="What the file holds" choices=Choice::all(offered, ImportKind::label) />
        {(!admin).then(|| muted("An admin can also import customers, subscriptions and rates."))}
    };
    let label = Signal::derive(move || {
        if dry_run.value() == Some(true) { "Check the file" } else { "Import the file" }.to_owned()
    });
    view! {
        <FormView form label submit>
            {kinds}
            {move || kind.value().map(|kind| muted(format!("Columns: {}.", columns_of(kind))))}
            {file.view(
                "CSV file or workbook",
                ".csv,.tsv,.txt,.xlsx,.ods,.xml,.sta,.mt940,.940,.swi,text/csv",
                "With a row of column names. CSV up to 256 MB; \
                 Excel (.xlsx) or OpenDocument (.ods) up to 50 MB.",
            )}
            {move || match kind.value()? {
                ImportKind::Rates => Some(version_fields(deck, starts_on, replaces_all)),
                ImportKind::Calls => {
                    let hint = "If the switch does not write the shop's local time. Such as UTC.";
                    Some(view! { <Input field=zone label="Time zone" hint /> }.into_any())
                }
                _ => None,
            }}
            <div class="entry">
                <Select
                    field=date_order
                    label="Date order"
                    choices=or_detected(Choice::all(DateOrder::ALL, DateOrder::label))
                />
                <Select
                    field=decimal_mark
                    label="Decimal mark"
                    choices=or_detected(Choice::all(DecimalMark::ALL, DecimalMark::label))
                />
                <Input field=encoding label="Encoding" placeholder="Detect" />
                <Input field=sheet label="Sheet" placeholder="Detect" />
            </div>
            <Checkbox field=dry_run label="Dry run" hint="Checks every row and stores none." />
        </FormView>
    }
    .into_any()
}

fn version_fields(
    deck: Field<RateDeckId>,
    starts_on: Field<Option<Date>>,
    replaces_all: Field<bool>,
) -> AnyView {
    load(|| api(ListRateDecks).query(&PageQuery { limit: Some(200), cursor: None }).send()).view(
        move |decks| {
            let choices = decks.items.iter().map(|it| Choice::new(it.id, &it.name)).collect::<Vec<_>>();
            view! {
            <div class="fields">
                <Select field=deck label="Rate deck" choices hint="Decks are made under Calls." />
                <Input
                    field=starts_on
                    label="From"
                    hint="Today unless given, or always for a deck's first rates."
                />
            </div>
            <Checkbox field=replaces_all label="It is the whole list" hint="Prefixes that it lacks end." />
        }
        .into_any()
        },
    )
}

pub fn upload(file: web_sys::File, options: ImportOptions) -> Task {
    api(CreateImport).query(&options).upload(file.clone()).send().then(move |import| {
        LAST_DRY_RUN.set(import.dry_run.then_some(DryRunUpload { id: import.id, file, options }));
        navigate(&import.id.url());
    })
}
