//! A customer's own row.

use sqlx::types::Json;
use tariffa_domain::vat_number::VatNumber;
use tariffa_dto::accounts::Profile;

use super::profile::display_name;
use crate::platform::{
    db::Lock,
    prelude::*,
    text::{self, fold},
};

pub struct CustomerRow {
    pub id: CustomerId,
    pub username: String,
    pub email: String,
    pub password_hash: Option<String>,
    pub profile: Option<Profile>,
    pub tax_exempt_reason: Option<String>,
    /// The profile's tax id as it read when it was verified.
    pub verified_tax_id: Option<String>,
    pub requires_overage_approval: bool,
    pub disabled: bool,
    pub erased_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

/// Runs a statement whose parameters are the row's columns and those derived from them.
macro_rules! write_customer {
    ($tx:expr, $row:expr, $sql:literal) => {{
        let (row, name) = ($row, $row.name());
        let profile = row.profile.as_ref();
        query!(
            $sql,
            row.id.to_sql(),
            row.username,
            fold(&row.username),
            row.email,
            fold(&row.email),
            row.password_hash,
            name,
            profile.map(Json) as _,
            profile.and_then(|profile| profile.legal_name.as_deref()).map(fold),
            profile.and_then(|profile| profile.phone.as_deref()),
            &row.search_words(),
            row.tax_exempt_reason,
            row.requires_overage_approval,
            row.disabled,
            row.erased_at.to_sql(),
            row.created_at.to_sql(),
            row.verified_tax_id,
        )
        .execute($tx)
        .await
        .taken("customers_username", "/username")
        .taken("customers_email", "/email")
        .taken("customers_legal_name", "/profile/legal_name")
        .taken("customers_phone", "/profile/phone")
        .map(drop)
    }};
}

impl CustomerRow {
    pub fn new(id: CustomerId, username: String, email: String, created_at: Timestamp) -> Self {
        Self {
            id,
            username,
            email,
            password_hash: None,
            profile: None,
            tax_exempt_reason: None,
            verified_tax_id: None,
            requires_overage_approval: false,
            disabled: false,
            erased_at: None,
            created_at,
        }
    }

    pub async fn lock(tx: &mut Tx, id: CustomerId) -> Result<Self> {
        tx.locking(Lock::Customers);
        let row = query!(
            "select username, email, password_hash, profile, tax_exempt_reason, requires_overage_approval,
                disabled, erased_at, created_at, verified_tax_id
            from customers where id = $1 for no key update",
            id.to_sql()
        )
        .fetch_one(tx)
        .await?;
        Ok(Self {
            password_hash: row.password_hash,
            profile: row.profile.map(|profile| profile.0),
            tax_exempt_reason: row.tax_exempt_reason,
            verified_tax_id: row.verified_tax_id,
            requires_overage_approval: row.requires_overage_approval,
            disabled: row.disabled,
            erased_at: row.erased_at,
            ..Self::new(id, row.username, row.email, row.created_at)
        })
    }

    pub async fn insert(&self, tx: &mut Tx) -> Result<()> {
        write_customer!(
            tx,
            self,
            "insert into customers (id, username, username_key, email, email_key, password_hash, name,
                profile, legal_name_key, phone, search_words, tax_exempt_reason, requires_overage_approval,
                disabled, erased_at, created_at, verified_tax_id)
            values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $17)"
        )
    }

    pub async fn save(&self, tx: &mut Tx) -> Result<()> {
        write_customer!(
            tx,
            self,
            "update customers set username = $2, username_key = $3, email = $4, email_key = $5,
                password_hash = $6, name = $7, profile = $8, legal_name_key = $9, phone = $10,
                search_words = $11, tax_exempt_reason = $12, requires_overage_approval = $13, disabled = $14,
                erased_at = $15, created_at = $16, verified_tax_id = $17
            where id = $1"
        )
    }

    pub fn name(&self) -> String {
        self.profile.as_ref().and_then(display_name).unwrap_or_else(|| self.username.clone())
    }

    pub fn tax_id(&self) -> Option<&str> {
        self.profile.as_ref()?.tax_id.as_deref()
    }

    /// The tax id, if it has the form of one of the EU's VAT numbers.
    pub fn vat_number(&self) -> Option<VatNumber> {
        self.tax_id()?.parse().ok()
    }

    pub fn set_verified(&mut self, verified: bool) {
        self.verified_tax_id = self.tax_id().filter(|_| verified).map(String::from);
    }

    fn search_words(&self) -> Vec<String> {
        let (name, profile) = (self.name(), self.profile.as_ref());
        let others =
            profile.map(|it| [it.tax_id.as_deref(), it.billing_email.as_deref(), it.phone.as_deref()]);
        let own = [&self.username, &self.email, &name].map(String::as_str);
        own.into_iter().chain(others.into_iter().flatten().flatten()).flat_map(text::search_words).collect()
    }
}

pub async fn exists_with(tx: &mut Tx, username: &str, email: &str) -> Result<bool> {
    let select = query!(
        "select from customers where username_key = $1 and email_key = $2",
        fold(username),
        fold(email)
    );
    Ok(select.execute(tx).await?.rows_affected() > 0)
}

/// Those whose username or email this is.
pub async fn named(tx: &mut Tx, name: &str) -> Result<Vec<CustomerId>> {
    Ok(query_scalar!("select id from customers where username_key = $1 or email_key = $1", fold(name))
        .fetch_all(tx)
        .await?)
}

/// False if the password has changed since `checked_hash` was read.
pub async fn record_login(tx: &mut Tx, id: Uuid, checked_hash: Option<&str>) -> Result<bool> {
    let update = query!(
        "update customers set last_login_at = $2 where id = $1 and password_hash = $3",
        id,
        tx.now.to_sql(),
        checked_hash
    );
    Ok(update.execute(tx).await?.rows_affected() == 1)
}

pub async fn set_password(tx: &mut Tx, id: Uuid, hash: &str) -> Result<()> {
    query!("update customers set password_hash = $2 where id = $1", id, hash).execute(tx).await?;
    Ok(())
}

/// Customers whose tax id nobody has checked, with that id.
pub async fn with_unchecked_tax_id(tx: &mut Tx) -> Result<Vec<(CustomerId, String)>> {
    let rows = query!(
        r#"select id, profile ->> 'tax_id' as "tax_id!" from customers c
        where profile ->> 'tax_id' <> coalesce(verified_tax_id, '')
            and not exists (select from vat_checks where customer_id = c.id and is_current)"#
    )
    .fetch_all(tx)
    .await?;
    Ok(column(rows, |row| (row.id, row.tax_id)))
}
