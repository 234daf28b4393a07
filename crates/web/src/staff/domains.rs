//! The domain names that subscriptions hold.

use tariffa_dto::hosting::{
    Domain, DomainQuery, NewDomain, StaffAddDomain, StaffListDomains, StaffRemoveDomain, StaffUpdateDomain,
};

use crate::kit::*;

pub fn page() -> AnyView {
    let search = query_param("search");
    (
        header("Domains", "The names that customers use. To add one, open its subscription.", ()),
        search_box("Beginning of a name"),
        panel(list(move || DomainQuery { search: search.get(), ..Default::default() })),
    )
        .into_any()
}

pub fn list(query: impl Fn() -> DomainQuery + 'static) -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Domain"), Text("Customer"), Text("Status"), Text("Added"), Number("Views"), Actions];
    let DomainQuery { customer_id, subscription_id, .. } = untrack(&query);
    let domains = live_pages(move || api(StaffListDomains).query(&query()));
    records_table(
        domains,
        customer_id.is_some() || subscription_id.is_some(),
        COLUMNS,
        "No domains found.",
        row,
    )
}

fn row(domain: Domain) -> Vec<AnyView> {
    let (name, status) = match domain.subscription_id {
        None => (domain.display_name.clone().into_any(), badge(Tone::Warning, "Held for an order")),
        Some(id) if domain.blocked => (id.link(&domain.display_name), badge(Tone::Bad, "Blocked")),
        Some(id) => (id.link(&domain.display_name), badge(Tone::Good, "Active")),
    };
    let id = domain.id;
    let remove = move || api(StaffRemoveDomain).id(id).send().refresh_and_toast("Domain removed.");
    let consequence =
        format!("{} is taken from {}, and anyone can then claim it.", domain.display_name, domain.username);
    let is_live = domain.subscription_id.is_some();
    let buttons = (
        (is_live && may(StaffUpdateDomain))
            .then(|| dialog_button("Edit", "small", "Edit domain", domain.clone(), edit_form)),
        (is_live && may(StaffRemoveDomain))
            .then(|| confirm_button("Remove", "small danger", consequence, remove)),
    );
    cells![
        two_lines(name, if domain.name == domain.display_name { "" } else { &domain.name }),
        domain.customer_id.link(domain.username),
        status,
        format::time_date(domain.created_at),
        format::quantity(domain.views),
        buttons,
    ]
}

fn edit_form(Domain { id, display_name, .. }: Domain) -> AnyView {
    views::rename_domain_form(&display_name, move |name| {
        api(StaffUpdateDomain).id(id).body(name).send().refresh_and_toast("Domain saved.")
    })
}

pub fn add_button(id: SubscriptionId) -> Option<AnyView> {
    may(StaffAddDomain).then(|| dialog_button("Add domain", "small", "Add a domain", id, add_form))
}

fn add_form(id: SubscriptionId) -> AnyView {
    let form = Form::new();
    let name = form.field::<Link>("/name");
    let submit = move || {
        Some(
            api(StaffAddDomain)
                .id(id)
                .body(&NewDomain { name: name.value()? })
                .send()
                .refresh_and_toast("Domain added."),
        )
    };
    view! {
        <FormView form label="Add domain" submit>
            <Input field=name label="Domain name" placeholder="example.com" />
        </FormView>
    }
    .into_any()
}
