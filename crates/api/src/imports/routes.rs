use tariffa_dto::imports::*;

use super::{store, upload};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(upload::start)
        .route(async |call: Call<ListImports>| store::list(call.app, &call.query).await)
        .route(async |call: Call<GetImport>| store::get(call.app, call.id).await);
}
