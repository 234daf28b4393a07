//! A small shop with a row in every table, for tests that try every route and for the baseline.

use std::collections::BTreeMap;

use crate::{Client, Launch, Method, PASSWORD, Receiver, Server, Value, eventually, id, json, text};

/// Its clock is stopped and no work is under way, so it changes only when it is told to.
pub struct SampleShop {
    pub server: Server,
    pub admin: Client,
    /// Has one of everything that a customer can have.
    pub customer: Client,
    /// The only address that its webhook endpoint has had. The endpoint is disabled.
    pub receiver: Receiver,
    /// A record of each kind, by the name of its id's schema in the OpenAPI document.
    pub ids: BTreeMap<&'static str, String>,
}

impl SampleShop {
    pub async fn open() -> Self {
        let server = Launch::sandbox().env("TARIFFA_WEBHOOK_ALLOW", "127.0.0.1").start().await;
        server.set_clock("2027-01-01").await;
        let (admin, customer) = (server.admin().await, server.customer("customer").await);
        let ids = BTreeMap::from([("CustomerId", customer.id.clone())]);
        let mut shop = Self { server, admin, customer, receiver: Receiver::start(), ids };
        shop.set_up().await;
        let terms = json!([{ "months": 12, "monthly_fee": "20.00", "renews": true }]);
        let plain = shop.admin.package(json!({ "name": "Phone", "terms": terms })).await;
        shop.sell_hosting().await;
        shop.move_someone_in().await;
        shop.sell_prepaid().await;
        shop.bill_a_month().await;
        shop.correct_mistakes().await;
        shop.bank_in_europe().await;
        shop.connect().await;
        shop.leave_loose_ends(&plain).await;
        shop
    }

    async fn create(&mut self, kind: &'static str, path: &str, body: Value) -> Value {
        let created = self.admin.post(path, body).await.expect(201);
        self.ids.insert(kind, id(&created).into());
        created
    }

    async fn note_newest(&mut self, kind: &'static str, list: &str) {
        self.ids.insert(kind, id(&self.admin.list(list).await[0]).into());
    }

    async fn set_up(&mut self) {
        let tax = json!({ "tax": { "default_rate": "22", "prices_include_tax": true } });
        self.admin.patch("/staff/settings", tax).await.expect(200);
        let logo = self.admin.request(Method::PUT, "/staff/settings/logo");
        logo.raw("image/png", b"\x89PNG\r\n\x1a\n").await.expect(204);
        let member = json!({ "username": "colleague", "password": PASSWORD, "roles": ["sales"] });
        self.create("StaffId", "/staff/members", member).await;
        self.create("ApiKeyId", "/staff/api-keys", json!({ "name": "Spare", "scopes": ["reports"] })).await;
        let article = json!({ "category": "Billing", "question": "When do I pay?", "answer": "*Monthly*." });
        self.create("ArticleId", "/staff/help/articles", article).await;
        let endpoint = json!({ "url": self.receiver.url, "event_types": ["order.paid"] });
        self.create("WebhookEndpointId", "/staff/webhook-endpoints", endpoint).await;
        for name in ["web-1", "web-2"] {
            let space = json!({ "name": name, "space_type": "web", "size_gb": 10 });
            self.create("SpaceId", "/staff/spaces", space).await;
        }
    }

    async fn sell_hosting(&mut self) {
        let allowances = json!([{ "meter": "requests", "included": 10, "overage_price": "0.50" }]);
        let mut services = Vec::new();
        for service in [
            json!({ "name": "Web space", "kind": "hosting", "size_gb": 10 }),
            json!({ "name": "Names", "kind": "domain", "domain_names": 5 }),
            json!({ "name": "API", "kind": "api", "allowances": allowances }),
        ] {
            services.push(self.create("ServiceId", "/staff/services", service).await["id"].take());
        }
        let option = json!({ "name": "Backups", "monthly_fee": "2.50" });
        let options = json!([id(&self.create("OptionId", "/staff/options", option).await)]);
        let terms = json!([{ "months": 12, "monthly_fee": "18.00", "billing": "monthly", "renews": true }]);
        let package = json!({
            "name": "Site", "usage_billing": "prepaid", "service_ids": services, "option_ids": options,
            "terms": terms,
        });
        let package = self.create("PackageId", "/staff/packages", package).await;
        self.ids.insert("TermId", id(&package["terms"][0]).into());

        let order = json!({ "option_ids": options, "domain": "bücher.example", "spend_ceiling": "50.00" });
        let order = self.customer.order(&package, order).idempotency_key("first").await.expect(201);
        self.ids.insert("SubscriptionId", text(&order["subscription_id"]).into());
        self.note_newest("DomainId", "/staff/domains").await;
        self.note_newest("PaymentId", "/staff/payments").await;
        let top_ups = format!("/subscriptions/{}/top-ups", self.ids["SubscriptionId"]);
        self.customer
            .post(&top_ups, json!({ "amount": "1.00", "payment_method": "saved" }))
            .await
            .expect(201);

        let delivered = async || self.admin.list("/staff/webhook-deliveries?status=delivered").await.pop();
        let delivery = eventually("the sale is announced", delivered).await;
        self.ids.insert("DeliveryId", id(&delivery).into());
        let endpoint = format!("/staff/webhook-endpoints/{}", self.ids["WebhookEndpointId"]);
        self.admin.patch(&endpoint, json!({ "disabled": true })).await.expect(200);
    }

