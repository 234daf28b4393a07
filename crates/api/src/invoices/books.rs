//! A transaction that holds some customers' locks, and so may move their money.
//!
//! Money that comes in first becomes the customer's credit, and invoices are paid from credit. So
//! whatever a payment turns out not to be needed for, it is never lost.

use std::{
    collections::{BTreeSet, HashMap},
    rc::Rc,
};

use tariffa_dto::{events::EventType, invoices::InvoiceStatus};

use super::{InvoiceRow, letters, store};
use crate::{
    accounts::{Account, Accounts},
    platform::prelude::*,
};

pub struct Books {
    pub tx: Tx,
    accounts: Accounts,
    wallets: HashMap<CustomerId, Wallet>,
    /// Customers whose alert or suspension may have to change before this commits.
    pub to_review: BTreeSet<CustomerId>,
}

#[derive(Default)]
pub(super) struct Wallet {
    pub stored_credit: Money,
    pub credit: Money,
    pub pays_automatically: bool,
}

impl Books {
    pub async fn open(app: &'static App, customers: impl IntoIterator<Item = CustomerId>) -> Result<Self> {
        let mut books = Self::open_without_credit(app, customers).await?;
        books.read_credit().await?;
        Ok(books)
    }

    /// For work that seldom moves money. Moving any before [`Self::read_credit`] is an error.
    pub async fn open_without_credit(
        app: &'static App,
        customers: impl IntoIterator<Item = CustomerId>,
    ) -> Result<Self> {
        let ids: Vec<_> = customers.into_iter().collect::<BTreeSet<_>>().into_iter().collect();
        let mut tx = app.begin().await?;
        let accounts = Accounts::lock(&mut tx, &ids).await?;
        Ok(Self { tx, accounts, wallets: HashMap::new(), to_review: BTreeSet::new() })
    }

    /// Apart from the lock: a statement that waited for it would read other tables as they were before.
    pub async fn read_credit(&mut self) -> Result<()> {
        self.wallets = store::wallets(&mut self.tx, &self.accounts.ids()).await?;
        Ok(())
    }

    pub fn account(&self, customer: CustomerId) -> Result<Rc<Account>> {
        self.accounts.get(customer)
    }

    pub(super) fn wallet(&mut self, customer: CustomerId) -> Result<&mut Wallet> {
        self.wallets
            .get_mut(&customer)
            .ok_or_else(|| Error::internal("money was moved without the customer's lock"))
    }

    pub fn credit(&mut self, customer: CustomerId) -> Result<Money> {
        Ok(self.wallet(customer)?.credit)
    }

    pub fn add_credit(&mut self, customer: CustomerId, amount: Money) -> Result<()> {
        self.wallet(customer)?.credit += amount;
        Ok(())
    }

    /// For a method that is saved in this transaction, so that the invoices issued in it are charged too.
    pub fn charge_automatically(&mut self, customer: CustomerId) -> Result<()> {
        self.wallet(customer)?.pays_automatically = true;
        Ok(())
    }

    /// Takes up to `wanted` out of the customer's credit, and returns how much that was.
    pub fn take_credit(&mut self, customer: CustomerId, wanted: Money) -> Result<Money> {
        let wallet = self.wallet(customer)?;
        let taken = wallet.credit.min(wanted);
        wallet.credit -= taken;
        Ok(taken)
    }

    /// Pays as much of the invoice as the customer's credit covers.
    pub fn pay_from_credit(&mut self, invoice: &mut InvoiceRow) -> Result<()> {
        let amount = self.take_credit(invoice.customer_id, invoice.balance)?;
        if amount.is_zero() {
            return Ok(());
        }
        invoice.paid += amount;
        self.save_balance(invoice);
        if !invoice.is_unpaid() {
            invoice.announce(&mut self.tx, EventType::InvoicePaid);
        }
        let receipt = letters::payment_received(&self.tx.installation, invoice, amount);
        self.account(invoice.customer_id)?.mail(&mut self.tx, receipt);
        Ok(())
    }

    /// Pays overdue invoices from credit, oldest first. The next invoice would otherwise take it, and
    /// leave the customer suspended for a debt that their money covers.
    pub async fn set_off_overdue(&mut self, customer: CustomerId) -> Result<()> {
        if self.credit(customer)?.is_zero() {
            return Ok(());
        }
        for mut invoice in store::unsettled(&mut self.tx, &[customer]).await? {
            if invoice.status == InvoiceStatus::Overdue && invoice.pending_payment_id.is_none() {
                self.pay_from_credit(&mut invoice)?;
            }
        }
        Ok(())
    }

    pub(super) fn save_balance(&mut self, invoice: &mut InvoiceRow) {
        invoice.rebalance(self.tx.today);
        self.tx.write(invoice);
        if invoice.weighs_on_standing() {
            self.to_review.insert(invoice.customer_id);
        }
    }

    /// Work that can settle or decline a debt commits through `dunning::commit` instead.
    pub async fn commit(mut self) -> Result<()> {
        if !self.to_review.is_empty() {
            return Err(Error::internal("a debt changed, and the customer's standing was not reviewed"));
        }
        for (customer, wallet) in &self.wallets {
            if wallet.credit != wallet.stored_credit {
                self.tx.write(&store::CreditRow { customer_id: *customer, amount: wallet.credit });
            }
        }
        self.tx.commit().await
    }
}
