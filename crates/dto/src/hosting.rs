//! Domains and hosting spaces.

use crate::prelude::*;

wire_enum!(SpaceStatus {
    Free = "free" "Free",
    /// Kept for an unpaid order.
    Held = "held" "Held for an order",
    Assigned = "assigned" "In use",
    /// Its subscription ended; it is free again once it is confirmed wiped.
    Wiping = "wiping" "To be wiped",
    Retired = "retired" "Retired",
});

requests! {
    pub struct NewDomain {
        /// Case, a trailing dot, Unicode spelling and a pasted URL make no difference.
        #[cfg_attr(feature = "openapi", schema(examples("example.com")))]
        pub name: Link,
    }

    pub struct NewSpace {
        /// Unique: your own name for it, such as `web-01/site-17`.
        pub name: Name,
        pub space_type: SpaceType,
        #[cfg_attr(feature = "openapi", schema(minimum = 1, examples(10)))]
        pub size_gb: i32,
    }

    /// Only a free or retired space can change its type, size or retirement.
    #[derive(Default)]
    pub struct SpaceChange {
        pub name: Option<Name>,
        pub space_type: Option<SpaceType>,
        pub size_gb: Option<i32>,
        pub retired: Option<bool>,
    }
}

answers! {
    pub struct Domain {
        pub id: DomainId,
        /// In ASCII, as DNS has it.
        pub name: String,
        /// In Unicode, as people read it.
        pub display_name: String,
        pub customer_id: CustomerId,
        pub username: String,
        /// Null while an unpaid order holds the name.
        pub subscription_id: Option<SubscriptionId>,
        /// Its subscription is suspended.
        pub blocked: bool,
        /// Of all the names that it has had, and of the times that the customer had this name before.
        #[serde(deserialize_with = "unbounded")]
        pub views: Quantity,
        pub created_at: Timestamp,
    }

    pub struct Space {
        pub id: SpaceId,
        pub name: String,
        pub space_type: SpaceType,
        pub size_gb: i32,
        pub status: SpaceStatus,
        /// Its subscription is suspended.
        pub blocked: bool,
        pub customer_id: Option<CustomerId>,
        pub username: Option<String>,
        pub order_id: Option<OrderId>,
        pub subscription_id: Option<SubscriptionId>,
    }
}

list_queries! {
    pub struct OwnHostingQuery {
        pub subscription_id: Option<SubscriptionId>,
    }

    pub struct DomainQuery {
        pub customer_id: Option<CustomerId>,
        pub subscription_id: Option<SubscriptionId>,
        /// The beginning of a name.
        pub search: Option<Name>,
    }

    pub struct SpaceQuery {
        pub status: Option<SpaceStatus>,
        pub customer_id: Option<CustomerId>,
        pub subscription_id: Option<SubscriptionId>,
    }
}

endpoints! { "Hosting"
    /// List your domains
    ListDomains: Get "/domains" for CUSTOMER, Query<OwnHostingQuery> => 200 [Page<Domain>];
    /// Add a domain to one of your subscriptions
    /// A 409 if the name is taken or the allowance is used up.
    AddDomain: Post "/subscriptions/{id}/domains" for CUSTOMER,
        Id<SubscriptionId> Body<NewDomain> => 201 [Domain];
    /// Correct the name of one of your domains
    /// It keeps its id and its views. A 409 if the name is taken.
    UpdateDomain: Patch "/domains/{id}" for CUSTOMER, Id<DomainId> Body<NewDomain> => 200 [Domain];
    /// Remove one of your domains
    RemoveDomain: Delete "/domains/{id}" for CUSTOMER, Id<DomainId> => 204;
    /// List your hosting spaces
    ListSpaces: Get "/spaces" for CUSTOMER, Query<OwnHostingQuery> => 200 [Page<Space>];
    /// Find domains
    StaffListDomains: Get "/staff/domains" for PROVISIONING, Query<DomainQuery> => 200 [Page<Domain>];
    /// Add a domain to a subscription
    StaffAddDomain: Post "/staff/subscriptions/{id}/domains" for ADMIN,
        Id<SubscriptionId> Body<NewDomain> => 201 [Domain];
    /// Correct a domain's name
    /// It keeps its id and its views.
    StaffUpdateDomain: Patch "/staff/domains/{id}" for ADMIN, Id<DomainId> Body<NewDomain> => 200 [Domain];
    /// Remove a domain
    StaffRemoveDomain: Delete "/staff/domains/{id}" for ADMIN, Id<DomainId> => 204;
    /// List the pool of hosting spaces
    StaffListSpaces: Get "/staff/spaces" for PROVISIONING, Query<SpaceQuery> => 200 [Page<Space>];
    /// Add a space to the pool
    CreateSpace: Post "/staff/spaces" for ADMIN, Body<NewSpace> => 201 [Space];
    /// Change or retire a space
    UpdateSpace: Patch "/staff/spaces/{id}" for ADMIN, Id<SpaceId> Body<SpaceChange> => 200 [Space];
    /// Confirm that a space was wiped
    /// Only then can it be sold again.
    ConfirmSpaceWiped: Post "/staff/spaces/{id}/wiped" for ADMIN_PROVISIONING, Id<SpaceId> => 200 [Space];
}
