use tariffa_dto::help::*;

use crate::{platform::prelude::*, records::help};

pub fn routes(api: &mut Api) {
    api.route(async |call: Call<ListHelpCategories>| help::categories(call.app).await)
        .route(async |call: Call<ListArticles>| help::list(call.app, &call.query, Some(true)).await)
        .route(async |call: Call<GetArticle>| help::published(call.app, call.id).await)
        .route(async |call: Call<StaffListArticles>| help::list(call.app, &call.query, None).await)
        .route(async |call: Call<CreateArticle>| {
            help::create(call.app, &call.caller, call.new_id(), call.body).await
        })
        .route(async |call: Call<UpdateArticle>| {
            help::edits::update(call.app, &call.caller, call.id, call.body).await
        })
        .route(async |call: Call<DeleteArticle>| help::delete(call.app, &call.caller, call.id).await)
        .route(async |call: Call<PreviewArticle>| {
            Ok(ArticlePreview { answer_html: help::render(&call.body.answer) })
        });
}
