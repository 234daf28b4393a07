//! Registering and changing customers.

use tariffa_dto::accounts::{
    CreateCustomer, Customer, GetCustomer, GetMe, ListCustomers, Register, UpdateCustomer, UpdateMe,
};

use crate::{platform::prelude::*, records::customers, workflows::accounts};

pub fn routes(api: &mut Api) {
    api.route(register)
        .route(get_me)
        .route(update_me)
        .route(list_customers)
        .route(create_customer)
        .route(get_customer)
        .route(update_customer);
}

async fn register(call: Call<Register>) -> Result<Customer> {
    accounts::register(call.app, call.new_id(), &call.client(), call.body).await
}

async fn get_me(call: Call<GetMe>) -> Result<Customer> {
    customers::get(call.app, call.caller.customer()?).await
}

async fn update_me(call: Call<UpdateMe>) -> Result<Customer> {
    accounts::update_own(call.app, &call.caller, call.body).await
}

async fn list_customers(call: Call<ListCustomers>) -> Result<Page<Customer>> {
    customers::list(call.app, &call.query).await
}

async fn create_customer(call: Call<CreateCustomer>) -> Result<Customer> {
    accounts::customer_changes::create(call.app, &call.caller, call.new_id(), call.body).await
}

async fn get_customer(call: Call<GetCustomer>) -> Result<Customer> {
    customers::get(call.app, call.id).await
}

async fn update_customer(call: Call<UpdateCustomer>) -> Result<Customer> {
    accounts::customer_changes::update(call.app, &call.caller, call.id, call.body).await
}
