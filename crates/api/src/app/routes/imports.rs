//! Imported files.

use tariffa_dto::imports::*;

use crate::{platform::prelude::*, records::import_runs, workflows::imports};

pub fn routes(api: &mut Api) {
    api.route(imports::start).route(list_imports).route(get_import);
}

async fn list_imports(call: Call<ListImports>) -> Result<Page<Import>> {
    import_runs::list(call.app, &call.query).await
}

async fn get_import(call: Call<GetImport>) -> Result<Import> {
    import_runs::get(call.app, call.id).await
}
