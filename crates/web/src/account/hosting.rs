//! A subscription's domains and hosting spaces.

use tariffa_dto::{hosting::*, subscriptions::Subscription};
use tariffa_web::prelude::{
    Column::{Actions, Number, Text},
    *,
};

fn hosting_query(id: SubscriptionId) -> OwnHostingQuery {
    OwnHostingQuery { subscription_id: Some(id), limit: Some(200), cursor: None }
}

fn state(blocked: bool) -> AnyView {
    if blocked { badge(Tone::Bad, "Blocked") } else { badge(Tone::Good, "Active") }
}

pub fn domains(subscription: &Subscription) -> Option<AnyView> {
    const COLUMNS: &[Column] = &[Text("Domain"), Text("Status"), Number("Views"), Actions];
    let (id, allowance) = (subscription.id, i64::from(subscription.domain_allowance));
    if allowance == 0 || subscription.status == SubscriptionStatus::Ended {
        return None;
    }
    let domains = load_pages(move || api(ListDomains).query(&hosting_query(id)));
    let list = domains.table(COLUMNS, "No domains yet.", move |domain| {
        let confirm = format!(
            "{} stops working with this subscription, and anyone may then add it.",
            domain.display_name
        );
        let (id, name) = (domain.id, domain.display_name.clone());
        let edit = move |_| {
            let name = name.clone();
            open_dialog("Edit domain", move || rename_form(id, &name, domains));
        };
        let run = move || api(RemoveDomain).id(id).send().then(move |()| domains.reload());
        cells![
            domain.display_name,
            state(domain.blocked),
            format::quantity(domain.views),
            view! {
                <button class="button small" on:click=edit>"Edit"</button>
                <Button label="Remove" class="small danger" confirm run />
            },
        ]
    });
    let used = Memo::new(move |_| domains.items().map(|items| items.len() as i64));
    let below_allowance = Memo::new(move |_| used.get().is_some_and(|used| used < allowance));
    let count = move || used.get().map(|used| format!("{used} of {}", format::counted(allowance, "name")));
    let card = view! {
        <Card title="Domains" actions=view! { <span class="muted">{count}</span> }.into_any()>
            {list}{move || below_allowance.get().then(|| add_domain(id, domains))}
        </Card>
    };
    Some(card.into_any())
}

fn rename_form(id: DomainId, current: &str, domains: Pages<Domain>) -> AnyView {
    views::rename_domain_form(current, move |name| {
        api(UpdateDomain).id(id).body(name).send().then(move |domain| {
            domains.reload();
            close_dialog();
            toast(&format!("{} is saved.", domain.display_name));
        })
    })
}

fn add_domain(id: SubscriptionId, domains: Pages<Domain>) -> AnyView {
    let form = Form::new();
    let name = form.field::<Link>("/name");
    let submit = move || {
        Some(api(AddDomain).id(id).body(&NewDomain { name: name.value()? }).send().then(move |domain| {
            name.set_text("");
            domains.reload();
            toast(&format!("{} is added.", domain.display_name));
        }))
    };
    view! {
        <FormView form label="Add domain" class="inline" submit>
            <Input
                field=name
                label="Domain name"
                placeholder="example.com"
                hint="A name that you have registered."
            />
        </FormView>
    }
    .into_any()
}

pub fn spaces(subscription: &Subscription) -> Option<AnyView> {
    const COLUMNS: &[Column] = &[Text("Space"), Text("Type"), Text("Status"), Number("Size")];
    let hosted = subscription.services.iter().any(|service| service.kind == ServiceKind::Hosting);
    if !hosted || subscription.status == SubscriptionStatus::Ended {
        return None;
    }
    let id = subscription.id;
    let list = load_pages(move || api(ListSpaces).query(&hosting_query(id))).table(
        COLUMNS,
        "No space is assigned.",
        |space| {
            cells![
                space.name,
                space.space_type.label(),
                state(space.blocked),
                format!("{} GB", space.size_gb)
            ]
        },
    );
    Some(view! { <Card title="Hosting space">{list}</Card> }.into_any())
}
