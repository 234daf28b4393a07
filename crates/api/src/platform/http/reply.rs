//! What a handler may return for its endpoint's answer.

use std::marker::PhantomData;

use actix_web::{HttpResponse, HttpResponseBuilder, body::BoxBody, web::Bytes};
use futures_util::Stream;
use serde::Serialize;
use tariffa_dto::endpoint::{Csv, Image, Pdf, Xml, XmlOrPdf, Zip};

use super::input::is;
use crate::platform::error::Result;

pub enum Content {
    Empty,
    Json(Bytes),
    File(Download),
}

pub trait Reply<Answer> {
    fn into_content(self) -> Result<Content>;
}

impl<T: Serialize + 'static> Reply<T> for T {
    fn into_content(self) -> Result<Content> {
        Ok(if is::<T, ()>() { Content::Empty } else { Content::Json(serde_json::to_vec(&self)?.into()) })
    }
}

/// An answer serialised once and sent many times.
pub struct Prepared<T>(Bytes, PhantomData<T>);

impl<T: Serialize> Prepared<T> {
    pub fn new(answer: &T) -> Result<Self> {
        Ok(Self(serde_json::to_vec(answer)?.into(), PhantomData))
    }
}

impl<T> Clone for Prepared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T> Reply<T> for Prepared<T> {
    fn into_content(self) -> Result<Content> {
        Ok(Content::Json(self.0))
    }
}

pub struct Download {
    content_type: &'static str,
    /// `None` shows it in place.
    file_name: Option<String>,
    body: BoxBody,
}

impl Download {
    pub fn csv(file_name: &str, chunks: impl Stream<Item = Result<Bytes>> + 'static) -> Self {
        Self::stream("text/csv; charset=utf-8", file_name, chunks)
    }

    /// An error part-way cuts the connection, so that half a file is never taken for a whole one.
    pub fn stream(
        content_type: &'static str,
        file_name: &str,
        chunks: impl Stream<Item = Result<Bytes>> + 'static,
    ) -> Self {
        let body = BoxBody::new(actix_web::body::BodyStream::new(chunks));
        Self { content_type, file_name: Some(file_name.to_owned()), body }
    }

    pub fn image(content_type: &'static str, bytes: Vec<u8>) -> Self {
        Self { content_type, file_name: None, body: BoxBody::new(bytes) }
    }
}

macro_rules! downloads {
    ($($answer:ty),+) => {$(
        impl Reply<$answer> for Download {
            fn into_content(self) -> Result<Content> {
                Ok(Content::File(self))
            }
        }
    )+};
}

downloads!(Csv, Image, Zip);

/// A document that is held in memory, for a download or a mail.
pub struct DocumentFile {
    pub name: String,
    pub content_type: &'static str,
    pub bytes: Vec<u8>,
}

impl DocumentFile {
    pub fn pdf(stem: &str, bytes: Vec<u8>) -> Self {
        Self { name: plain_file_name(&format!("{stem}.pdf")), content_type: "application/pdf", bytes }
    }

    pub fn xml(stem: &str, bytes: Vec<u8>) -> Self {
        Self { name: plain_file_name(&format!("{stem}.xml")), content_type: "application/xml", bytes }
    }
}

macro_rules! documents {
    ($($answer:ty),+) => {$(
        impl Reply<$answer> for DocumentFile {
            fn into_content(self) -> Result<Content> {
                let Self { name, content_type, bytes } = self;
                Ok(Content::File(Download { content_type, file_name: Some(name), body: BoxBody::new(bytes) }))
            }
        }
    )+};
}

documents!(Pdf, Xml, XmlOrPdf);

/// Safe in a header, and on any file system.
fn plain_file_name(name: &str) -> String {
    name.replace(|c: char| !c.is_ascii_alphanumeric() && !"-_.".contains(c), "_")
}

impl Content {
    pub fn into_response(self, response: &mut HttpResponseBuilder) -> HttpResponse {
        response.insert_header(("cache-control", "no-store"));
        match self {
            Self::Empty => response.finish(),
            Self::Json(json) => response.content_type("application/json").body(json),
            Self::File(Download { content_type, file_name, body }) => {
                match file_name {
                    Some(name) => {
                        let name = plain_file_name(&name);
                        response.insert_header((
                            "content-disposition",
                            format!("attachment; filename=\"{name}\""),
                        ))
                    }
                    None => response.insert_header(("cache-control", "public, max-age=3600")),
                };
                response.content_type(content_type).body(body)
            }
        }
    }
}
