//! Mail and webhook deliveries.

use crate::{events::EventType, prelude::*};

wire_enum!(MailStatus {
    /// No SMTP server is set, so it stays in the outbox.
    Unsent = "unsent" "Not sent: no mail server",
    Queued = "queued" "Queued",
    Sent = "sent" "Sent",
    Failed = "failed" "Failed",
});

wire_enum!(DeliveryStatus {
    Pending = "pending" "Pending",
    Delivered = "delivered" "Delivered",
    Failed = "failed" "Failed",
});

requests! {
    pub struct NewWebhookEndpoint {
        pub url: Link,
        pub description: Option<Name>,
        /// Empty for every type.
        #[serde(default)]
        pub event_types: Vec<EventType>,
    }

    #[derive(Default)]
    pub struct WebhookEndpointChange {
        pub url: Option<Link>,
        pub description: Option<Name>,
        pub event_types: Option<Vec<EventType>>,
        /// Events for a disabled endpoint are kept as failed deliveries, which can be replayed.
        pub disabled: Option<bool>,
    }

    #[derive(Default)]
    pub struct SecretRotation {
        /// How long the old secret signs too: 0 to 168, and 24 unless given.
        #[cfg_attr(feature = "openapi", schema(maximum = 168, examples(24)))]
        pub overlap_hours: Option<u32>,
    }
}

answers! {
    pub struct Mail {
        pub id: MailId,
        pub customer_id: CustomerId,
        pub recipient: String,
        pub subject: String,
        /// Plain text. A password reset link is shown only in a sandbox.
        pub body: String,
        /// The attached invoice.
        pub invoice_id: Option<InvoiceId>,
        /// The attached credit note.
        pub credit_note_id: Option<CreditNoteId>,
        /// The order whose pro-forma invoice is attached.
        pub order_id: Option<OrderId>,
        pub status: MailStatus,
        pub created_at: Timestamp,
    }

    pub struct RetriedMail {
        /// How many were queued again.
        pub mails: i64,
    }

    pub struct WebhookEndpoint {
        pub id: WebhookEndpointId,
        pub url: String,
        pub description: Option<String>,
        pub event_types: Vec<EventType>,
        /// For verifying signatures, as Standard Webhooks has it.
        pub secret: String,
        /// Until when the secret before it signs too, by the real clock. Null outside an overlap.
        pub previous_secret_expires_at: Option<Timestamp>,
        pub disabled: bool,
        pub created_at: Timestamp,
    }

    pub struct Delivery {
        pub id: DeliveryId,
        pub endpoint_id: WebhookEndpointId,
        pub url: String,
        pub event_id: EventId,
        pub event_type: EventType,
        pub status: DeliveryStatus,
        pub attempts: i32,
        pub last_error: Option<String>,
        pub last_attempt_at: Option<Timestamp>,
        pub created_at: Timestamp,
    }

    pub struct Replayed {
        pub deliveries: i64,
    }
}

list_queries! {
    pub struct MailQuery {
        pub customer_id: Option<CustomerId>,
    }

    pub struct DeliveryQuery {
        pub endpoint_id: Option<WebhookEndpointId>,
        pub status: Option<DeliveryStatus>,
    }
}

endpoints! { "Mail"
    /// Read the outbox
    ListMail: Get "/staff/mail" for SUPPORT, Query<MailQuery> => 200 [Page<Mail>];
    /// Retry all failed mail
    /// Mail that was given up, or waits over a minute for its next try, goes now. Dismissed mail does not.
    RetryFailedMail: Post "/staff/mail/retry" for FINANCE, => 200 [RetriedMail];
}

endpoints! { "Webhooks"
    /// List webhook endpoints
    ListWebhookEndpoints: Get "/staff/webhook-endpoints" for ADMIN,
        Query<PageQuery> => 200 [Page<WebhookEndpoint>];
    /// Add a webhook endpoint
    /// Internal addresses are refused unless the server allows them.
    CreateWebhookEndpoint: Post "/staff/webhook-endpoints" for ADMIN,
        Body<NewWebhookEndpoint> => 201 [WebhookEndpoint];
    /// Change or disable a webhook endpoint
    UpdateWebhookEndpoint: Patch "/staff/webhook-endpoints/{id}" for ADMIN,
        Id<WebhookEndpointId> Body<WebhookEndpointChange> => 200 [WebhookEndpoint];
    /// Rotate a webhook endpoint's secret
    /// During the overlap, deliveries carry a signature of each secret, and only a rotation without an
    /// overlap is allowed.
    RotateWebhookSecret: Post "/staff/webhook-endpoints/{id}/rotate-secret" for ADMIN,
        Id<WebhookEndpointId> Body<SecretRotation> => 200 [WebhookEndpoint];
    /// Delete a webhook endpoint and its delivery log
    DeleteWebhookEndpoint: Delete "/staff/webhook-endpoints/{id}" for ADMIN, Id<WebhookEndpointId> => 204;
    /// Replay all of an endpoint's failed deliveries
    ReplayFailedDeliveries: Post "/staff/webhook-endpoints/{id}/replay" for ADMIN,
        Id<WebhookEndpointId> => 200 [Replayed];
    /// Read the delivery log
    ListDeliveries: Get "/staff/webhook-deliveries" for ADMIN, Query<DeliveryQuery> => 200 [Page<Delivery>];
    /// Deliver an event again
    ReplayDelivery: Post "/staff/webhook-deliveries/{id}/replay" for ADMIN, Id<DeliveryId> => 200 [Delivery];
}
