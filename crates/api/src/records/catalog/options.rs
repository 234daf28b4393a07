//! Creating and changing options.

use tariffa_dto::catalog::{NewOption, OptionChange, PackageOption};

use super::{
    editor::{CatalogEditor, verb},
    store,
};
use crate::platform::prelude::*;

pub async fn create(
    app: &'static App,
    caller: &Caller,
    id: OptionId,
    new: NewOption,
) -> Result<PackageOption> {
    let option =
        PackageOption { id, name: new.name.into(), monthly_fee: new.monthly_fee.money(), retired: false };
    save(CatalogEditor::open(app).await?, caller, option, "option.created", "Created").await
}

pub async fn update(
    app: &'static App,
    caller: &Caller,
    id: OptionId,
    change: OptionChange,
) -> Result<PackageOption> {
    let editor = CatalogEditor::open(app).await?;
    let stored = editor.catalog.options.iter().find(|option| option.id == id).ok_or_else(Error::not_found)?;
    let option = PackageOption {
        id,
        name: change.name.map_or_else(|| stored.name.clone(), String::from),
        monthly_fee: change.monthly_fee.map_or(stored.monthly_fee, |fee| fee.money()),
        retired: change.retired.unwrap_or(stored.retired),
    };
    save(editor, caller, option, "option.changed", verb(change.retired)).await
}

async fn save(
    mut editor: CatalogEditor,
    caller: &Caller,
    option: PackageOption,
    action: &'static str,
    verb: &str,
) -> Result<PackageOption> {
    store::save_option(&mut editor.tx, &option).await?;
    let fee = editor.tx.installation.amount(option.monthly_fee);
    let summary = format!("{verb} the option {} ({fee} a month)", option.name);
    editor.commit(caller, Audit::new(action, summary).on(option.id)).await?;
    Ok(option)
}
