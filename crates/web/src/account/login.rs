//! Logging in and registering.

use tariffa_dto::{
    accounts::{Register, Registration},
    sessions::{CreateSession, Login},
};
use tariffa_web::{browser::url_encoded, prelude::*};

pub const PASSWORD_HINT: &str = "At least 8 characters.";

/// The page to go on to, from the query parameter `next`. It is always one of ours.
pub fn next_page() -> Memo<Option<String>> {
    let next = query_param::<String>("next");
    Memo::new(move |_| {
        next.get().filter(|url| url.starts_with('/') && !url.contains("//") && !url.contains('\\'))
    })
}

/// A link to `page` that leads back to where the visitor is, or is on the way to.
pub fn url_with_return_path(page: &str) -> String {
    let here = url_with("next", "");
    let next = match path().as_str() {
        "/" | "/forgot-password" | "/reset-password" => None,
        "/login" | "/register" => next_page().get(),
        _ => Some(here),
    };
    next.map_or_else(|| page.to_owned(), |next| format!("{page}?next={}", url_encoded(&next)))
}

fn redirect_when_logged_in() {
    let next = next_page();
    Effect::new(move || {
        if session::account().is_some() {
            redirect(next.get_untracked().as_deref().unwrap_or("/"));
        }
    });
}

pub fn login_page() -> AnyView {
    redirect_when_logged_in();
    login_card()
}

pub fn login_card() -> AnyView {
    auth_page(
        "Log in",
        login_form(),
        FooterLink { question: "New here? ", href: "/register", label: "Create an account" },
    )
}

pub fn register_page() -> AnyView {
    redirect_when_logged_in();
    auth_page(
        "Create your account",
        registration_form(),
        FooterLink { question: "Already registered? ", href: "/login", label: "Log in" },
    )
}

/// The line under a form that leads to another page, such as "New here? Create an account".
pub struct FooterLink {
    pub question: &'static str,
    pub href: &'static str,
    pub label: &'static str,
}

/// One form under a title, and under it a question with a link.
pub fn auth_page(
    title: &'static str,
    form: AnyView,
    FooterLink { question, href, label }: FooterLink,
) -> AnyView {
    view! {
        <div class="stack narrow">
            <PageHeader title />
            <Card>{form}</Card>
            <p class="more">{question}<a href=move || url_with_return_path(href)>{label}</a></p>
        </div>
    }
    .into_any()
}

/// Both forms, for the landing page.
pub fn login_or_register() -> AnyView {
    let tab = query_param::<String>("form");
    let form = move || {
        if tab.get().as_deref() == Some("register") {
            untrack(registration_form)
        } else {
            untrack(login_form)
        }
    };
    view! { <Card>{tabs("form", &[("", "I have an account"), ("register", "I am new here")])}{form}</Card> }
        .into_any()
}

fn login_form() -> AnyView {
    let form = Form::new();
    let (username, password) = (form.field::<Name>("/username"), form.field::<Secret>("/password"));
    let submit = move || {
        let login = Login { username: username.value()?, password: password.value()? };
        Some(api(CreateSession).body(&login).send().then(session::begin))
    };
    view! {
        <FormView form label="Log in" class="wide" submit>
            <Input field=username label="Username" autocomplete="username" />
            <Input field=password label="Password" autocomplete="current-password" />
            <a class="aside" href="/forgot-password">"Forgot your password?"</a>
        </FormView>
    }
    .into_any()
}

fn registration_form() -> AnyView {
    let form = Form::new();
    let username = form.field::<Username>("/username");
    let email = form.field::<Email>("/email");
    let password = form.field::<Password>("/password");
    let submit = move || {
        let registration =
            Registration { username: username.value()?, email: email.value()?, password: password.value()? };
        let login =
            Login { username: username.text().parse().ok()?, password: password.text().parse().ok()? };
        let login_page = url_with_return_path("/login");
        Some(Task::new(async move {
            api(Register).body(&registration).send().await?;
            match api(CreateSession).body(&login).send().await {
                Ok(started) => session::begin(started),
                // Registering again would only be told that the name is taken.
                Err(_) => {
                    toast("Your account is ready. Log in to go on.");
                    navigate(&login_page);
                }
            }
            Ok(())
        }))
    };
    view! {
        <FormView form label="Create account" class="wide" submit>
            <Input field=username label="Username" autocomplete="username" />
            <Input field=email label="Email" autocomplete="email" />
            <Input field=password label="Password" autocomplete="new-password" hint=PASSWORD_HINT />
        </FormView>
    }
    .into_any()
}