    async fn move_someone_in(&mut self) {
        for (kind, file) in [
            ("customers", "username,email\nimported,imported@example.com\n"),
            (
                "subscriptions",
                "customer,package,monthly_fee,start_date,next_billing_date\n\
                imported,Phone,13.00,2026-02-01,2027-02-01\n",
            ),
        ] {
            let import = self.admin.import(kind, file).await;
            self.ids.insert("ImportId", id(&import).into());
            assert_eq!(import["accepted"], 1, "{import}");
        }
    }

    /// Leaves an open invoice with a credit note, a draft overage bill, and a setback.
    async fn bill_a_month(&mut self) {
        let account = format!("/staff/customers/{}", self.customer.id);
        self.admin.patch(&account, json!({ "requires_overage_approval": true })).await.expect(200);
        let transfers = json!({ "payment_method": "bank_transfer" });
        self.customer.put("/me/payment-method", transfers).await.expect(200);
        let key = self.server.api_key(&["usage"]).await;
        for day in ["2027-01-02", "2027-01-03"] {
            self.server.set_clock(day).await;
            let events = ["requests", "views"].map(|meter| {
                json!({
                    "id": format!("{meter} {day}"),
                    "domain": "bücher.example",
                    "meter": meter,
                    "quantity": 9,
                })
            });
            assert_eq!(
                key.post("/usage/reports", json!({ "events": events })).await.expect(200)["accepted"],
                2
            );
        }
        let subscription = format!("/subscriptions/{}", self.ids["SubscriptionId"]);
        self.customer.patch(&subscription, json!({ "spend_ceiling": "40.00" })).await.expect(200);

        let database = &self.server.database;
        let fault = "alter table invoices add constraint sample_fault check (total = 20.5) not valid";
        database.execute(fault).await;
        self.server.set_clock("2027-02-01").await;
        database.execute("alter table invoices drop constraint sample_fault").await;
        self.note_newest("OverageBillId", "/staff/overage-bills").await;
        self.note_newest("InvoiceId", "/staff/invoices?status=open").await;
        let credit = json!({ "reason": "An outage.", "lines": [{ "index": 0, "amount": "3.00" }] });
        let path = format!("/staff/invoices/{}/credit-notes", self.ids["InvoiceId"]);
        self.create("CreditNoteId", &path, credit).await;
    }

    /// A reversal, a write-off, a reference that has changed, and a changed tax rate.
    async fn correct_mistakes(&mut self) {
        let (admin, reason) = (&self.admin, json!({ "reason": "A sample mistake." }));
        let careless = self.server.customer("careless").await;
        let invoice = json!({
            "customer_id": careless.id,
            "lines": [{ "description": "Visit", "unit_price": "8.00" }],
        });
        let invoice = admin.post("/staff/invoices", invoice).await.expect(201);
        let payments = format!("/staff/customers/{}/payments", careless.id);
        let payment = admin.post(&payments, json!({ "amount": "80.00" })).await.expect(201);
        admin.post(&format!("/staff/payments/{}/reversals", id(&payment)), reason.clone()).await.expect(201);
        admin.post(&format!("/staff/invoices/{}/write-off", id(&invoice)), reason).await.expect(200);
        let subscription = format!("/staff/subscriptions/{}", self.ids["SubscriptionId"]);
        for reference in ["line 1", "line 7"] {
            admin.patch(&subscription, json!({ "reference": reference })).await.expect(200);
        }
        let package = format!("/staff/packages/{}", self.ids["PackageId"]);
        admin.patch(&package, json!({ "tax_rate": "10" })).await.expect(200);
    }

