//! Members of staff and their roles.

use tariffa_dto::staff::{
    CreateMember, ListMembers, Member, MemberChange, MemberQuery, NewMember, UpdateMember,
};

use crate::kit::*;

pub fn page() -> AnyView {
    const COLUMNS: &[Column] = &[Text("Member"), Text("Roles"), Text("Status"), Text("Last login"), Actions];
    let search = query_param("search");
    let members = live_pages(move || {
        api(ListMembers).query(&MemberQuery { search: search.get(), ..Default::default() })
    });
    let new = dialog_button("New member", "primary", "New member of staff", (), new_form);
    (
        header("Staff", "Who can log in to these pages. A change takes effect at once.", new),
        search_box("Username or email"),
        panel(members.table(COLUMNS, "No staff found.", row)),
    )
        .into_any()
}

fn row(member: Member) -> Vec<AnyView> {
    let status = if member.disabled { badge(Tone::Neutral, "Disabled") } else { badge(Tone::Good, "Active") };
    cells![
        two_lines(member.username.clone(), member.email.to_text()),
        labels(&member.roles, Role::label),
        container("row tight", (status, badge_if(member.totp_enabled, Tone::Info, "Two-step login"))),
        member.last_login_at.map_or_else(|| "Never".to_owned(), format::time),
        dialog_button("Edit", "small", format!("Edit {}", member.username), member, edit_form),
    ]
}

const NO_ROLE: &str = "Choose at least one role";

fn role_choices(field: Field<Vec<Role>>) -> AnyView {
    let permissions = |role| match role {
        Role::Admin => "Everything",
        Role::Finance => "Invoices, payments, refunds and imports",
        Role::CustomerSuccess => "Suspending, restoring and approving overage",
        Role::Sales => "Reports and approving overage",
    };
    let choices: Vec<_> =
        Role::ALL.iter().map(|&role| Choice::new(role, role.label()).detail(permissions(role))).collect();
    view! { <Choices field label="Roles" multiple=true choices /> }.into_any()
}

fn new_form((): ()) -> AnyView {
    let form = Form::new();
    let (username, email) = (form.field::<Username>("/username"), form.field::<Option<Email>>("/email"));
    let (password, roles) = (form.field::<Password>("/password"), form.field("/roles"));
    let submit = move || {
        let member = NewMember {
            username: username.value()?,
            email: email.value()?,
            password: password.value()?,
            roles: require_checked(roles, NO_ROLE)?,
        };
        Some(api(CreateMember).body(&member).send().refresh_and_toast("Member added."))
    };
    view! {
        <FormView form label="Add member" submit>
            <div class="fields">
                <Input field=username label="Username" autocomplete="off" />
                <Input field=email label="Email" autocomplete="off" />
            </div>
            <Input
                field=password
                label="Password"
                autocomplete="new-password"
                hint="At least 8 characters. They can change it once logged in."
            />
            {role_choices(roles)}
        </FormView>
    }
    .into_any()
}

fn edit_form(member: Member) -> AnyView {
    let (form, id, has_totp) = (Form::new(), member.id, member.totp_enabled);
    let email = form.field::<Option<Email>>("/email").initial_text(member.email.to_text());
    let (password, roles) =
        (form.field::<Option<Password>>("/password"), form.field("/roles").initially(member.roles));
    let (disabled, reset_totp) =
        (form.field("/disabled").initially(member.disabled), form.field::<bool>("/reset_totp"));
    let submit = move || {
        let change = MemberChange {
            email: Some(email.value()?),
            password: password.value()?,
            roles: Some(require_checked(roles, NO_ROLE)?),
            disabled: disabled.value(),
            reset_totp: reset_totp.value().filter(|&reset| reset),
        };
        Some(api(UpdateMember).id(id).body(&change).send().refresh_and_toast("Member saved."))
    };
    view! {
        <FormView form label="Save" submit>
            <div class="fields">
                <Input field=email label="Email" autocomplete="off" />
                <Input field=password label="New password" autocomplete="new-password" />
            </div>
            {role_choices(roles)}
            {has_totp.then(|| view! {
                <Checkbox
                    field=reset_totp
                    label="Turn two-step login off"
                    hint="For someone who has lost their device."
                />
            })}
            <Checkbox
                field=disabled
                label="Disabled"
                hint="A disabled member is logged out and cannot log in."
            />
        </FormView>
    }
    .into_any()
}
