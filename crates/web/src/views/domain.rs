//! Correcting a domain's name.

use tariffa_dto::hosting::NewDomain;

use crate::prelude::*;

pub fn rename_domain_form(
    current: &str,
    send: impl Fn(&NewDomain) -> Task + Send + Sync + 'static,
) -> AnyView {
    let form = Form::new();
    let name = form.field::<Link>("/name").initial_text(current);
    let submit = move || Some(send(&NewDomain { name: name.value()? }));
    let hint = "The domain keeps its views. The old name stops working, and anyone may then add it.";
    view! { <FormView form label="Save" submit><Input field=name label="Domain name" hint /></FormView> }
        .into_any()
}
