use tariffa_e2e::{Server, id, json};

#[tokio::test]
async fn guests_find_published_articles_by_category_and_by_any_form_of_a_word() {
    let server = Server::sandbox().await;
    let (admin, guest) = (server.admin().await, server.guest());
    let write = async |category, question, answer, published| {
        let article =
            json!({ "category": category, "question": question, "answer": answer, "published": published });
        admin.post("/staff/help/articles", article).await.expect(201)
    };
    let refunds = write("Billing", "How are refunds paid?", "To your card.", true).await;
    write("Billing", "When am I charged?", "Monthly. A refund takes a week.", true).await;
    write("Réseau", "Où est la clé ?", "Sous le routeur.", true).await;
    let draft = write("Secret", "Are refunds changing?", "Soon.", false).await;

    let found = async |search| {
        let page = guest.get("/help/articles").query("search", search).await.expect(200);
        page["items"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| it["question"].as_str().unwrap().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(found("refunded").await, ["How are refunds paid?", "When am I charged?"]);
    assert_eq!(found("CLE rout").await, ["Où est la clé ?"]);
    assert!(found("') | !(:*").await.is_empty());
    assert_eq!(guest.list("/help/articles?category=Billing").await.len(), 2);
    let categories = json!([{ "name": "Billing", "articles": 2 }, { "name": "Réseau", "articles": 1 }]);
    assert_eq!(guest.read("/help/categories").await["items"], categories);

    let public = format!("/help/articles/{}", id(&draft));
    guest.get(&public).await.expect(404);
    admin.patch(&format!("/staff{public}"), json!({ "published": true })).await.expect(200);
    assert_eq!(guest.read(&public).await["answer_html"], "<p>Soon.</p>\n");
    admin.delete(&format!("/staff/help/articles/{}", id(&refunds))).await.expect(204);
    assert_eq!(found("refunded").await, ["Are refunds changing?", "When am I charged?"]);
}

#[tokio::test]
async fn html_and_script_links_in_an_article_stay_text() {
    let server = Server::sandbox().await;
    let admin = server.admin().await;
    let link = |href: &str, text: &str| format!("<p><a {href}rel=\"noopener noreferrer\">{text}</a></p>\n");
    for (markdown, html) in [
        ("**bold** <b onclick=x>", "<p><strong>bold</strong> &lt;b onclick=x&gt;</p>\n".to_owned()),
        ("<script>alert(1)</script>", "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p>\n".to_owned()),
        ("[go](javascript:alert(1))", link("", "go")),
        ("![map](https://example.com/a.png)", link("href=\"https://example.com/a.png\" ", "map")),
    ] {
        assert_eq!(
            admin
                .post(
                    "/staff/help/previews",
                    json!({
                        "answer": markdown,
                    })
                )
                .await
                .expect(200)["answer_html"],
            html
        );
    }
}
