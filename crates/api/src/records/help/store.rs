use tariffa_dto::help::{Article, ArticleQuery, HelpCategory};

use super::markdown;
use crate::platform::{
    db::page_size,
    prelude::*,
    text::{prefix_query, search_words},
};

const SELECT: &str =
    "select id, category, question, answer, published, updated_at from help_articles where true";

#[derive(Deserialize)]
pub struct ArticleRow {
    pub id: ArticleId,
    pub category: String,
    pub question: String,
    pub answer: String,
    pub published: bool,
    pub updated_at: Timestamp,
}

/// Rendered on reading, so that a fix to the sanitiser reaches old articles.
impl From<ArticleRow> for Article {
    fn from(ArticleRow { id, category, question, answer, published, updated_at }: ArticleRow) -> Self {
        Self { answer_html: markdown::render(&answer), id, category, question, answer, published, updated_at }
    }
}

pub async fn categories(app: &App) -> Result<Page<HelpCategory>> {
    let select = sql(
        "select category as name, count(*) as articles from help_articles where published group by 1 order by 1",
    );
    Ok(Page { items: select.all(app).await?, next_cursor: None })
}

pub async fn list(app: &App, query: &ArticleQuery, published: Option<bool>) -> Result<Page<Article>> {
    let select = sql(SELECT).and("published = $?", published).and("category = $?", query.category.as_ref());
    let page: Page<ArticleRow> = match query.search.as_deref() {
        None => select.page(app, "id", query).await?,
        Some(search) => {
            let best_first = select
                .push_bind("and (search_text @@ plainto_tsquery('english', $?)", search)
                .push_bind("or array_to_tsvector(search_words) @@ $?::text::tsquery)", prefix_query(search))
                .push_bind(
                    "order by ts_rank(search_text, plainto_tsquery('english', $?)) desc, id desc",
                    search,
                )
                .push_bind("limit $?", page_size(query)? as i64);
            Page { items: best_first.all(app).await?, next_cursor: None }
        }
    };
    Ok(Page { items: page.items.into_iter().map(Article::from).collect(), next_cursor: page.next_cursor })
}

pub async fn published(app: &App, id: ArticleId) -> Result<Article> {
    sql(SELECT).push("and published and id = $1").bind(id).one::<ArticleRow>(app).await.map(Article::from)
}

pub async fn lock(tx: &mut Tx, id: ArticleId) -> Result<ArticleRow> {
    sql(SELECT).push("and id = $1 for update").bind(id).one(tx).await
}

pub async fn save(tx: &mut Tx, article: &ArticleRow) -> Result<()> {
    let mut words = search_words(&format!("{} {} {}", article.category, article.question, article.answer));
    words.sort();
    words.dedup();
    sql("insert into help_articles values ($1, $2, $3, $4, $5, $6, $7) on conflict (id) do update
        set category = $2, question = $3, answer = $4, published = $5, updated_at = $6, search_words = $7")
    .bind(article.id)
    .bind(&article.category)
    .bind(&article.question)
    .bind(&article.answer)
    .bind(article.published)
    .bind(article.updated_at)
    .bind(words)
    .run(tx)
    .await
    .map(drop)
}

/// Returns its question.
pub async fn delete_row(tx: &mut Tx, id: ArticleId) -> Result<String> {
    sql("delete from help_articles where id = $1 returning question").bind(id).value(tx).await
}