    /// A coupon, top-ups, a combined invoice, and changes of plan: one made and one scheduled.
    async fn sell_prepaid(&mut self) {
        let tiers = json!([{ "up_to": 10, "unit_price": "0.20" }, { "unit_price": "0.10" }]);
        let service =
            json!({ "kind": "api", "allowances": [{ "meter": "requests", "included": 0, "tiers": tiers }] });
        let package = json!({
            "name": "Prepaid",
            "service_ids": [id(&self.admin.service(service).await)],
            "terms": [{ "months": 12, "term_fee": "100.00", "setup_fee": "5.00", "trial_days": 1 }],
            "usage_billing": "prepaid",
            "max_quantity": 3,
        });
        let (package, buyer) = (self.admin.package(package).await, self.server.customer("prepaid").await);
        self.create("CouponId", "/staff/coupons", json!({ "code": "SAMPLE", "percent_off": 10 })).await;
        self.admin.patch("/staff/settings", json!({ "combine_invoices": true })).await.expect(200);
        let order = buyer.buy(&package, json!({ "coupon": "SAMPLE" })).await;
        let path = format!("/subscriptions/{}", text(&order["subscription_id"]));
        let second = json!({
            "name": "Second line", "terms": [{ "months": 12, "monthly_fee": "4.00", "trial_days": 1 }],
        });
        buyer.buy(&self.admin.package(second).await, json!({})).await;
        buyer
            .post(&format!("{path}/top-ups"), json!({ "amount": "10.00", "payment_method": "saved" }))
            .await
            .expect(201);
        buyer
            .put(&format!("{path}/auto-top-up"), json!({ "below": 2, "amount": 5, "monthly_cap": 20 }))
            .await
            .expect(200);
        self.server.set_clock("2027-01-02").await;
        self.admin.patch("/staff/settings", json!({ "combine_invoices": false })).await.expect(200);

        let more = json!({
            "package_id": id(&package), "term_id": id(&package["terms"][0]), "quantity": 2, "when": "now",
        });
        buyer.post(&format!("{path}/changes"), more).await.expect(201);
        let less = json!({
            "package_id": self.ids["PackageId"], "term_id": self.ids["TermId"], "option_ids": [],
            "when": "period_end",
        });
        let path = format!("/subscriptions/{}/changes", self.ids["SubscriptionId"]);
        self.ids.insert("PlanChangeId", id(&self.customer.post(&path, less).await.expect(201)).into());
    }

    /// A rate, a check of a VAT number, a mandate, a batch, and a matched and a waiting bank entry.
    async fn bank_in_europe(&mut self) {
        let address = |country| {
            json!({
                "line1": "1 Sample Street", "postal_code": "00000", "city": "Sampletown", "country": country,
            })
        };
        let seller = json!({
            "name": "Tariffa", "address": address("Italy"), "tax_id": "IT00000000000",
            "iban": "DE89370400440532013000", "creditor_id": "DE98ZZZ09999999999",
        });
        let tax = json!({ "default_rate": "22", "prices_include_tax": true, "by_country": true });
        self.admin.patch("/staff/settings", json!({ "seller": seller, "tax": tax })).await.expect(200);
        self.create("TaxRateId", "/staff/tax-rates", json!({ "country_code": "FR", "rate": "20" })).await;
        let business = self.server.customer("business").await;
        self.ids.insert("business", business.id.clone());
        let profile = json!({
            "kind": "organisation", "legal_name": "Sample SARL", "head_office_address": address("France"),
            "tax_id": "FR00000000000",
        });
        business.patch("/me", json!({ "profile": profile })).await.expect(200);
        let asked =
            async || Some(business.read("/me").await).filter(|me| me["tax_id_check"] == "unavailable");
        eventually("VIES has been tried", asked).await;
        self.server.database.execute("delete from jobs where kind = 'check_vat_number'").await;
        let account = json!({ "iban": "FR14 2004 1010 0505 0001 3M02 606", "holder": "Sample SARL" });
        business.put("/me/mandate", account).await.expect(200);
        let invoice = json!({
            "customer_id": business.id, "lines": [{ "description": "Visit", "unit_price": "12.00" }],
        });
        self.admin.post("/staff/invoices", invoice).await.expect(201);
        let batch = self.create("DebitBatchId", "/staff/debit-batches", json!({})).await;
        let statement = format!(
            "date,amount,text\n2027-02-01,12.00,{}\n2027-02-01,7.00,Thanks\n",
            text(&batch["reference"])
        );
        assert_eq!(self.admin.import("statement", statement).await["accepted"], 2);
        self.note_newest("BankEntryId", "/staff/bank-entries?status=unmatched").await;
    }

