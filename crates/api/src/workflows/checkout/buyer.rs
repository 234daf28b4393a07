//! Who buys, and through whom.

use tariffa_dto::orders::{AgreedTerms, NewStaffOrder};

use crate::{platform::prelude::*, records::customers::Accounts};

pub struct Buyer {
    /// `None` for a visitor who asks for a price.
    pub customer: Option<CustomerId>,
    /// Their address, for rate limits. `None` where staff or another system order for them.
    pub client: Option<String>,
    pub caller: Caller,
    pub agreed: Option<AgreedTerms>,
}

impl Buyer {
    pub fn in_shop(customer: Option<CustomerId>, client: String) -> Self {
        Self { customer, client: Some(client), caller: Caller::Guest, agreed: None }
    }

    pub async fn through_staff(app: &App, caller: &Caller, order: &NewStaffOrder) -> Result<Self> {
        let (id, accounts) = (order.customer_id, Accounts::read(app, &[order.customer_id]).await?);
        accounts
            .get(id)
            .map_err(|_| Error::invalid("/customer_id", "is not a customer"))?
            .check_not_erased()?;
        Ok(Self { customer: Some(id), client: None, caller: caller.clone(), agreed: order.agreed.clone() })
    }

    pub fn is_in_shop(&self) -> bool {
        self.client.is_some()
    }
}
