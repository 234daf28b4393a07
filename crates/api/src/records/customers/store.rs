use tariffa_dto::accounts::{Customer, CustomerQuery, Profile};

use super::profile::display_name;
use crate::platform::{
    db::Lock,
    prelude::*,
    text::{fold, prefix_query, search_words},
};

const VIEW: &str = "select c.id, c.username, c.email, c.name, c.profile, c.requires_overage_approval,
        c.tax_exempt_reason, c.disabled, c.erased_at, c.last_login_at, c.created_at,
        (select count(*) > 0 from declined_debts d where d.customer_id = c.id) as insolvent,
        (select coalesce(sum(amount), 0) from debts d where d.customer_id = c.id) as outstanding,
        coalesce((select amount from customer_credits k where k.customer_id = c.id), 0) as credit,
        (select coalesce(sum(amount), 0) from reserved_credit r where r.customer_id = c.id) as reserved_credit,
        (select count(*) > 0 from subscriptions s
            where s.customer_id = c.id and s.suspended_for_debt and s.status <> 'ended') as suspended_for_debt,
        (select label from payment_methods m where m.customer_id = c.id) as payment_method
    from customers c where true";

pub async fn get(db: impl Into<Db<'_>>, id: CustomerId) -> Result<Customer> {
    sql(VIEW).push("and c.id = $1").bind(id).one(db).await
}

pub async fn list(app: &App, query: &CustomerQuery) -> Result<Page<Customer>> {
    let id = query.search.as_deref().and_then(|text| text.parse::<CustomerId>().ok());
    let words = query.search.as_deref().filter(|_| id.is_none()).map(prefix_query);
    sql(VIEW)
        .and("c.id = $?", id)
        // Found first and sorted after: PostgreSQL would otherwise walk every customer in id order.
        .and("c.id = any(array(select id from customers where array_to_tsvector(search_words) @@ $?::text::tsquery))", words)
        .page(app, "c.id", query)
        .await
}

#[derive(Serialize, Deserialize)]
pub struct CustomerRow {
    pub id: CustomerId,
    pub username: String,
    pub email: String,
    pub password_hash: Option<String>,
    pub profile: Option<Profile>,
    pub tax_exempt_reason: Option<String>,
    pub requires_overage_approval: bool,
    pub disabled: bool,
    pub erased_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

/// The row with the columns that are derived from it.
#[derive(Serialize)]
struct Indexed<'a> {
    #[serde(flatten)]
    row: &'a CustomerRow,
    name: String,
    username_key: String,
    email_key: String,
    legal_name_key: Option<String>,
    phone: Option<&'a str>,
    search_words: Vec<String>,
}

impl Write for Indexed<'_> {
    const STEPS: &'static [&'static str] =
        &[crate::update_by_id!("customers": username, username_key, email, email_key,
        password_hash, name, profile, legal_name_key, phone, search_words, tax_exempt_reason,
        requires_overage_approval, disabled, erased_at)];
}

#[derive(Serialize)]
struct New<'a>(Indexed<'a>);

impl Write for New<'_> {
    const STEPS: &'static [&'static str] = &[crate::insert_into!("customers")];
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
            requires_overage_approval: false,
            disabled: false,
            erased_at: None,
            created_at,
        }
    }

    pub async fn lock(tx: &mut Tx, id: CustomerId) -> Result<Self> {
        tx.locking(Lock::Customers);
        sql("select * from customers where id = $1 for no key update").bind(id).one(tx).await
    }

    pub async fn insert(&self, tx: &mut Tx) -> Result<()> {
        tx.write(&New(self.indexed()));
        flush_checking_uniqueness(tx).await
    }

    pub async fn save(&self, tx: &mut Tx) -> Result<()> {
        tx.write(&self.indexed());
        flush_checking_uniqueness(tx).await
    }

    fn indexed(&self) -> Indexed<'_> {
        let profile = self.profile.as_ref();
        let name = profile.and_then(display_name).unwrap_or_else(|| self.username.clone());
        let phone = profile.and_then(|profile| profile.phone.as_deref());
        let others =
            profile.map(|it| [it.tax_id.as_deref(), it.billing_email.as_deref(), phone]).unwrap_or_default();
        let texts = [&self.username, &self.email, &name]
            .map(String::as_str)
            .into_iter()
            .chain(others.into_iter().flatten());
        Indexed {
            search_words: texts.flat_map(search_words).collect(),
            row: self,
            name,
            username_key: fold(&self.username),
            email_key: fold(&self.email),
            legal_name_key: profile.and_then(|profile| profile.legal_name.as_deref()).map(fold),
            phone,
        }
    }
}

async fn flush_checking_uniqueness(tx: &mut Tx) -> Result<()> {
    tx.flush()
        .await
        .taken("customers_username", "/username")
        .taken("customers_email", "/email")
        .taken("customers_legal_name", "/profile/legal_name")
        .taken("customers_phone", "/profile/phone")
}
