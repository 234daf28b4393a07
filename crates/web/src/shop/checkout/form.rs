//! What Buy needs beyond the choice: billing details, a domain, a spend ceiling and a way to pay.

use std::sync::Arc;

use tariffa_domain::agreement::domain_allowance;
use tariffa_dto::{
    accounts::{AccountChange, Customer, Profile, UpdateMe},
    catalog::Package,
    orders::NewOrder,
    payments::PaymentMethod,
};
use tariffa_web::{client::outcome_unknown, prelude::*, views::ProfileFields};

use super::{
    attempt::Attempt,
    coupon::CouponForm,
    offer::{CheckoutContext, Offer},
    payment,
    replacement::Replacement,
};
use crate::{account::paying, shop::packages::is_metered};

const PRICE_CHANGED: &str =
    "The price has just changed, and you have not been charged. Check the new total, then choose Buy again.";

#[derive(Clone, Copy)]
pub struct Fields {
    form: Form,
    /// Made on first need, from the profile as it then was.
    profile: StoredValue<Option<ProfileFields>>,
    required_domain: Field<Link>,
    optional_domain: Field<Option<Link>>,
    ceiling: Field<Option<Amount>>,
    method: Field<PaymentMethod>,
    save_card: Field<bool>,
    pub coupon: CouponForm,
    pub replacement: Replacement,
}

fn is_api_plan(package: &Package) -> bool {
    package.services.iter().any(|service| service.kind == ServiceKind::Api)
}

impl Fields {
    pub fn new() -> Self {
        let form = Form::new();
        Self {
            form,
            profile: StoredValue::new(None),
            required_domain: form.field("/domain"),
            optional_domain: form.field("/domain"),
            ceiling: form.field("/spend_ceiling"),
            method: form.field("/payment_method"),
            save_card: form.field("/save_card"),
            coupon: CouponForm::new(),
            replacement: Replacement::new(form),
        }
    }

    pub fn view(
        self,
        checkout: &Arc<CheckoutContext>,
        customer: &Customer,
        offer: Loaded<Offer>,
        attempt: RwSignal<Option<Attempt>>,
    ) -> AnyView {
        let profile = self.profile_fields(customer);
        let billing = profile.map_or_else(|| billed_to(customer), ProfileFields::view);
        self.replacement.suggest(checkout);
        self.prefill_from_replaced_order(checkout);
        let (replacement, service) =
            (self.replacement.view(checkout), self.service_fields(&checkout.package));
        let payment = {
            let (checkout, customer) = (checkout.clone(), customer.clone());
            move || {
                let due = checkout.due(self.replacement.order(&checkout));
                untrack(|| payment::view(self.method, self.save_card, &checkout, &customer, due))
            }
        };
        let checkout = checkout.clone();
        let submit = move || self.buy(&checkout, profile, offer, attempt);
        view! {
            <Card>
                <FormView form=self.form label="Buy" class="wide" submit>
                    {replacement}<h2>"Billing details"</h2>{billing}{service}{payment}
                </FormView>
            </Card>
        }
        .into_any()
    }

    /// What was typed for the order that this one repeats need not be typed again.
    fn prefill_from_replaced_order(self, checkout: &CheckoutContext) {
        let Some(order) =
            self.replacement.order(checkout).filter(|order| order.package_id == checkout.package.id)
        else {
            return;
        };
        let typed = [self.required_domain.text(), self.optional_domain.text(), self.ceiling.text()];
        if typed.iter().all(String::is_empty) {
            let name = order.domain.clone().filter(|_| !order.domain_taken).to_text();
            if is_api_plan(&checkout.package) {
                self.required_domain.set_text(name);
            } else {
                self.optional_domain.set_text(name);
            }
            self.ceiling.set_text(order.spend_ceiling.map(|ceiling| ceiling.to_string()).to_text());
        }
    }

