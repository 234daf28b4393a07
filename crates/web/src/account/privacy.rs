//! Downloading and erasing the customer's data.

use tariffa_dto::{
    accounts::{EraseMe, ExportMe},
    sessions::PasswordConfirmation,
};
use tariffa_web::prelude::*;

pub fn page() -> AnyView {
    view! {
        <PageHeader title="Privacy" />
        <Card title="Your data">
            <p class="muted">
                "One JSON file with all that we store about you: profile, orders, invoices, usage and mail."
            </p>
            <p><Button label="Download my data" run=|| api(ExportMe).download("my-data.json") /></p>
        </Card>
        <Card title="Erasure">
            <p class="muted">
                "We remove your name and contact details and close your account. Issued invoices are kept. "
                "You can ask for this once nothing is owed, no credit is left and no subscription runs."
            </p>
            <p>
                <button class="button danger" on:click=|_| open_dialog("Erase your account?", erasure_form)>
                    "Erase my account"
                </button>
            </p>
        </Card>
    }
    .into_any()
}

fn erasure_form() -> AnyView {
    let form = Form::new();
    let password = form.field::<Secret>("/password");
    let submit = move || {
        Some(api(EraseMe).body(&PasswordConfirmation { password: password.value()? }).send().then(|()| {
            session::clear();
            navigate("/");
            toast("Your account is erased.");
        }))
    };
    view! {
        <FormView form label="Erase my account" danger=true submit>
            <p>"This cannot be undone. Download your data and invoices first if you want to keep them."</p>
            <Input field=password label="Password" autocomplete="current-password" />
        </FormView>
    }
    .into_any()
}
