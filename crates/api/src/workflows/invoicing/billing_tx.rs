//! A transaction that holds some customers' locks, and so may move their money.
//!
//! Money that comes in first becomes the customer's credit, and invoices are paid from credit. So
//! whatever a payment turns out not to be needed for, it is never lost.

use std::{
    collections::{BTreeSet, HashMap},
    rc::Rc,
};

use tariffa_dto::{events::EventType, payments::Channel};

use super::emails;
use crate::{
    gateways::channels::minimum_charge,
    platform::prelude::*,
    records::{
        customers::{Account, Accounts},
        invoices::{self, InvoiceRow},
        payment_methods::{self, SavedMethod},
        subscriptions,
        wallets::Wallet,
    },
};

pub struct BillingTx {
    pub tx: Tx,
    accounts: Accounts,
    pub(super) wallets: HashMap<CustomerId, Wallet>,
    /// Customers whose alert or suspension may have to change before this commits.
    pub to_review: BTreeSet<CustomerId>,
}

impl BillingTx {
    pub async fn open(app: &'static App, customers: impl IntoIterator<Item = CustomerId>) -> Result<Self> {
        Self::open_with(app, customers, &[]).await
    }

    /// For work that goes on to lock `subscriptions`.
    ///
    /// Settling a debt may restore services, which is known only once document numbers have been
    /// taken. So a suspended customer's subscriptions are locked here, in one id order with the others.
    pub async fn open_with(
        app: &'static App,
        customers: impl IntoIterator<Item = CustomerId>,
        subscriptions: &[Uuid],
    ) -> Result<Self> {
        let ids: Vec<_> = customers.into_iter().collect::<BTreeSet<_>>().into_iter().collect();
        let mut tx = app.begin().await?;
        let accounts = Accounts::lock(&mut tx, &ids).await?;
        // Apart from the lock: a statement that waited for it would read other tables as they were before.
        let wallets = Wallet::load(&mut tx, &accounts.ids()).await?;
        let suspended = customers_where(&wallets, |wallet| wallet.had_suspending_debt);
        if !suspended.is_empty() {
            let theirs = subscriptions::running_ids(&mut tx, &suspended).await?;
            subscriptions::lock_ids(&mut tx, &[subscriptions, &theirs].concat()).await?;
        }
        let mut billing = Self { tx, accounts, wallets, to_review: BTreeSet::new() };
        // Data from 0.1.0 may have credit beside a debt, and the work must not take it for free credit.
        billing.set_off().await?;
        Ok(billing)
    }

    pub fn account(&self, customer: CustomerId) -> Result<Rc<Account>> {
        self.accounts.get(customer)
    }

    pub(super) fn wallet(&mut self, customer: CustomerId) -> Result<&mut Wallet> {
        self.wallets
            .get_mut(&customer)
            .ok_or_else(|| Error::internal("money was moved without the customer's lock"))
    }

    /// Only such a customer can be suspended for debt, and their subscriptions are locked.
    pub fn had_suspending_debt(&self, customer: CustomerId) -> bool {
        self.wallets.get(&customer).is_some_and(|wallet| wallet.had_suspending_debt)
    }

    /// The credit that is free to be spent.
    pub fn credit(&mut self, customer: CustomerId) -> Result<Money> {
        Ok(self.wallet(customer)?.credit)
    }

    pub fn add_credit(&mut self, customer: CustomerId, amount: Money) -> Result<()> {
        self.wallet(customer)?.credit += amount;
        Ok(())
    }

    /// Takes up to `wanted` out of the customer's credit, and returns how much that was.
    pub fn take_credit(&mut self, customer: CustomerId, wanted: Money) -> Result<Money> {
        let wallet = self.wallet(customer)?;
        let taken = wallet.credit.min(wanted).max(Money::ZERO);
        wallet.credit -= taken;
        Ok(taken)
    }

