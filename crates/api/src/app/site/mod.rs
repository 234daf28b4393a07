//! Everything that a browser loads: the shop, the staff pages and the API reference.

mod docs;
mod files;
mod response;

use std::path::{Path, PathBuf};

use actix_web::{
    HttpRequest, HttpResponse,
    http::{Method, header},
    web,
};

use self::files::File;

/// Answers every path that nothing registered before it has taken.
pub fn configure(cfg: &mut web::ServiceConfig, web_dir: Option<&Path>) {
    let web_dir = web_dir.map(PathBuf::from);
    cfg.route("/{path:.*}", web::to(move |request| answer(request, web_dir.clone())));
}

async fn answer(request: HttpRequest, web_dir: Option<PathBuf>) -> HttpResponse {
    let path = request.path().trim_start_matches('/');
    let (section, rest) = path.split_once('/').unwrap_or((path, ""));
    let file = match section {
        "api" => None,
        _ if ![Method::GET, Method::HEAD].contains(request.method()) => {
            return HttpResponse::MethodNotAllowed().insert_header((header::ALLOW, "GET, HEAD")).finish();
        }
        "docs" => docs::find(rest),
        _ if files::media_type(path).is_some() => files::find(path, web_dir.as_deref()).await,
        "staff" => Some(page("staff/index.html", web_dir.as_deref()).await),
        _ => Some(page("index.html", web_dir.as_deref()).await),
    };
    file.map_or_else(response::not_found, |file| response::send(&request, file))
}

/// The page whose router handles a path in the browser.
async fn page(path: &str, web_dir: Option<&Path>) -> File {
    let missing = || File::new("index.html", include_bytes!("no_pages.html").as_slice());
    files::find(path, web_dir).await.unwrap_or_else(missing)
}
