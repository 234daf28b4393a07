//! Coupons.

use tariffa_dto::coupons::{Coupon, CreateCoupon, GetCoupon, ListCoupons, UpdateCoupon};

use crate::{platform::prelude::*, records::coupons};

pub fn routes(api: &mut Api) {
    api.route(list_coupons).route(get_coupon).route(create_coupon).route(update_coupon);
}

async fn list_coupons(call: Call<ListCoupons>) -> Result<Page<Coupon>> {
    coupons::list(call.app, &call.query).await
}

async fn get_coupon(call: Call<GetCoupon>) -> Result<Coupon> {
    coupons::get(call.app, call.id).await
}

async fn create_coupon(call: Call<CreateCoupon>) -> Result<Coupon> {
    coupons::create(call.app, &call.caller, call.new_id(), call.body).await
}

async fn update_coupon(call: Call<UpdateCoupon>) -> Result<Coupon> {
    coupons::update(call.app, &call.caller, call.id, call.body).await
}
