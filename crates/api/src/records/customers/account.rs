//! A customer as billing sees them, and the lock that orders all work on their money.

use std::{collections::HashMap, rc::Rc};

use sqlx::types::Json;
use tariffa_domain::vat::{TaxStatus, TaxTreatment};
use tariffa_dto::{accounts::Profile, invoices::Party};

use crate::{
    platform::{
        countries,
        db::Lock,
        prelude::*,
        tax::{TaxFacts, Taxation},
    },
    records::mail::{EmailMessage, queue_mail},
};

pub struct Account {
    pub id: CustomerId,
    pub username: String,
    pub email: String,
    pub name: String,
    pub profile: Option<Json<Profile>>,
    pub tax_exempt_reason: Option<String>,
    tax_facts: Json<TaxFacts>,
    pub requires_overage_approval: bool,
    pub erased: bool,
}

macro_rules! select_accounts {
    ($ids:expr, $locking:literal) => {
        query_as!(
            Account,
            r#"select id, username, email, name, profile, tax_exempt_reason, requires_overage_approval,
                tax_facts(profile, tax_exempt_reason, verified_tax_id) as "tax_facts!: Json<TaxFacts>",
                erased_at is not null as "erased!"
            from customers where id = any($1) order by id "#
                + $locking,
            &$ids.to_sql()
        )
    };
}

pub struct Accounts(HashMap<CustomerId, Rc<Account>>);

impl Accounts {
    /// Every change to a customer's money takes this lock first, so such changes never interleave.
    pub async fn lock(tx: &mut Tx, ids: &[CustomerId]) -> Result<Self> {
        tx.locking(Lock::Customers);
        Ok(select_accounts!(ids, "for no key update").fetch_all(tx).await?.into())
    }

    pub async fn read(db: impl PgExecutor<'_>, ids: &[CustomerId]) -> Result<Self> {
        Ok(select_accounts!(ids, "").fetch_all(db).await?.into())
    }

    pub fn ids(&self) -> Vec<CustomerId> {
        self.0.keys().copied().collect()
    }

    pub fn get(&self, id: CustomerId) -> Result<Rc<Account>> {
        self.0.get(&id).cloned().ok_or_else(Error::not_found)
    }
}

impl From<Vec<Account>> for Accounts {
    fn from(accounts: Vec<Account>) -> Self {
        Self(accounts.into_iter().map(|account| (account.id, Rc::new(account))).collect())
    }
}

impl Account {
    pub fn tax_status(&self) -> TaxStatus {
        self.tax_facts.status()
    }

    /// What their documents say in place of tax, if they carry none.
    pub fn no_tax_reason(&self, taxation: Taxation) -> Option<String> {
        let by_law = taxation.treatment.and_then(TaxTreatment::wording);
        by_law.map(String::from).or_else(|| self.tax_exempt_reason.clone())
    }

    pub fn billing_email(&self) -> &str {
        self.profile.as_ref().and_then(|profile| profile.billing_email.as_deref()).unwrap_or(&self.email)
    }

    /// The buyer, as an invoice names them.
    pub fn party(&self) -> Party {
        let profile = self.profile.as_ref();
        let mut address = profile.and_then(|profile| profile.invoice_address().cloned());
        countries::fill_in(&mut address);
        Party {
            name: self.name.clone(),
            address: address.as_ref().map(|address| address.lines()).unwrap_or_default(),
            postal_address: address,
            peppol_id: profile.and_then(|profile| profile.peppol_id.clone()).map(String::from),
            buyer_reference: profile.and_then(|profile| profile.buyer_reference.clone()).map(String::from),
            tax_id: profile.and_then(|profile| profile.tax_id.clone()).map(String::from),
            email: Some(self.billing_email().to_owned()),
        }
    }

    /// Sends mail about money to the billing address.
    pub fn mail(&self, tx: &mut Tx, email: EmailMessage) {
        if !self.erased {
            queue_mail(tx, self.id, self.billing_email(), &self.name, email);
        }
    }

    pub fn check_not_erased(&self) -> Result<()> {
        if self.erased {
            Err(Error::conflict("customer_erased", "This customer has been erased."))
        } else {
            Ok(())
        }
    }
}
