//! Changing and resetting a password, and logging out everywhere.

use tariffa_dto::sessions::{
    ChangePassword, EndAllSessions, PasswordChange, PasswordReset, PasswordResetRequest,
    RequestPasswordReset, ResetPassword,
};
use tariffa_web::prelude::*;

use super::login::{FooterLink, PASSWORD_HINT, auth_page};

pub fn forgot_page() -> AnyView {
    let form = Form::new();
    let email = form.field::<Email>("/email");
    let sent = RwSignal::new(false);
    let submit = move || {
        let request = PasswordResetRequest { email: email.value()? };
        Some(api(RequestPasswordReset).body(&request).send().then(move |()| _ = sent.try_set(true)))
    };
    let content = move || {
        if sent.get() {
            let message = format!(
                "If {} belongs to an account, a link is on its way. It works for an hour.",
                email.text()
            );
            return notice(Tone::Good, message);
        }
        view! {
            <FormView form label="Send me a link" class="wide" submit>
                <Input
                    field=email
                    label="Email"
                    autocomplete="email"
                    hint="We will mail you a link to choose a new password."
                />
            </FormView>
        }
        .into_any()
    };
    auth_page(
        "Reset your password",
        content.into_any(),
        FooterLink { question: "Remembered it? ", href: "/login", label: "Log in" },
    )
}

pub fn reset_page() -> AnyView {
    let form = Form::new();
    let password = form.field::<Password>("/password");
    let submit = move || {
        let Ok(token) = location().hash().unwrap_or_default().trim_start_matches('#').parse() else {
            form.reject("This link is incomplete. Open the whole link from the mail, or ask for a new one.");
            return None;
        };
        let reset = PasswordReset { token, password: password.value()? };
        Some(
            api(ResetPassword)
                .body(&reset)
                .send()
                .then(|()| logged_out("Your password is changed. Log in with it.")),
        )
    };
    let content = view! {
        <FormView form label="Change password" class="wide" submit>
            <Input field=password label="New password" autocomplete="new-password" hint=PASSWORD_HINT />
        </FormView>
    };
    auth_page(
        "Choose a new password",
        content.into_any(),
        FooterLink { question: "Link expired? ", href: "/forgot-password", label: "Ask for another" },
    )
}

fn logged_out(message: &str) {
    session::clear();
    toast(message);
    redirect("/login");
}

pub fn security_page() -> AnyView {
    let form = Form::new();
    let (current, new) = (form.field::<Secret>("/current_password"), form.field::<Password>("/new_password"));
    let submit = move || {
        let change = PasswordChange { current_password: current.value()?, new_password: new.value()? };
        Some(api(ChangePassword).body(&change).send().then(move |()| {
            current.set_text("");
            new.set_text("");
            toast("Your password is changed, and your other devices are logged out.");
        }))
    };
    let run = || api(EndAllSessions).send().then(|()| logged_out("You are logged out everywhere."));
    view! {
        <PageHeader title="Security" />
        <Card title="Password">
            <FormView form label="Change password" submit>
                <div class="fields">
                    <Input field=current label="Current password" autocomplete="current-password" />
                    <Input field=new label="New password" autocomplete="new-password" hint=PASSWORD_HINT />
                </div>
            </FormView>
        </Card>
        <Card title="Devices">
            <p class="muted">"Lost a device, or left yourself logged in somewhere?"</p>
            <p>
                <Button
                    label="Log out everywhere"
                    confirm="Every device is logged out, this one included."
                    run
                />
            </p>
        </Card>
    }
    .into_any()
}
