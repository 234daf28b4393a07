use tariffa_dto::help::*;

use super::{markdown, store};
use crate::platform::prelude::*;

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListHelpCategories>| store::categories(call.app).await)
        .route(async |call: Call<ListArticles>| store::list(call.app, &call.query, Some(true)).await)
        .route(async |call: Call<GetArticle>| store::published(call.app, call.id).await)
        .route(async |call: Call<StaffListArticles>| store::list(call.app, &call.query, None).await)
        .route(async |call: Call<CreateArticle>| {
            super::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdateArticle>| {
            super::update(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<DeleteArticle>| super::delete(call.app, &call.caller, call.id).await)
        .route(async |call: Call<PreviewArticle>| {
            Ok(ArticlePreview { answer_html: markdown::render(&call.body.answer) })
        });
}
