use tariffa_e2e::{Client, PASSWORD, Server, Value, assert_says, id, json};

use super::import;

const CUSTOMERS: &str = "Username,E-mail,First name,Last name,Company,Address,City,Country,Phone
ada,ada@example.com,Ada,Sample,,1 Sample Street,Milan,Italy,0039 02 1234 5678
,office@example.com,,,Sample Ltd,2 Sample Street,Rome,Italy,
";

pub async fn shop() -> (Server, Client) {
    let server = Server::sandbox().await;
    server.set_clock("2027-03-10").await;
    import(&server, "customers", CUSTOMERS, &[]).await.succeeded();
    let admin = server.admin().await;
    let option = admin.option("Voicemail", "3.00").await;
    let terms = json!([
        { "months": 12, "monthly_fee": "20.00", "billing": "monthly", "renews": true },
        { "months": 24, "monthly_fee": "15.00" },
    ]);
    admin.package(json!({ "name": "Fibre", "terms": terms, "option_ids": [id(&option)] })).await;
    (server, admin)
}

pub fn fields(items: &[Value], names: &[&str]) -> Vec<String> {
    let text =
        |item: &Value| names.iter().map(|name| item[name].as_str().unwrap()).collect::<Vec<_>>().join(" ");
    items.iter().rev().map(text).collect()
}

#[tokio::test]
async fn customers_are_imported_once_and_set_their_own_password() {
    let (server, admin) = shop().await;
    let more = format!(
        "{CUSTOMERS}other,ADA@example.com\nnew,new@example.com\nnew,newer@example.com\n\
        half,half@example.com,Half\n"
    );
    for flags in [&["--dry-run"][..], &[]] {
        let printed = import(&server, "customers", &more, flags).await.failed();
        assert_says(
            &printed,
            &[
                "1 accepted, 2 duplicates, 3 rejected",
                "line 4: That email",
                "line 6: That username",
                "line 7: last_name",
            ],
        );
    }
    let customers = admin.list("/staff/customers").await;
    assert_eq!(
        fields(&customers, &["username", "name"]),
        ["ada Ada Sample", "office@example.com Sample Ltd", "new new"]
    );
    assert_eq!(customers[2]["profile"]["phone"], "+390212345678");
    assert_eq!(admin.list("/staff/mail").await.len(), 0);

    server.guest().post("/sessions", json!({ "username": "ada", "password": PASSWORD })).await.expect(401);
    server.guest().post("/password-resets", json!({ "email": "ada@example.com" })).await.expect(202);
    let mail = admin.list("/staff/mail").await.remove(0);
    let token = mail["body"].as_str().unwrap().split_once('#').unwrap().1.lines().next().unwrap();
    server
        .guest()
        .post("/password-resets/confirm", json!({ "token": token, "password": PASSWORD }))
        .await
        .expect(204);
    assert_eq!(server.guest().log_in("ada").await.read("/me").await["name"], "Ada Sample");
}

#[tokio::test]
async fn subscriptions_keep_their_price_and_date_and_are_neither_charged_nor_provisioned() {
    let (server, admin) = shop().await;
    let file = "customer;package;months;monthly fee;options;start date;next billing date;reference
ada;fibre;12;17,50;Voicemail=1,00;31/05/2024;31/03/2027;line-1
office@example.com;Fibre;24;;;15/04/2025;15/04/2027;
";
    import(&server, "subscriptions", file, &["--dry-run"]).await.succeeded();
    assert_eq!(admin.list("/staff/subscriptions").await.len(), 0);
    assert_says(&import(&server, "subscriptions", file, &[]).await.succeeded(), &["2 accepted"]);
    assert_says(
        &import(&server, "subscriptions", file, &[]).await.succeeded(),
        &["0 accepted, 2 duplicates"],
    );

    server.set_clock("2027-03-30").await;
    let subscriptions = admin.list("/staff/subscriptions").await;
    assert_eq!(fields(&subscriptions, &["status", "ends_on"]), ["active 2027-05-31", "active 2027-04-15"]);
    for list in ["/staff/invoices", "/staff/events", "/staff/mail", "/sandbox/charges"] {
        assert_eq!(admin.list(list).await.len(), 0, "{list}");
    }

    server.set_clock("2027-06-01").await;
    let invoices = fields(&admin.list("/staff/invoices").await, &["issued_on", "total"]);
    assert_eq!(invoices, ["2027-03-31 18.50", "2027-04-30 18.50", "2027-05-31 18.50"]);
    let subscriptions = admin.list("/staff/subscriptions").await;
    assert_eq!(fields(&subscriptions, &["status", "ends_on"]), ["active 2028-05-31", "ended 2027-04-15"]);
    server.verify().await;
}

