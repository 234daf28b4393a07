//! The help centre.

use tariffa_dto::help::{Article, ArticleQuery, GetArticle, ListArticles, ListHelpCategories};
use tariffa_web::prelude::*;

pub fn list_page() -> AnyView {
    let (category, search) = (query_param("category"), query_param::<Name>("search"));
    let articles = load_pages(move || {
        api(ListArticles).query(&ArticleQuery {
            category: category.get(),
            search: search.get(),
            ..Default::default()
        })
    });
    let categories = load(|| api(ListHelpCategories).send()).view(|categories| {
        let named = categories.items.iter().map(|category| (category.name.as_str(), category.name.as_str()));
        tabs("category", &[("", "All")].into_iter().chain(named).collect::<Vec<_>>())
    });
    let list = articles.view(move |articles| match (articles.is_empty(), search.get()) {
        (true, Some(_)) => empty("No answer matches your search. Try other words."),
        (true, None) => empty("There are no answers here yet."),
        (false, _) => {
            view! { <ul class="card questions">{articles.into_iter().map(question).collect_view()}</ul> }
                .into_any()
        }
    });
    view! {
        <div class="stack help-column">
            <PageHeader title="Help centre" subtitle="Answers to common questions." />
            {search_box("Search the answers")}{categories}{list}
        </div>
    }
    .into_any()
}

fn question(article: Article) -> AnyView {
    view! { <li>{two_lines(link(format!("/help/{}", article.id), article.question), article.category)}</li> }
        .into_any()
}

pub fn article_page(id: ArticleId) -> AnyView {
    set_title("Help centre");
    load(move || api(GetArticle).id(id).send()).view(|article| {
        view! {
            <div class="stack help-column">
                <PageHeader title=article.question subtitle=article.category back=("/help", "Help centre") />
                // The server has sanitised it.
                <article class="card"><div class="prose" inner_html=article.answer_html></div></article>
            </div>
        }
        .into_any()
    })
}
