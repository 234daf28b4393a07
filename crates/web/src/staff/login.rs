//! Logging in, with a second step for those who have turned TOTP on.

use tariffa_dto::sessions::{CreateStaffSession, StaffLogin};

use crate::kit::*;

pub fn page() -> AnyView {
    set_title("Staff login");
    let first_start = shop().needs_admin.then(|| {
        let advice = view! {
            <p>
                "There are no staff yet. On the server, run "
                {code("tariffa staff add NAME --role admin")}
                " and log in here."
            </p>
        };
        notice(Tone::Info, advice)
    });
    view! {
        <main class="narrow login">
            {brand("/staff")}
            <section class="card"><h1>"Staff login"</h1>{first_start}{login_form()}</section>
            <a href="/" rel="external">"Go to the shop"</a>
        </main>
    }
    .into_any()
}

fn login_form() -> AnyView {
    let form = Form::new();
    let username = form.field::<Name>("/username");
    let password = form.field::<Secret>("/password");
    let code = form.field::<Name>("/totp_code");
    let needs_code = RwSignal::new(false);
    let submit = move || {
        let totp_code = code.text().replace(' ', "").parse().ok();
        let login = StaffLogin { username: username.value()?, password: password.value()?, totp_code };
        let session = api(CreateStaffSession).body(&login).send();
        Some(Task::new(async move {
            match session.await {
                Err(problem) if problem.code == "totp_required" => {
                    needs_code.try_set(true);
                    request_animation_frame(focus_code);
                    Ok(())
                }
                outcome => outcome.map(session::begin),
            }
        }))
    };
    view! {
        <FormView form label="Log in" submit class="wide">
            <Input field=username label="Username" autocomplete="username" />
            <Input field=password label="Password" autocomplete="current-password" />
            <Show when=move || needs_code.get()>
                <Input
                    field=code
                    label="Code"
                    autocomplete="one-time-code"
                    hint="The six digits in your authenticator app."
                />
            </Show>
        </FormView>
    }
    .into_any()
}

fn focus_code() {
    use wasm_bindgen::JsCast;
    if let Ok(Some(input)) = document().query_selector("[autocomplete=one-time-code]") {
        _ = input.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}