#[tokio::test]
async fn a_refused_subscription_leaves_nothing_behind_and_can_be_corrected() {
    let (server, admin) = shop().await;
    let space = admin.service(json!({ "kind": "hosting", "size_gb": 10, "space_type": "web" })).await;
    let names = admin.service(json!({ "kind": "domain", "domain_names": 2 })).await;
    admin.package(json!({ "name": "Hosting", "service_ids": [id(&space), id(&names)] })).await;
    let file = "customer,package,months,start_date,next_billing_date,domains,spaces
nobody,Fibre,12,2027-01-01,2027-04-01
ada,Copper,12,2027-01-01,2027-04-01
ada,Fibre,,2027-01-01,2027-04-01
ada,Fibre,12,2027-01-01,2027-03-01
ada,Hosting,,2027-01-01,2028-01-01,A.example|b.example,web-1
";
    let printed = import(&server, "subscriptions", file, &[]).await.failed();
    let causes = [
        "line 2: customer",
        "line 3: package",
        "several terms",
        "before today",
        "line 6: spaces",
        "5 rejected",
    ];
    assert_says(&printed, &causes);
    assert_eq!(
        (admin.list("/staff/subscriptions").await.len(), admin.list("/staff/domains").await.len()),
        (0, 0)
    );

    admin
        .post("/staff/spaces", json!({ "name": "web-1", "space_type": "web", "size_gb": 10 }))
        .await
        .expect(201);
    assert_says(&import(&server, "subscriptions", file, &[]).await.failed(), &["1 accepted"]);
    assert_eq!(fields(&admin.list("/staff/domains").await, &["name"]), ["a.example", "b.example"]);
    assert_eq!(fields(&admin.list("/staff/spaces").await, &["status", "username"]), ["assigned ada"]);
    assert_eq!(admin.list("/staff/events").await.len(), 0);
    server.verify().await;
}

#[tokio::test]
async fn an_options_fee_follows_the_decimal_mark_like_any_number() {
    let (server, admin) = shop().await;
    let file = |day: u8, fee: &str, option_fee: &str| {
        format!(
            "customer;package;months;monthly_fee;options;start_date;next_billing_date\n\
             ada;Fibre;12;{fee};Voicemail={option_fee};2027-01-{day};2027-03-{day}\n"
        )
    };
    let refusal = import(&server, "subscriptions", file(11, "20", "1,000"), &[]).await.failed_in_one_line();
    assert_says(&refusal, &["Line 2", "1,000", "--decimal-mark"]);
    for (file, flags) in [
        (file(11, "20", "1,000"), &["--decimal-mark", "point"][..]),
        (file(12, "20", "1,000"), &["--decimal-mark", "comma"]),
        (file(13, "17.50", "1,000"), &[]),
        (file(14, "17,50", " 1.000 €"), &[]),
        (file(15, "2.000", "1.234,50"), &[]),
    ] {
        import(&server, "subscriptions", file, flags).await.succeeded();
    }
    server.set_clock("2027-03-16").await;
    let totals = fields(&admin.list("/staff/invoices").await, &["total"]);
    assert_eq!(totals, ["1020.00", "21.00", "1017.50", "1017.50", "3234.50"]);
}

#[tokio::test]
async fn an_imported_subscription_has_its_packages_ceiling_unless_the_file_gives_one() {
    let (server, admin) = shop().await;
    admin
        .package(json!({ "name": "Capped", "default_spend_ceiling": "30.00", "spend_ceiling_locked": true }))
        .await;
    let file = "customer,package,spend_ceiling,start_date,next_billing_date\n\
        ada,Capped,,2027-01-11,2028-01-11\nada,Capped,5.00,2027-01-12,2028-01-12\n";
    import(&server, "subscriptions", file, &[]).await.succeeded();
    let subscriptions = admin.list("/staff/subscriptions").await;
    assert_eq!(fields(&subscriptions, &["spend_ceiling"]), ["30.00", "5.00"]);
    assert!(subscriptions.iter().all(|subscription| subscription["spend_ceiling_locked"] == true));
}
