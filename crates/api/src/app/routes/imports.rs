use tariffa_dto::imports::*;

use crate::{platform::prelude::*, records::import_runs, workflows::imports};

pub fn routes(api: &mut Api) {
    api.route(imports::start)
        .route(async |call: Call<ListImports>| import_runs::list(call.app, &call.query).await)
        .route(async |call: Call<GetImport>| import_runs::get(call.app, call.id).await);
}
