//! Writing an article beside its preview.

use std::time::Duration;

use tariffa_dto::help::{
    Article, ArticleChange, ArticleDraft, ArticleQuery, CreateArticle, NewArticle, PreviewArticle,
    StaffListArticles, UpdateArticle,
};

use crate::kit::*;

const BACK: (&str, &str) = ("/staff/help", "Help articles");
const DEBOUNCE_DELAY: Duration = Duration::from_millis(400);

pub fn new_page() -> AnyView {
    (record_header(BACK, "New article", (), ()), editor(None)).into_any()
}

pub fn page(id: ArticleId) -> AnyView {
    load(move || find(id)).view(|article| match article {
        None => not_found(),
        Some(article) if may(UpdateArticle) => {
            (record_header(BACK, "Edit article", (), ()), editor(Some(article))).into_any()
        }
        Some(article) => {
            (record_header(BACK, &article.question, (), ()), panel(prose(article.answer_html))).into_any()
        }
    })
}

/// Only the list holds drafts.
fn find(id: ArticleId) -> ApiFuture<Option<Article>> {
    ApiFuture::new(async move {
        let mut query = ArticleQuery { limit: Some(200), ..Default::default() };
        loop {
            let page = api(StaffListArticles).query(&query).send().await?;
            let found = page.items.into_iter().find(|article| article.id == id);
            if found.is_some() || page.next_cursor.is_none() {
                return Ok(found);
            }
            query.cursor = page.next_cursor;
        }
    })
}

/// The server has sanitised the HTML.
fn prose(html: String) -> AnyView {
    view! { <div class="prose" inner_html=html /> }.into_any()
}

fn editor(existing: Option<Article>) -> AnyView {
    let form = Form::new();
    let (category, question) = (form.field::<Name>("/category"), form.field::<Name>("/question"));
    let (answer, published) = (form.field::<Markdown>("/answer"), form.field("/published").initially(true));
    let id = existing.map(|article| {
        category.set_text(article.category);
        question.set_text(article.question);
        answer.set_text(article.answer);
        published.set(article.published);
        article.id
    });
    let submit = move || {
        let (category, question, answer, published) =
            (category.value()?, question.value()?, answer.value()?, published.value());
        let saved = match id {
            None => api(CreateArticle).body(&NewArticle { category, question, answer, published }).send(),
            Some(id) => {
                let change = ArticleChange {
                    category: Some(category),
                    question: Some(question),
                    answer: Some(answer),
                    published,
                };
                api(UpdateArticle).id(id).body(&change).send()
            }
        };
        Some(saved.refresh_and_toast("Article saved.").then(|()| navigate(BACK.0)))
    };
    let fields = view! {
        <FormView form label="Save article" submit class="article-editor">
            <Input field=question label="Question" />
            <Input
                field=category
                label="Category"
                hint="Such as Billing. Articles with the same category are listed together."
            />
            <Input
                field=answer
                label="Answer"
                hint="In Markdown: **bold**, *italic*, lists and [links](https://example.com)."
            />
            <Checkbox field=published label="Published" />
        </FormView>
    };
    container("grid even", (panel(fields), card("Preview", preview(answer))))
}

fn preview(answer: Field<Markdown>) -> AnyView {
    let debounced = RwSignal::new(untrack(|| answer.value()));
    Effect::new(move || {
        let typed = answer.value();
        if let Ok(timer) = set_timeout_with_handle(move || _ = debounced.try_set(typed), DEBOUNCE_DELAY) {
            on_cleanup(move || timer.clear());
        }
    });
    let rendered = load(move || match debounced.get() {
        Some(answer) => api(PreviewArticle)
            .body(&ArticleDraft { answer })
            .send()
            .then(|preview| Some(preview.answer_html)),
        None => ApiFuture::new(async { Ok(None) }),
    });
    rendered.view(|html| html.map_or_else(|| empty("The answer appears here as you type."), prose))
}
