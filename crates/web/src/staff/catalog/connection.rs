//! The parts of a service that reach the network: speeds and attributes, or a rate deck.

use tariffa_dto::{
    catalog::{NewService, Service},
    rate_decks::ListRateDecks,
};

use crate::{kit::*, network::AttributesField};

#[derive(Clone, Copy)]
pub struct ConnectionFields {
    download: Field<Option<u32>>,
    upload: Field<Option<u32>>,
    slowed: Field<Option<u32>>,
    limited: Field<bool>,
    attributes: AttributesField,
    deck: Field<Option<RateDeckId>>,
}

impl ConnectionFields {
    pub fn new(form: Form, existing: Option<&Service>) -> Self {
        let attributes = existing.and_then(|it| it.radius_attributes.clone());
        Self {
            download: form.field("/download_kbps").initially(existing.and_then(|it| it.download_kbps)),
            upload: form.field("/upload_kbps").initially(existing.and_then(|it| it.upload_kbps)),
            slowed: form.field("/slowed_kbps").initially(existing.and_then(|it| it.slowed_kbps)),
            limited: form
                .field("/limited_to_allowance")
                .initially(existing.is_some_and(|it| it.limited_to_allowance)),
            attributes: AttributesField::new(form, "/radius_attributes", attributes),
            deck: form.field("/rate_deck_id").initially(existing.and_then(|it| it.rate_deck_id)),
        }
    }

    pub fn has_deck(self) -> bool {
        self.deck.value().flatten().is_some()
    }

    pub fn fill(self, mut service: NewService) -> Option<NewService> {
        if service.kind.is_phone() {
            service.rate_deck_id = self.deck.value()?;
        } else if service.kind.is_internet() {
            (service.download_kbps, service.upload_kbps) = (self.download.value()?, self.upload.value()?);
            (service.slowed_kbps, service.limited_to_allowance) =
                (self.slowed.value()?, self.limited.value());
            service.radius_attributes = self.attributes.value()?;
        }
        Some(service)
    }

    pub fn view(self, kind: ServiceKind) -> Option<AnyView> {
        if kind.is_phone() {
            return Some(self.deck_choice());
        }
        kind.is_internet().then(|| {
            view! {
                <div class="fields">
                    <Input field=self.download label="Download in kbit/s" />
                    <Input field=self.upload label="Upload in kbit/s" />
                    <Input
                        field=self.slowed
                        label="At a limit, slow to kbit/s"
                        hint="Otherwise the subscriber is cut off."
                    />
                </div>
                <Checkbox
                    field=self.limited
                    label="The included data is a limit"
                    hint="As a spend ceiling and a prepaid balance always are."
                />
                {self.attributes.view("RADIUS attributes", "These and the speeds reach all subscribers at once.")}
            }
            .into_any()
        })
    }

    /// Nothing while there is no deck.
    fn deck_choice(self) -> AnyView {
        let all = PageQuery { limit: Some(200), cursor: None };
        load(move || api(ListRateDecks).query(&all).send()).view_once_loaded(move |decks| {
            let own = decks.items.iter().map(|deck| Choice::new(deck.id, &deck.name));
            let choices: Vec<_> = [Choice::new("", "None")].into_iter().chain(own).collect();
            let hint = "It prices the calls of all who have this service.";
            (choices.len() > 1)
                .then(|| view! { <Select field=self.deck label="Rate deck" choices hint /> })
                .into_any()
        })
    }
}
