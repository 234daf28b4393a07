//! Markdown as HTML that is safe to put in a page.

use std::sync::LazyLock;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd, html};

static SANITISER: LazyLock<ammonia::Builder> = LazyLock::new(|| {
    let mut sanitiser = ammonia::Builder::default();
    sanitiser.url_schemes(["http", "https", "mailto", "tel"].into());
    sanitiser
});

/// HTML in the source is shown as it was typed. An image becomes a link, since pages load nothing
/// from other origins.
pub fn render(markdown: &str) -> String {
    let events =
        Parser::new_ext(markdown, Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH).map(|event| {
            match event {
                Event::Html(source) | Event::InlineHtml(source) => Event::Text(source),
                Event::Start(Tag::HtmlBlock) => Event::Start(Tag::Paragraph),
                Event::End(TagEnd::HtmlBlock) => Event::End(TagEnd::Paragraph),
                Event::Start(Tag::Image { link_type, dest_url, title, id }) => {
                    Event::Start(Tag::Link { link_type, dest_url, title, id })
                }
                Event::End(TagEnd::Image) => Event::End(TagEnd::Link),
                other => other,
            }
        });
    let mut unchecked = String::new();
    html::push_html(&mut unchecked, events);
    SANITISER.clean(&unchecked).to_string()
}
