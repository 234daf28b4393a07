//! Rate decks.

use tariffa_dto::rate_decks::*;

use crate::{
    platform::{http::Download, prelude::*},
    records::rate_decks,
    workflows::calls,
};

pub fn routes(api: &mut Api) {
    api.route(list_rate_decks)
        .route(create_rate_deck)
        .route(get_rate_deck)
        .route(update_rate_deck)
        .route(find_rate)
        .route(create_rate_version)
        .route(export_rate_version)
        .route(delete_rate_version);
}

async fn list_rate_decks(call: Call<ListRateDecks>) -> Result<Page<RateDeck>> {
    rate_decks::list(call.app, &call.query).await
}

async fn create_rate_deck(call: Call<CreateRateDeck>) -> Result<RateDeck> {
    calls::create_deck(call.app, &call.caller, call.new_id(), call.body).await
}

async fn get_rate_deck(call: Call<GetRateDeck>) -> Result<RateDeck> {
    rate_decks::get(call.app, call.id).await
}

async fn update_rate_deck(call: Call<UpdateRateDeck>) -> Result<RateDeck> {
    calls::update_deck(call.app, &call.caller, call.id, call.body).await
}

async fn find_rate(call: Call<FindRate>) -> Result<FoundRate> {
    calls::find_rate(call.app, call.id, &call.query).await
}

async fn create_rate_version(call: Call<CreateRateVersion>) -> Result<RateDeck> {
    calls::create_version(call.app, &call.caller, call.id, call.body).await
}

async fn export_rate_version(call: Call<ExportRateVersion>) -> Result<Download> {
    calls::export_rates(call.app, call.id).await
}

async fn delete_rate_version(call: Call<DeleteRateVersion>) -> Result<()> {
    calls::delete_version(call.app, &call.caller, call.id).await
}
