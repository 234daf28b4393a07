//! The table of help articles.

use sqlx::{PgConnection, QueryBuilder};
use tariffa_dto::help::{Article, ArticleQuery, HelpCategory};

use super::markdown;
use crate::platform::{
    prelude::*,
    text::{prefix_query, search_words},
};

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

pub async fn save(tx: &mut Tx, article: &ArticleRow) -> Result<()> {
    let mut words = search_words(&format!("{} {} {}", article.category, article.question, article.answer));
    words.sort();
    words.dedup();
    query!(
        "insert into help_articles (id, category, question, answer, published, updated_at, search_words)
        values ($1, $2, $3, $4, $5, $6, $7) on conflict (id) do update
        set category = $2, question = $3, answer = $4, published = $5, updated_at = $6, search_words = $7",
        article.id.to_sql(),
        article.category,
        article.question,
        article.answer,
        article.published,
        article.updated_at.to_sql(),
        &words
    )
    .execute(tx)
    .await?;
    Ok(())
}

pub async fn categories(app: &App) -> Result<Page<HelpCategory>> {
    let rows = query_as!(
        HelpCategory,
        r#"select category as name, count(*) as "articles!" from help_articles
        where published group by 1 order by 1"#
    );
    Ok(Page { items: rows.fetch_all(app).await?, next_cursor: None })
}

macro_rules! select_articles {
    ($filter:literal, $($value:expr),+) => {
        query_as!(
            ArticleRow,
            "select id, category, question, answer, published, updated_at from help_articles
            where " + $filter,
            $($value),+
        )
    };
}

/// A search gives one page, best first.
pub async fn list(app: &App, query: &ArticleQuery, published: Option<bool>) -> Result<Page<Article>> {
    let Some(search) = query.search.as_deref() else {
        let load = async |db: &mut PgConnection, ids: &[Uuid]| {
            Ok(column(
                select_articles!("id = any($1) order by id desc", ids).fetch_all(db).await?,
                Article::from,
            ))
        };
        let select =
            QueryBuilder::new("select id from help_articles where true").and("published = ", published);
        return select.and("category = ", query.category.as_ref()).page(&app.pool, query, load).await;
    };
    let best = select_articles!(
        "published = coalesce($1, published) and category = coalesce($2, category)
            and (search_text @@ plainto_tsquery('english', $3)
                or array_to_tsvector(search_words) @@ $4::text::tsquery)
        order by ts_rank(search_text, plainto_tsquery('english', $3)) desc, id desc limit $5",
        published,
        query.category.to_sql(),
        search,
        prefix_query(search),
        Paging::size_of(query)? as i64
    );
    Ok(Page { items: column(best.fetch_all(app).await?, Article::from), next_cursor: None })
}

pub async fn published(app: &App, id: ArticleId) -> Result<Article> {
    Ok(select_articles!("published and id = $1", id.to_sql()).fetch_one(app).await?.into())
}

pub async fn lock(tx: &mut Tx, id: ArticleId) -> Result<ArticleRow> {
    Ok(select_articles!("id = $1 for update", id.to_sql()).fetch_one(tx).await?)
}

/// Returns its question.
pub async fn delete_row(tx: &mut Tx, id: ArticleId) -> Result<String> {
    Ok(query_scalar!("delete from help_articles where id = $1 returning question", id.to_sql())
        .fetch_one(tx)
        .await?)
}
