//! The entries of bank statements.

use tariffa_dto::bank_entries::*;

use crate::{platform::prelude::*, records::bank_entries, workflows::statements};

pub fn routes(api: &mut Api) {
    api.route(list_bank_entries)
        .route(suggest_matches)
        .route(match_bank_entry)
        .route(unmatch_bank_entry)
        .route(ignore_bank_entry)
        .route(ignore_outgoing_entries);
}

async fn list_bank_entries(call: Call<ListBankEntries>) -> Result<Page<BankEntry>> {
    bank_entries::list(call.app, &call.query).await
}

async fn suggest_matches(call: Call<SuggestMatches>) -> Result<MatchSuggestions> {
    statements::suggest(call.app, call.id, call.query.search.as_deref()).await
}

async fn match_bank_entry(call: Call<MatchBankEntry>) -> Result<BankEntry> {
    statements::match_by_staff(call.app, &call.caller, call.id, &call.body).await
}

async fn unmatch_bank_entry(call: Call<UnmatchBankEntry>) -> Result<BankEntry> {
    statements::unmatch(call.app, &call.caller, call.id).await
}

async fn ignore_bank_entry(call: Call<IgnoreBankEntry>) -> Result<BankEntry> {
    statements::ignore(call.app, &call.caller, call.id).await
}

async fn ignore_outgoing_entries(call: Call<IgnoreOutgoingEntries>) -> Result<IgnoredEntries> {
    statements::ignore_outgoing(call.app, &call.caller).await
}
