//! Coupons.

use crate::prelude::*;

requests! {
    pub struct NewCoupon {
        /// Buyers may type it in any case and with any spaces.
        pub code: Name,
        /// Give this or `amount_off`.
        pub percent_off: Option<Percent>,
        /// Off each month's package and option fees.
        pub amount_off: Option<Amount>,
        /// Months of service after any trial; the first term unless given.
        pub months: Option<Months>,
        /// Every package unless given.
        pub package_ids: Option<Vec<PackageId>>,
        pub max_redemptions: Option<u32>,
        /// The last day on which it can be used.
        #[serde(default, deserialize_with = "plausible_date")]
        pub expires_on: Option<Date>,
    }

    /// What a coupon takes off never changes: retire it, and make another.
    #[derive(Default)]
    pub struct CouponChange {
        #[serde(default, deserialize_with = "nullable", skip_serializing_if = "Option::is_none")]
        pub max_redemptions: Option<Option<u32>>,
        #[serde(default, deserialize_with = "nullable_date", skip_serializing_if = "Option::is_none")]
        pub expires_on: Option<Option<Date>>,
        pub retired: Option<bool>,
    }
}

answers! {
    pub struct Coupon {
        pub id: CouponId,
        pub code: String,
        pub percent_off: Option<Percent>,
        pub amount_off: Option<Money>,
        /// Null for the first term.
        pub months: Option<Months>,
        /// Empty for every package.
        pub package_ids: Vec<PackageId>,
        pub max_redemptions: Option<i32>,
        /// By paid orders, and by unpaid ones that still hold it.
        pub redemptions: i32,
        pub expires_on: Option<Date>,
        pub retired: bool,
        pub created_at: Timestamp,
    }
}

endpoints! { "Coupons"
    /// List coupons
    ListCoupons: Get "/staff/coupons" for STAFF, Query<PageQuery> => 200 [Page<Coupon>];
    /// Read a coupon
    GetCoupon: Get "/staff/coupons/{id}" for STAFF, Id<CouponId> => 200 [Coupon];
    /// Create a coupon
    CreateCoupon: Post "/staff/coupons" for PRICING, Body<NewCoupon> => 201 [Coupon];
    /// Limit or retire a coupon
    /// Subscriptions that have its discount keep it.
    UpdateCoupon: Patch "/staff/coupons/{id}" for PRICING, Id<CouponId> Body<CouponChange> => 200 [Coupon];
}
