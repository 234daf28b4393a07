//! Telling an address that it no longer gets a customer's mail.

use tariffa_dto::accounts::Profile;

use crate::{
    platform::{prelude::*, text::fold},
    records::{
        customers::CustomerRow,
        mail::{EmailMessage, queue_mail},
    },
};

/// Where a customer's mail goes, and what it calls them.
pub struct Contact {
    username: String,
    name: String,
    email: String,
    billing_email: String,
}

impl Contact {
    pub fn of(row: &CustomerRow) -> Self {
        Self {
            username: row.username.clone(),
            name: row.name(),
            email: row.email.clone(),
            billing_email: row.profile.as_ref().and_then(billing_email).unwrap_or(&row.email).to_owned(),
        }
    }
}

pub fn billing_email(profile: &Profile) -> Option<&str> {
    profile.billing_email.as_deref()
}

fn same(one: &str, other: &str) -> bool {
    fold(one) == fold(other)
}

/// Uses the old names, which the reader knows, and leaves out the new address: the old one may be a
/// stranger's.
pub fn tell_old_addresses(tx: &mut Tx, caller: &Caller, old: &Contact, row: &CustomerRow) {
    let new = Contact::of(row);
    let who =
        if matches!(caller, Caller::Customer { .. }) { "Someone who was logged in" } else { "Our staff" };
    let contact = tx.installation.seller.email.as_ref().map_or("us".to_owned(), ToString::to_string);
    let mut tell = |address: &str, what: &str| {
        let goes =
            |to: &str| if same(to, address) { "come to this address" } else { "go to another address" };
        let text = format!(
            "{who} changed the {what} of the account {}.\n\n\
            From now on, password reset links {}. Invoices and other mail about money {}.\n\n\
            If you did not expect this, contact {contact} at once.",
            old.username,
            goes(&new.email),
            goes(&new.billing_email),
        );
        queue_mail(
            tx,
            row.id,
            address,
            &old.name,
            EmailMessage::new(format!("Your {what} was changed"), text),
        );
    };
    let email_changed = !same(&old.email, &new.email);
    if email_changed {
        tell(&old.email, "email address");
    }
    let is_told = email_changed && same(&old.billing_email, &old.email);
    if !same(&old.billing_email, &new.billing_email) && !is_told {
        tell(&old.billing_email, "billing email address");
    }
}
