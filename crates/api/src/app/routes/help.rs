//! The help centre.

use tariffa_dto::help::*;

use crate::{platform::prelude::*, records::help};

pub fn routes(api: &mut Api) {
    api.route(list_help_categories)
        .route(list_articles)
        .route(get_article)
        .route(staff_list_articles)
        .route(create_article)
        .route(update_article)
        .route(delete_article)
        .route(preview_article);
}

async fn list_help_categories(call: Call<ListHelpCategories>) -> Result<Page<HelpCategory>> {
    help::categories(call.app).await
}

async fn list_articles(call: Call<ListArticles>) -> Result<Page<Article>> {
    help::list(call.app, &call.query, Some(true)).await
}

async fn get_article(call: Call<GetArticle>) -> Result<Article> {
    help::published(call.app, call.id).await
}

async fn staff_list_articles(call: Call<StaffListArticles>) -> Result<Page<Article>> {
    help::list(call.app, &call.query, None).await
}

async fn create_article(call: Call<CreateArticle>) -> Result<Article> {
    help::create(call.app, &call.caller, call.new_id(), call.body).await
}

async fn update_article(call: Call<UpdateArticle>) -> Result<Article> {
    help::edits::update(call.app, &call.caller, call.id, call.body).await
}

async fn delete_article(call: Call<DeleteArticle>) -> Result<()> {
    help::delete(call.app, &call.caller, call.id).await
}

async fn preview_article(call: Call<PreviewArticle>) -> Result<ArticlePreview> {
    Ok(ArticlePreview { answer_html: help::render(&call.body.answer) })
}
