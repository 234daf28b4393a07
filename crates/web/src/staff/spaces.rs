//! The pool of hosting spaces.

use tariffa_dto::hosting::{
    ConfirmSpaceWiped, CreateSpace, NewSpace, Space, SpaceChange, SpaceQuery, SpaceStatus, StaffListSpaces,
    UpdateSpace,
};

use crate::kit::*;

pub fn page() -> AnyView {
    let status = query_param("status");
    let new =
        may(CreateSpace).then(|| dialog_button("New space", "primary", "New hosting space", None, form));
    (
        header(
            "Hosting spaces",
            "A purchase gets the smallest free space that fits. With none, it is refused.",
            new,
        ),
        status_tabs(SpaceStatus::ALL, SpaceStatus::label),
        panel(list(move || SpaceQuery { status: status.get(), ..Default::default() })),
    )
        .into_any()
}

pub fn list(query: impl Fn() -> SpaceQuery + 'static) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Space"), Text("Customer"), Text("Status"), Text("Type"), Number("Size"), Actions];
    let SpaceQuery { customer_id, subscription_id, .. } = untrack(&query);
    let spaces = live_pages(move || api(StaffListSpaces).query(&query()));
    records_table(
        spaces,
        customer_id.is_some() || subscription_id.is_some(),
        COLUMNS,
        "No hosting spaces found.",
        row,
    )
}

fn row(space: Space) -> Vec<AnyView> {
    let holder = space.subscription_id.map(SubscriptionId::url).or(space.order_id.map(OrderId::url));
    let customer = space.customer_id.zip(space.username.as_ref());
    cells![
        holder.map_or_else(|| space.name.clone().into_any(), |url| link(url, &space.name)),
        customer.map_or_else(|| "—".into_any(), |(id, username)| id.link(username)),
        container("row tight", (space.status.badge(), badge_if(space.blocked, Tone::Bad, "Blocked"))),
        space.space_type.label(),
        format!("{} GB", format::count(space.size_gb.into())),
        may(UpdateSpace).then(|| buttons(&space)),
    ]
}

fn buttons(space: &Space) -> AnyView {
    let id = space.id;
    let set_retired = move |retired, message| {
        api(UpdateSpace)
            .id(id)
            .body(&SpaceChange { retired: Some(retired), ..Default::default() })
            .send()
            .refresh_and_toast(message)
    };
    let next_step = match space.status {
        SpaceStatus::Free => {
            Some(action_button("Retire", "small", move || set_retired(true, "The space will not be sold.")))
        }
        SpaceStatus::Retired => {
            Some(action_button("Restore", "small", move || set_retired(false, "The space is free again.")))
        }
        SpaceStatus::Wiping => wiped_button(id),
        SpaceStatus::Held | SpaceStatus::Assigned => None,
    };
    (dialog_button("Edit", "small", format!("Edit {}", space.name), Some(space.clone()), form), next_step)
        .into_any()
}

pub fn wiped_button(id: SpaceId) -> Option<AnyView> {
    let confirm = move || api(ConfirmSpaceWiped).id(id).send().refresh_and_toast("The space is free again.");
    let consequence =
        "The space can then go to the next buyer, so make sure that the last customer's data is gone.";
    may(ConfirmSpaceWiped).then(|| confirm_button("Mark as wiped", "small", consequence, confirm))
}

fn form(existing: Option<Space>) -> AnyView {
    let form = Form::new();
    let (name, size) = (form.field::<Name>("/name"), form.field::<i32>("/size_gb"));
    let space_type = form.field("/space_type").initially(SpaceType::Web);
    let unused = existing
        .as_ref()
        .is_none_or(|space| matches!(space.status, SpaceStatus::Free | SpaceStatus::Retired));
    let id = existing.map(|space| {
        name.set_text(space.name);
        size.set(space.size_gb);
        space_type.set(space.space_type);
        space.id
    });
    let submit = move || {
        let (name, space_type, size_gb) = (name.value()?, space_type.value()?, size.value()?);
        let Some(id) = id else {
            return Some(
                api(CreateSpace)
                    .body(&NewSpace { name, space_type, size_gb })
                    .send()
                    .refresh_and_toast("Space added."),
            );
        };
        let (space_type, size_gb) = unused.then_some((space_type, size_gb)).unzip();
        let change = SpaceChange { name: Some(name), space_type, size_gb, retired: None };
        Some(api(UpdateSpace).id(id).body(&change).send().refresh_and_toast("Space saved."))
    };
    let label = if id.is_some() { "Save" } else { "Add space" };
    view! {
        <FormView form label submit>
            <Input field=name label="Name" hint="Your own name for it, such as web-01/site-17." />
            <Show when=move || unused>
                <div class="fields">
                    <Select
                        field=space_type
                        label="Type"
                        choices=Choice::all(SpaceType::ALL, SpaceType::label)
                    />
                    <Input field=size label="Size in GB" />
                </div>
            </Show>
        </FormView>
    }
    .into_any()
}
