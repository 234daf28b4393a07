//! The help centre.

use crate::prelude::*;

requests! {
    pub struct NewArticle {
        pub category: Name,
        pub question: Name,
        pub answer: Markdown,
        /// True unless given.
        pub published: Option<bool>,
    }

    #[derive(Default)]
    pub struct ArticleChange {
        pub category: Option<Name>,
        pub question: Option<Name>,
        pub answer: Option<Markdown>,
        pub published: Option<bool>,
    }

    pub struct ArticleDraft {
        pub answer: Markdown,
    }
}

answers! {
    pub struct Article {
        pub id: ArticleId,
        pub category: String,
        pub question: String,
        /// Markdown, as it was written.
        pub answer: String,
        /// Sanitised, and safe to put in a page.
        pub answer_html: String,
        pub published: bool,
        pub updated_at: Timestamp,
    }

    pub struct ArticlePreview {
        pub answer_html: String,
    }

    pub struct HelpCategory {
        pub name: String,
        pub articles: i64,
    }
}

list_queries! {
    pub struct ArticleQuery {
        pub category: Option<Name>,
        /// Full-text search; the best matches come first, on one page.
        pub search: Option<Name>,
    }
}

endpoints! { "Help centre"
    /// List the help categories
    ListHelpCategories: Get "/help/categories" for ANYONE, => 200 [Page<HelpCategory>];
    /// List or search help articles
    ListArticles: Get "/help/articles" for ANYONE, Query<ArticleQuery> => 200 [Page<Article>];
    /// Read a help article
    GetArticle: Get "/help/articles/{id}" for ANYONE, Id<ArticleId> => 200 [Article];
    /// List help articles, drafts included
    StaffListArticles: Get "/staff/help/articles" for STAFF, Query<ArticleQuery> => 200 [Page<Article>];
    /// Write a help article
    CreateArticle: Post "/staff/help/articles" for ADMIN, Body<NewArticle> => 201 [Article];
    /// Change a help article
    UpdateArticle: Patch "/staff/help/articles/{id}" for ADMIN,
        Id<ArticleId> Body<ArticleChange> => 200 [Article];
    /// Delete a help article
    DeleteArticle: Delete "/staff/help/articles/{id}" for ADMIN, Id<ArticleId> => 204;
    /// Render Markdown as an article would be
    PreviewArticle: Post "/staff/help/previews" for ADMIN, Body<ArticleDraft> => 200 [ArticlePreview];
}
