//! Headings, cards, notices and lists of facts.

use leptos::prelude::*;

use super::Tone;
use crate::client::{shop, watch_shop};

pub fn set_title(title: &str) {
    document().set_title(&format!("{title} · {}", shop().name));
}

/// The page's heading and title. The children are its actions.
#[component]
pub fn PageHeader(
    #[prop(into)] title: String,
    #[prop(optional, into)] subtitle: Option<String>,
    /// The address and name of the page above this one.
    #[prop(optional)]
    back: Option<(&'static str, &'static str)>,
    #[prop(optional)] badge: Option<AnyView>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    set_title(&title);
    view! {
        <div class="page-header">
            <div>
                {back.map(|(href, name)| view! { <a class="back" href=href>{name}</a> })}
                <div class="row"><h1>{title}</h1>{badge}</div>
                {subtitle.map(|subtitle| view! { <p class="muted">{subtitle}</p> })}
            </div>
            {children.map(|actions| view! { <div class="row">{actions()}</div> })}
        </div>
    }
}

#[component]
pub fn Card(
    #[prop(optional, into)] title: Option<String>,
    #[prop(optional)] actions: Option<AnyView>,
    children: Children,
) -> impl IntoView {
    let heading =
        |title| view! { <div class="card-header"><h2>{title}</h2><div class="row">{actions}</div></div> };
    view! { <section class="card">{title.map(heading)}{children()}</section> }
}

/// A message that stays on the page.
pub fn notice(tone: Tone, content: impl IntoAny) -> AnyView {
    fn erased(tone: Tone, content: AnyView) -> AnyView {
        let role = if tone == Tone::Bad { "alert" } else { "status" };
        view! { <div class=tone.class("notice") role=role>{content}</div> }.into_any()
    }
    erased(tone, content.into_any())
}

pub fn empty(message: &str) -> AnyView {
    view! { <p class="empty">{message.to_owned()}</p> }.into_any()
}

/// One figure with its name. Put several in a `<div class="stats">`.
pub fn stat(label: &str, value: String) -> AnyView {
    view! { <div class="stat"><span class="muted">{label.to_owned()}</span><strong>{value}</strong></div> }
        .into_any()
}

/// A line of text above a quieter one.
pub fn two_lines(main: impl IntoAny, detail: impl Into<String>) -> AnyView {
    view! { <span class="two-lines">{main.into_any()}<small>{detail.into()}</small></span> }.into_any()
}

/// The operator's name, after its logo or else its initial.
pub fn brand(href: &'static str) -> AnyView {
    let content = || {
        let shop = watch_shop();
        let initial: String = shop.name.chars().take(1).collect();
        let mark = match shop.logo_url {
            Some(url) => view! { <img src=url alt="" /> }.into_any(),
            None => view! { <i class="monogram" aria-hidden="true" data-initial=initial></i> }.into_any(),
        };
        (mark, view! { <span>{shop.name}</span> })
    };
    view! { <a class="brand" href=href>{content}</a> }.into_any()
}

/// A description list: `Facts::new().with("Total", total).maybe("Domain", domain).view()`.
#[derive(Default)]
#[must_use]
pub struct Facts(Vec<AnyView>);

impl Facts {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn with(self, name: &str, value: impl IntoAny) -> Self {
        self.row("", name, value.into_any())
    }

    pub fn maybe(self, name: &str, value: Option<impl IntoAny>) -> Self {
        value.into_iter().fold(self, |facts, value| facts.with(name, value))
    }

    /// A row that stands out.
    pub fn total(self, name: &str, value: String) -> Self {
        self.row("total", name, value.into_any())
    }

    fn row(mut self, class: &'static str, name: &str, value: AnyView) -> Self {
        self.0.push(view! { <div class=class><dt>{name.to_owned()}</dt><dd>{value}</dd></div> }.into_any());
        self
    }

    pub fn view(self) -> AnyView {
        view! { <dl class="facts">{self.0}</dl> }.into_any()
    }

    /// With the values aligned to the right, as on a receipt.
    pub fn receipt(self) -> AnyView {
        view! { <dl class="receipt">{self.0}</dl> }.into_any()
    }
}
