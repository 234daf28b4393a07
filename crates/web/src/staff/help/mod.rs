//! The help centre's articles, drafts included.

pub mod editor;

use tariffa_dto::help::{ArticleQuery, CreateArticle, DeleteArticle, StaffListArticles};

use crate::kit::*;

pub fn page() -> AnyView {
    const COLUMNS: &[Column] =
        &[Text("Question"), Text("Category"), Text("Status"), Text("Changed"), Actions];
    let search = query_param("search");
    let articles = live_pages(move || {
        api(StaffListArticles).query(&ArticleQuery { search: search.get(), ..Default::default() })
    });
    let list = articles.table(COLUMNS, "No articles found.", |article| {
        let (id, consequence) = (article.id, format!("“{}” is deleted for good.", article.question));
        let delete = move || api(DeleteArticle).id(id).send().refresh_and_toast("Article deleted.");
        cells![
            id.link(article.question),
            article.category,
            if article.published { badge(Tone::Good, "Published") } else { badge(Tone::Neutral, "Draft") },
            format::time_date(article.updated_at),
            may(DeleteArticle).then(|| confirm_button("Delete", "small danger", consequence, delete)),
        ]
    });
    let new = may(CreateArticle).then(|| link_button("New article", "primary", "/staff/help/new"));
    (
        header("Help articles", "Questions and answers in the shop's help centre.", new),
        search_box("Words in an article"),
        panel(list),
    )
        .into_any()
}