    fn profile_fields(self, customer: &Customer) -> Option<ProfileFields> {
        if customer.profile.as_ref().and_then(Profile::invoice_address).is_some() {
            return None;
        }
        let make = || ProfileFields::new(self.form, customer.profile.as_ref()).requiring_address();
        self.profile.set_value(Some(self.profile.get_value().unwrap_or_else(make)));
        self.profile.get_value()
    }

    fn service_fields(self, package: &Package) -> Option<AnyView> {
        let names =
            domain_allowance(package.services.iter().map(|service| (service.kind, service.domain_names)));
        let (field, hint): (RawField, _) = if is_api_plan(package) {
            (self.required_domain.into(), "This plan works for requests from one domain.")
        } else {
            (self.optional_domain.into(), "You can also add domains later.")
        };
        let domain =
            (names > 0).then(|| view! { <Input field label="Domain" placeholder="example.com" hint /> });
        let ceiling = is_metered(package).then(|| {
            if package.spend_ceiling_locked {
                paying::locked_ceiling(package.default_spend_ceiling)
            } else {
                paying::ceiling_input(self.ceiling, package.default_spend_ceiling)
            }
        });
        (domain.is_some() || ceiling.is_some())
            .then(|| view! { <h2>"Your service"</h2>{domain}{ceiling} }.into_any())
    }

    fn buy(
        self,
        checkout: &CheckoutContext,
        profile: Option<ProfileFields>,
        offer: Loaded<Offer>,
        attempt: RwSignal<Option<Attempt>>,
    ) -> Option<Task> {
        if self.coupon.is_pending() {
            self.form.reject("Your coupon is not applied yet. Apply it, or clear its box.");
            return None;
        }
        let replaced = self.replacement.order(checkout);
        let paid_by_credit = checkout.quote.due_now.is_positive() && checkout.due(replaced).is_zero();
        let order = NewOrder {
            package_id: checkout.choice.package_id,
            term_id: checkout.choice.term_id,
            option_ids: checkout.choice.option_ids.clone(),
            start_date: checkout.choice.start_date,
            payment_method: self.method.value().filter(|_| !paid_by_credit),
            expected_total: Some(checkout.quote.total),
            expected_charge: Some(checkout.due(replaced)),
            spend_ceiling: self.ceiling.value()?.filter(|_| !checkout.package.spend_ceiling_locked),
            domain: self.required_domain.value().or(self.optional_domain.value()?),
            replaces_order_id: replaced.map(|order| order.id),
            quantity: checkout.choice.quantity,
            coupon: checkout.choice.coupon.clone(),
            save_card: self.save_card.value(),
        };
        let profile = profile.and_then(ProfileFields::value);
        Some(Task::new(async move {
            if profile.is_some() {
                api(UpdateMe).body(&AccountChange { profile, ..AccountChange::default() }).send().await?;
            }
            let Err(problem) = Attempt::new(order).send().await else { return Ok(()) };
            let about_the_choice = |pointer: &str| {
                pointer.contains("_id") || ["/start_date", "/quantity", "/coupon"].contains(&pointer)
            };
            if outcome_unknown(&problem) {
                attempt.try_set(Attempt::unanswered());
            } else if problem.code == "total_changed" {
                self.form.reject(PRICE_CHANGED);
                offer.reload();
            } else if problem.code == "charge_changed" {
                self.form.reject(paying::CHARGE_CHANGED);
                offer.reload();
            } else {
                if problem.status == 404
                    || problem.errors.iter().any(|error| about_the_choice(&error.pointer))
                {
                    offer.reload();
                }
                return Err(problem);
            }
            Ok(())
        }))
    }
}

fn billed_to(customer: &Customer) -> AnyView {
    let address = customer.profile.as_ref().and_then(Profile::invoice_address);
    view! {
        <div class="row spread">
            {two_lines(
                customer.name.clone(),
                address.map(|address| address.lines().join(", ")).unwrap_or_default(),
            )}
            <a href="/account/profile?next=/confirm">"Edit"</a>
        </div>
    }
    .into_any()
}
