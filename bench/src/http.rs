//! A bare keep-alive client. It shares the machine with the server, so a full-featured one would
//! mostly measure itself.

use anyhow::{Context, Result, ensure};
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

pub struct Connection {
    stream: TcpStream,
    buffer: Vec<u8>,
}

pub struct Answer<'a> {
    pub status: u16,
    pub says_when_to_retry: bool,
    pub body: &'a [u8],
}

pub fn get(path: &str, token: &str) -> String {
    format!("GET {path} HTTP/1.1\r\nhost: bench\r\nauthorization: Bearer {token}\r\n\r\n")
}

/// `headers` is empty, or whole lines with their ends.
pub fn send(method: &str, path: &str, token: &str, headers: &str, body: &str) -> String {
    format!(
        "{method} /api/v1{path} HTTP/1.1\r\nhost: bench\r\nauthorization: Bearer {token}\r\n{headers}\
        content-type: application/json\r\ncontent-length: {}\r\n\r\n{body}",
        body.len()
    )
}

impl Connection {
    pub async fn open(url: &str) -> Result<Self> {
        let stream = TcpStream::connect(url.trim_start_matches("http://")).await?;
        stream.set_nodelay(true)?;
        Ok(Self { stream, buffer: Vec::with_capacity(16 * 1024) })
    }

    pub async fn ask(&mut self, request: &str) -> Result<Answer<'_>> {
        self.stream.write_all(request.as_bytes()).await?;
        self.buffer.clear();
        loop {
            ensure!(self.stream.read_buf(&mut self.buffer).await? > 0, "the server closed the connection");
            let mut headers = [httparse::EMPTY_HEADER; 32];
            let mut head = httparse::Response::new(&mut headers);
            let httparse::Status::Complete(start) = head.parse(&self.buffer)? else { continue };
            let header =
                |name: &str| head.headers.iter().find(|header| header.name.eq_ignore_ascii_case(name));
            let length: usize =
                std::str::from_utf8(header("content-length").context("no length")?.value)?.parse()?;
            let (status, says_when_to_retry) =
                (head.code.context("no status")?, header("retry-after").is_some());
            if self.buffer.len() >= start + length {
                return Ok(Answer { status, says_when_to_retry, body: &self.buffer[start..] });
            }
        }
    }
}

impl Answer<'_> {
    pub fn expect(&self, status: u16, text: &str) -> Result<()> {
        let body = std::str::from_utf8(self.body)?;
        ensure!(
            self.status == status && body.contains(text),
            "expected {status} with {text}, got {}: {body}",
            self.status
        );
        Ok(())
    }
}
