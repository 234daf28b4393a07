//! Imported files.

use tariffa_dto::imports::*;

use super::upload;
use crate::{platform::prelude::*, records::import_runs};

pub fn routes(api: &mut Api) {
    api.route(upload::create_import).route(list_imports).route(get_import);
}

async fn list_imports(call: Call<ListImports>) -> Result<Page<Import>> {
    import_runs::list(call.app, &call.query).await
}

async fn get_import(call: Call<GetImport>) -> Result<Import> {
    import_runs::get(call.app, call.id).await
}
