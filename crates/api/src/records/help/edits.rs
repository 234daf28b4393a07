//! The help centre: public questions and answers.

use tariffa_dto::help::{Article, ArticleChange, NewArticle};

use super::store::{self, ArticleRow};
use crate::platform::prelude::*;

pub async fn create(app: &'static App, caller: &Caller, id: ArticleId, new: NewArticle) -> Result<Article> {
    let tx = app.begin().await?;
    let article = ArticleRow {
        id,
        category: new.category.into(),
        question: new.question.into(),
        answer: new.answer.into(),
        published: new.published.unwrap_or(true),
        updated_at: tx.now,
    };
    save(tx, caller, article, "article.created", "Wrote").await
}

pub async fn update(
    app: &'static App,
    caller: &Caller,
    id: ArticleId,
    change: ArticleChange,
) -> Result<Article> {
    let mut tx = app.begin().await?;
    let stored = store::lock(&mut tx, id).await?;
    let article = ArticleRow {
        id,
        category: change.category.map_or(stored.category, String::from),
        question: change.question.map_or(stored.question, String::from),
        answer: change.answer.map_or(stored.answer, String::from),
        published: change.published.unwrap_or(stored.published),
        updated_at: tx.now,
    };
    save(tx, caller, article, "article.changed", "Changed").await
}

async fn save(
    mut tx: Tx,
    caller: &Caller,
    article: ArticleRow,
    action: &'static str,
    verb: &str,
) -> Result<Article> {
    store::save(&mut tx, &article).await?;
    Audit::new(action, format!("{verb} the help article \"{}\"", article.question))
        .on(article.id)
        .record(&mut tx, caller);
    tx.commit().await?;
    Ok(article.into())
}

pub async fn delete(app: &'static App, caller: &Caller, id: ArticleId) -> Result<()> {
    let mut tx = app.begin().await?;
    let question = store::delete_row(&mut tx, id).await?;
    Audit::new("article.deleted", format!("Deleted the help article \"{question}\""))
        .on(id)
        .record(&mut tx, caller);
    tx.commit().await
}
