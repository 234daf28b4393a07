//! Creating and editing an option.

use tariffa_dto::catalog::{CreateOption, NewOption, OptionChange, PackageOption, UpdateOption};

use crate::kit::*;

pub fn form(existing: Option<PackageOption>) -> AnyView {
    let form = Form::new();
    let (name, fee) = (form.field::<Name>("/name"), form.field::<Amount>("/monthly_fee"));
    let id = existing.map(|option| {
        name.set_text(option.name);
        fee.set_text(option.monthly_fee.to_string());
        option.id
    });
    let submit = move || {
        let (name, monthly_fee) = (name.value()?, fee.value()?);
        Some(match id {
            None => api(CreateOption)
                .body(&NewOption { name, monthly_fee })
                .send()
                .refresh_and_toast("Option created."),
            Some(id) => {
                let change = OptionChange { name: Some(name), monthly_fee: Some(monthly_fee), retired: None };
                api(UpdateOption).id(id).body(&change).send().refresh_and_toast("Option saved.")
            }
        })
    };
    let label = if id.is_some() { "Save" } else { "Create option" };
    view! {
        <FormView form label submit>
            <div class="fields"><Input field=name label="Name" /><Input field=fee label="Monthly fee" /></div>
        </FormView>
    }
    .into_any()
}
