//! The API reference at `/docs`: Swagger UI, served from inside the binary.

use std::{borrow::Cow, sync::Arc};

use super::files::File;

pub fn find(name: &str) -> Option<File> {
    match name {
        "" => Some(File::new("index.html", include_bytes!("docs.html").as_slice())),
        "swagger-ui-bundle.js" | "swagger-ui.css" => {
            Some(match utoipa_swagger_ui::serve(name, Arc::default()).ok()??.bytes {
                Cow::Borrowed(contents) => File::new(name, contents),
                Cow::Owned(contents) => File::new(name, contents),
            })
        }
        _ => None,
    }
}
