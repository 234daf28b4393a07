//! Rate decks, their versions, and looking a number up.

use tariffa_dto::{
    imports::{ImportKind, ImportOptions},
    rate_decks::*,
};

use crate::{imports, kit::*};

pub fn list() -> AnyView {
    const COLUMNS: &[Column] = &[Text("Name"), Text("Latest version"), Number("Versions")];
    let decks = live_pages(|| api(ListRateDecks).query(&PageQuery::default()));
    let table = decks.table(COLUMNS, "There is no deck yet.", |deck| {
        let latest = deck.versions.first().map_or("No rates yet".to_owned(), start);
        cells![deck.id.link(deck.name), latest, format::count(deck.versions.len() as i64)]
    });
    let add = may(CreateRateDeck)
        .then(|| dialog_button("New deck", "small primary", "New rate deck", None, deck_form));
    card_with("Rate decks", add, table)
}

fn start(version: &RateVersion) -> String {
    version.starts_on.map_or("From always".to_owned(), |day| format!("From {}", format::date(day)))
}

fn deck_form(existing: Option<RateDeck>) -> AnyView {
    let (form, id) = (Form::new(), existing.as_ref().map(|it| it.id));
    let name = form.field::<Name>("/name").initial_text(existing.as_ref().map_or("", |it| &it.name));
    let country = existing.and_then(|it| it.country_code).or(shop().tax_country);
    let country = form.field::<CountryCode>("/country_code").initial_text(country.to_text());
    let submit = move || {
        let (name, country_code) = (name.value()?, country.value());
        Some(match id {
            Some(id) => {
                let change = RateDeckChange { name: Some(name), country_code: Some(country_code) };
                api(UpdateRateDeck).id(id).body(&change).send().refresh_and_toast("Deck saved.")
            }
            None => {
                let new = NewRateDeck { name, country_code, rates: Vec::new() };
                api(CreateRateDeck).body(&new).send().then(|deck| navigate(&deck.id.url()))
            }
        })
    };
    view! {
        <FormView form label="Save" submit>
            <Input field=name label="Name" />
            {views::country_select(country, "National numbers are in", |_| true)}
        </FormView>
    }
    .into_any()
}

pub fn page(id: RateDeckId) -> AnyView {
    let deck = live(move || api(GetRateDeck).id(id).send());
    let summary = deck.view(move |deck| {
        let actions = may(UpdateRateDeck).then(|| {
            let import = dialog_button(
                "Import rates",
                "primary",
                "Import rates",
                (id, deck.versions.is_empty()),
                upload_form,
            );
            (dialog_button("Edit", "", "Edit rate deck", Some(deck.clone()), deck_form), import)
        });
        let columns = [Text("Holds"), Text("Added"), Number("Rates"), Actions];
        let none =
            "There are no rates yet. Import a price list, and then choose this deck in a phone service.";
        let versions = table(&columns, none, deck.versions.iter().map(version_row).collect());
        (record_header(("/staff/calls", "Calls"), &deck.name, (), actions), card("Versions", versions))
            .into_any()
    });
    (summary, once_loaded(deck, move |_| card("Look up a number", lookup(id)))).into_any()
}

fn version_row(version: &RateVersion) -> Vec<AnyView> {
    let id = version.id;
    let withdraw = move || api(DeleteRateVersion).id(id).send().refresh_and_toast("Version withdrawn.");
    let consequence =
        "Its rates are deleted, and those before it hold again. Calls that it has rated keep their price.";
    cells![
        two_lines(start(version), if version.replaces_all { "Replaces all earlier rates" } else { "" }),
        format::time(version.created_at),
        format::count(version.rate_count.into()),
        (
            action_button("Download", "small", move || api(ExportRateVersion)
                .id(id)
                .download("rates.csv".to_owned())),
            may(DeleteRateVersion).then(|| confirm_button("Withdraw", "small", consequence, withdraw)),
        ),
    ]
}

fn upload_form((id, is_first): (RateDeckId, bool)) -> AnyView {
    let (form, file) = (Form::new(), FileField::default());
    let (starts_on, replaces_all) =
        (form.field::<Date>("/starts_on").initially(today()), form.field("/replaces_all"));
    let submit = move || {
        let file = file.value()?;
        let options = ImportOptions {
            rate_deck_id: Some(id),
            starts_on: starts_on.value().filter(|_| !is_first),
            replaces_all: replaces_all.value(),
            ..ImportOptions::of(ImportKind::Rates, file.name().parse().ok())
        };
        Some(imports::upload(file, options))
    };
    let version = (!is_first).then(|| {
        view! {
            <Input field=starts_on label="From" hint="For rows that have no date of their own." />
            <Checkbox field=replaces_all label="It is the whole list" hint="Prefixes that it lacks end." />
        }
    });
    let with_options = format!("/staff/imports?kind=rates&deck={id}");
    view! {
        <FormView form label="Import" submit>
            {file.view("Price list", ".csv,.tsv,.txt,.xlsx,.ods,text/csv", imports::RATE_COLUMNS)}
            {version}
            <p>{link(with_options, "Check it first, or say how its dates are written")}</p>
        </FormView>
    }
    .into_any()
}

fn lookup(id: RateDeckId) -> AnyView {
    let (form, found) = (Form::new(), RwSignal::new(None));
    let (number, date) = (form.field::<Name>("/destination"), form.field::<Date>("/date").initially(today()));
    let submit = move || {
        let query = RateQuery { destination: number.value()?, date: date.value() };
        Some(api(FindRate).id(id).query(&query).send().then(move |rate| found.set(Some(rate))))
    };
    view! {
        <FormView form label="Look up" submit>
            <div class="fields">
                <Input field=number label="Number" autocomplete="off" />
                <Input field=date label="On" />
            </div>
        </FormView>
        <div role="status">{move || found.get().map(rate_facts)}</div>
    }
    .into_any()
}

fn rate_facts(found: FoundRate) -> AnyView {
    let Some(number) = found.number else {
        return notice(Tone::Warning, "That is no whole number. It needs its area code or country code.");
    };
    let Some(rate) = found.rate else {
        return notice(Tone::Warning, format!("There is no rate for {number}."));
    };
    Facts::new()
        .with("Read as", number)
        .with("Prefix", two_lines(rate.prefix, rate.group.to_text()))
        .with("A minute", format::unit_price(rate.price_per_minute))
        .with("Increments", format!("{} s, then {} s", rate.first_seconds, rate.step_seconds))
        .with("Connect fee", format::unit_price(rate.connect_fee))
        .with("Included minutes", if rate.uses_included_minutes { "Are used first" } else { "Are not used" })
        .view()
}