    /// Sets up to `wanted` of the credit aside for an order, which must record how much that was.
    pub fn reserve(&mut self, customer: CustomerId, wanted: Money) -> Result<Money> {
        let taken = self.take_credit(customer, wanted)?;
        self.wallet(customer)?.reserved += taken;
        Ok(taken)
    }

    /// Makes what was set aside for an order free credit again.
    pub fn release(&mut self, customer: CustomerId, amount: Money) -> Result<()> {
        let wallet = self.wallet(customer)?;
        let freed = amount.min(wallet.reserved);
        (wallet.reserved, wallet.credit) = (wallet.reserved - freed, wallet.credit + freed);
        Ok(())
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
        let receipt = emails::payment_received(&self.tx.installation, invoice, amount);
        self.account(invoice.customer_id)?.mail(&mut self.tx, receipt);
        Ok(())
    }

    /// Pays debts from free credit, oldest first. Every commit does this. Invoices that were read earlier
    /// must be read again.
    ///
    /// An invoice with an attempt under way waits for the outcome, since that may pay it.
    pub async fn set_off(&mut self) -> Result<()> {
        let customers = customers_where(&self.wallets, |wallet| wallet.owes && wallet.credit.is_positive());
        if customers.is_empty() {
            return Ok(());
        }
        let mut invoices = invoices::unsettled(&mut self.tx, &customers).await?;
        for invoice in invoices.iter_mut().filter(|invoice| invoice.pending_payment_id.is_none()) {
            self.pay_from_credit(invoice)?;
        }
        for customer in customers {
            self.wallet(customer)?.owes =
                invoices.iter().any(|it| it.customer_id == customer && it.is_unpaid());
        }
        Ok(())
    }

    /// Carries the invoice forward if no card could pay what is left of it. The caller saves it.
    pub fn carry_if_small(&mut self, invoice: &mut InvoiceRow) {
        let is_small = invoice.balance < minimum_charge(&self.tx, Channel::Stripe);
        if invoice.is_unpaid() && is_small && invoice.debit_on.is_none() {
            self.carry_forward(invoice);
        }
    }

    /// The caller saves the invoice.
    pub fn carry_forward(&mut self, invoice: &mut InvoiceRow) {
        self.review_for(invoice);
        invoice.carry_forward();
    }

    pub(super) fn save_balance(&mut self, invoice: &mut InvoiceRow) {
        self.review_for(invoice);
        invoice.rebalance(self.tx.today);
        self.carry_if_small(invoice);
        invoice.save(&mut self.tx);
    }

    pub(super) fn review_for(&mut self, invoice: &InvoiceRow) {
        if invoice.affects_debt_status() {
            self.to_review.insert(invoice.customer_id);
        }
    }

    /// Saves a method for automatic charges unless the customer has chosen again since, and returns
    /// whether it takes the place of another or of none. `chosen_by` is a time-ordered id.
    pub fn save_method(
        &mut self,
        customer: CustomerId,
        method: &SavedMethod,
        chosen_by: Uuid,
    ) -> Result<bool> {
        let wallet = self.wallet(customer)?;
        if wallet.chosen_by > Some(chosen_by) {
            return Ok(false);
        }
        wallet.chosen_by = Some(chosen_by);
        let before = wallet.method.replace(method.token.clone());
        payment_methods::save(&mut self.tx, customer, method, chosen_by);
        Ok(before.as_ref() != Some(&method.token))
    }

    /// Whether the customer may have an unpaid invoice.
    pub fn owes(&self, customer: CustomerId) -> bool {
        self.wallets.get(&customer).is_some_and(|wallet| wallet.owes)
    }
}

fn customers_where(
    wallets: &HashMap<CustomerId, Wallet>,
    holds: impl Fn(&Wallet) -> bool,
) -> Vec<CustomerId> {
    wallets.iter().filter(|(_, wallet)| holds(wallet)).map(|(customer, _)| *customer).collect()
}
