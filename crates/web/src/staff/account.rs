//! A member's own password and two-step login (TOTP).

use tariffa_dto::{
    sessions::{ChangeStaffPassword, PasswordChange, PasswordConfirmation},
    staff::{BeginTotp, ConfirmTotp, DisableTotp, GetStaffMe, Member, TotpCode, TotpSetup},
};

use crate::kit::*;

pub fn page() -> AnyView {
    let cards = live(|| api(GetStaffMe).send())
        .view(|me| container("grid even", (login(&me), two_step(me.totp_enabled))));
    (header("Your account", "How you log in to the staff pages.", ()), cards).into_any()
}

fn login(me: &Member) -> AnyView {
    let facts = Facts::new()
        .with("Username", me.username.clone())
        .maybe("Email", me.email.clone())
        .with("Roles", labels(&me.roles, Role::label))
        .maybe("Last login", me.last_login_at.map(format::time));
    card_with(
        "Login",
        dialog_button("Change password", "small", "Change your password", (), password_form),
        facts.view(),
    )
}

fn two_step(enabled: bool) -> AnyView {
    let (status, switch) = if enabled {
        (
            badge(Tone::Good, "On"),
            dialog_button("Turn off", "danger", "Turn two-step login off", (), disable_form),
        )
    } else {
        (
            badge(Tone::Neutral, "Off"),
            dialog_button("Turn on", "primary", "Turn two-step login on", (), begin_form),
        )
    };
    let advice = muted(
        "Logging in also asks for a code from an authenticator app (TOTP), so a stolen password is not \
         enough.",
    );
    card_with("Two-step login", status, (advice, container("row", switch)))
}

fn password_form((): ()) -> AnyView {
    let form = Form::new();
    let (current, new) = (form.field::<Secret>("/current_password"), form.field::<Password>("/new_password"));
    let submit = move || {
        let change = PasswordChange { current_password: current.value()?, new_password: new.value()? };
        Some(
            api(ChangeStaffPassword)
                .body(&change)
                .send()
                .refresh_and_toast("Password changed. Your other sessions have ended."),
        )
    };
    view! {
        <FormView form label="Change password" submit>
            <Input field=current label="Current password" autocomplete="current-password" />
            <Input field=new label="New password" autocomplete="new-password" hint="At least 8 characters." />
        </FormView>
    }
    .into_any()
}

fn confirmation_form(label: &'static str, send: fn(&PasswordConfirmation) -> Task) -> AnyView {
    let form = Form::new();
    let password = form.field::<Secret>("/password");
    let submit = move || Some(send(&PasswordConfirmation { password: password.value()? }));
    view! {
        <FormView form label submit>
            <Input field=password label="Your password" autocomplete="current-password" />
        </FormView>
    }
    .into_any()
}

fn disable_form((): ()) -> AnyView {
    confirmation_form("Turn off", |password| {
        api(DisableTotp).body(password).send().refresh_and_toast("Two-step login is off.")
    })
}

fn begin_form((): ()) -> AnyView {
    confirmation_form("Continue", |password| {
        api(BeginTotp)
            .body(password)
            .send()
            .then(|setup| open_dialog("Scan this code", move || confirm_form(setup.clone())))
    })
}

fn confirm_form(setup: TotpSetup) -> AnyView {
    let form = Form::new();
    let code = form.field::<Name>("/code");
    let submit = move || {
        let code = TotpCode { code: code.text().replace(' ', "").parse().ok()? };
        Some(api(ConfirmTotp).body(&code).send().refresh_and_toast("Two-step login is on."))
    };
    view! {
        <FormView form label="Turn on" submit>
            <img class="qr-code" src=setup.qr_code alt="QR code for your authenticator app" />
            <p>"Scan it with an authenticator app, or type in this key:"</p>
            {copyable(setup.secret)}
            <Input
                field=code
                label="Code"
                autocomplete="one-time-code"
                hint="The six digits that the app then shows."
            />
        </FormView>
    }
    .into_any()
}
