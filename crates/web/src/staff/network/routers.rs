//! The routers that are told to end or change sessions.

use tariffa_dto::network::{
    CreateRouter, DeleteRouter, ListRouters, NewRouter, Router, RouterChange, UpdateRouter,
};

use crate::kit::*;

pub fn section() -> AnyView {
    const COLUMNS: &[Column] = &[Text("Name"), Text("Address"), Text("A change of speed"), Actions];
    let routers = live_pages(|| api(ListRouters).query(&PageQuery::default()));
    let none = "None yet. Until a router is listed, a suspension does not end its running sessions.";
    let add = dialog_button("Add a router", "small primary", "Add a router", None, form);
    card_with("Routers", add, routers.table(COLUMNS, none, row))
}

fn row(router: Router) -> Vec<AnyView> {
    let id = router.id;
    let remove = move || api(DeleteRouter).id(id).send().refresh_and_toast("Router removed.");
    let alias =
        if router.nas == router.address { String::new() } else { format!("Reports as {}", router.nas) };
    cells![
        router.name.clone(),
        two_lines(format!("{}, port {}", router.address, router.port), alias),
        if router.uses_coa { "Is made by CoA" } else { "Ends the session" },
        (
            dialog_button("Edit", "small", "Edit router", Some(router), form),
            confirm_button(
                "Remove",
                "small",
                "Its sessions are still counted, but it is no longer told of changes.",
                remove
            ),
        ),
    ]
}

fn form(existing: Option<Router>) -> AnyView {
    let (form, id) = (Form::new(), existing.as_ref().map(|it| it.id));
    let text = |read: fn(&Router) -> &str| existing.as_ref().map_or("", read);
    let name = form.field::<Name>("/name").initial_text(text(|it| &it.name));
    let address = form.field::<Name>("/address").initial_text(text(|it| &it.address));
    let port =
        form.field::<u16>("/port").initial_text(existing.as_ref().map_or(3799, |it| it.port).to_string());
    let nas = form
        .field::<Option<Name>>("/nas")
        .initial_text(text(|it| if it.nas == it.address { "" } else { &it.nas }));
    let uses_coa = form.field("/uses_coa").initially(existing.as_ref().is_some_and(|it| it.uses_coa));
    let (first, next) = (form.field::<Secret>("/secret"), form.field::<Option<Secret>>("/secret"));
    let submit = move || {
        let (name, address, port, uses_coa) =
            (name.value()?, address.value()?, port.value(), uses_coa.value());
        let Some(id) = id else {
            let new = NewRouter { name, address, port, secret: first.value()?, nas: nas.value()?, uses_coa };
            return Some(api(CreateRouter).body(&new).send().refresh_and_toast("Router added."));
        };
        let (nas, secret) = (nas.value()?.or(Some(address.clone())), next.value()?);
        let change = RouterChange { name: Some(name), address: Some(address), port, secret, nas, uses_coa };
        Some(api(UpdateRouter).id(id).body(&change).send().refresh_and_toast("Router saved."))
    };
    let (secret, label): (RawField, _) =
        if id.is_some() { (next.into(), "New secret") } else { (first.into(), "Secret") };
    view! {
        <FormView form label="Save" submit>
            <Input field=name label="Name" />
            <div class="fields">
                <Input field=address label="IP address" autocomplete="off" />
                <Input field=port label="Port" />
            </div>
            <Input
                field=secret
                label
                autocomplete="new-password"
                hint="Its secret for Disconnect and CoA requests."
            />
            <Input field=nas label="Reports as" hint="As its sessions name it, if that is not the address." />
            <Checkbox
                field=uses_coa
                label="Change speeds by CoA"
                hint="Otherwise the subscriber is disconnected, and logs in again."
            />
        </FormView>
    }
    .into_any()
}