    /// A subscriber with a past session, a rated call and one that waits. No session is open, so nothing is
    /// ever sent to the router.
    async fn connect(&mut self) {
        let rates = json!([{ "prefix": "44", "price_per_minute": "0.02", "group": "United Kingdom" }]);
        let deck =
            self.create("RateDeckId", "/staff/rate-decks", json!({ "name": "Retail", "rates": rates })).await;
        self.ids.insert("RateVersionId", id(&deck["versions"][0]).into());
        let router =
            json!({ "name": "Core", "address": "127.0.0.1", "nas": "core", "secret": "sample secret" });
        self.create("RouterId", "/staff/routers", router).await;
        let services = [
            self.admin
                .service(json!({ "name": "Line", "kind": "fixed_phone", "rate_deck_id": id(&deck) }))
                .await,
            self.admin
                .service(json!({ "name": "Fibre", "kind": "fixed_internet", "download_kbps": 50_000 }))
                .await,
        ];
        let package =
            self.admin.package(json!({ "name": "Home", "service_ids": services.each_ref().map(id) })).await;
        let order = self.server.customer("subscriber").await.buy(&package, json!({})).await;
        let path = format!("/staff/subscriptions/{}", text(&order["subscription_id"]));
        self.admin
            .patch(&path, json!({ "reference": "home", "network_password": "sample" }))
            .await
            .expect(200);
        let (key, value) =
            (self.server.api_key(&["usage", "radius"]).await, |it: &str| json!({ "value": [it] }));
        let stop = json!({
            "Acct-Status-Type": value("Stop"), "User-Name": value("home"), "NAS-Identifier": value("elsewhere"),
            "Acct-Session-Id": value("1"), "Acct-Input-Octets": value("1234567"),
        });
        key.post("/radius/accounting", stop).await.expect(204);
        let calls = ["+442079460000", "+12025550143"]
            .map(|number| json!({ "id": number, "reference": "home", "destination": number, "seconds": 61 }));
        key.post("/usage/calls", json!({ "calls": calls })).await.expect(200);
        self.note_newest("NetworkSessionId", "/staff/network-sessions").await;
        self.note_newest("WaitingCallId", "/staff/waiting-calls").await;
    }

    /// A waiting order, an alert, credit, a refund, a reset link and a job that gave up.
    async fn leave_loose_ends(&mut self, package: &Value) {
        let waiting = self.customer.order(package, json!({ "payment_method": null })).await.expect(201);
        self.ids.insert("OrderId", id(&waiting).into());

        let debtor = self.server.customer("debtor").await;
        for _ in 0..3 {
            debtor.order(package, json!({ "payment_method": "sandbox_decline" })).await.expect(201);
        }

        let order = self.server.customer("refunded").await.buy(package, json!({})).await;
        let credit = format!("/staff/invoices/{}/credit-notes", text(&order["invoice_id"]));
        self.admin.post(&credit, json!({ "reason": "Sold in error." })).await.expect(201);
        let refunds = format!("/staff/payments/{}/refunds", id(&self.admin.list("/staff/payments").await[0]));
        self.admin.post(&refunds, json!({ "amount": "40.00" })).await.expect(201);

        let reset = json!({ "email": "imported@example.com" });
        self.server.guest().post("/password-resets", reset).await.expect(202);
        let pool = self.server.pool();
        let idle = async || {
            let jobs = sqlx::query("select from jobs where run_at is not null").fetch_all(pool).await;
            jobs.expect("the jobs").is_empty().then_some(())
        };
        eventually("no job is left", idle).await;
        // The server would prune those of the disabled endpoint at a time of its own.
        self.server.database.execute("delete from jobs").await;
        // In SQL, because a mail fails only where there is a mail server.
        let give_up = "insert into jobs (kind, subject_id, run_at, last_error)
            select 'send_mail', id, null, 'Refused' from mails order by id limit 1 returning id::text";
        self.ids.insert("JobId", sqlx::query_scalar(give_up).fetch_one(pool).await.expect("a job"));
    }
}
