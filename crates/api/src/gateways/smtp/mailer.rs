//! Handing mail to the SMTP server.

use std::time::Duration;

use anyhow::{Context, anyhow};
use lettre::{
    AsyncSmtpTransport, AsyncTransport, Message, Tokio1Executor,
    message::{
        Attachment, Body, Mailbox, MultiPart, SinglePart,
        header::{ContentTransferEncoding, ContentType},
    },
    transport::smtp::{AsyncSmtpTransportBuilder, extension::ClientId},
};
use tariffa_dto::notifications::Mail;
use tokio::sync::Mutex;
use url::Url;

use super::{
    names::{own_host, with_ascii_domain},
    refusals::is_final,
};
use crate::platform::{config::Config, http::DocumentFile, jobs::JobOutcome};

const TIMEOUT: Duration = Duration::from_secs(20);

pub struct Mailer {
    settings: AsyncSmtpTransportBuilder,
    pool: Mutex<AsyncSmtpTransport<Tokio1Executor>>,
    sender: Mailbox,
}

impl Mailer {
    /// `None` if no SMTP server is set. Nothing connects yet.
    pub fn new(config: &Config) -> anyhow::Result<Option<Self>> {
        let (Some(url), Some(sender)) = (&config.smtp_url, &config.mail_from) else { return Ok(None) };
        // The URL holds a password, so the message does not repeat it.
        let settings = AsyncSmtpTransport::<Tokio1Executor>::from_url(url.trim()).map_err(|error| {
            anyhow!("TARIFFA_SMTP_URL must look like smtps://user:password@mail.example.com ({error})")
        })?;
        let sender = mailbox(sender).context("TARIFFA_MAIL_FROM must look like billing@example.com")?;
        let host = own_host(&Url::parse(url.trim())?, config.public_url.as_ref(), &sender.email).to_owned();
        let settings = settings.hello_name(ClientId::Domain(host));
        Ok(Some(Self { pool: Mutex::new(settings.clone().build()), settings, sender }))
    }

    fn compose(&self, mail: Mail, files: Vec<DocumentFile>) -> anyhow::Result<Message> {
        let recipient = mailbox(&mail.recipient).context("The recipient is not a mail address")?;
        // The same id on every try lets the receiver drop a repeat.
        let message = Message::builder()
            .message_id(Some(format!("<{}@{}>", mail.id, self.sender.email.domain())))
            .from(self.sender.clone())
            .to(recipient)
            .subject(mail.subject.replace(char::is_control, " "));
        let text = SinglePart::plain(mail.body);
        if files.is_empty() {
            return Ok(message.singlepart(text)?);
        }
        let mut parts = MultiPart::mixed().singlepart(text);
        for DocumentFile { name, content_type, bytes } in files {
            // Any other encoding would let the mail's line ends into the file.
            let body =
                Body::new_with_encoding(bytes, ContentTransferEncoding::Base64).unwrap_or_else(Body::new);
            parts = parts.singlepart(Attachment::new(name).body(body, ContentType::parse(content_type)?));
        }
        Ok(message.multipart(parts)?)
    }

    pub async fn send(&self, mail: Mail, files: Vec<DocumentFile>) -> JobOutcome {
        let message = match self.compose(mail, files) {
            Ok(message) => message,
            Err(error) => return JobOutcome::PermanentFailure(format!("{error:#}")),
        };
        let pool = self.pool.lock().await.clone();
        match tokio::time::timeout(TIMEOUT, pool.send(message)).await {
            Ok(Ok(_)) => JobOutcome::Done,
            Ok(Err(error)) if is_final(&error) => {
                JobOutcome::PermanentFailure(format!("The mail server refused it: {error}"))
            }
            Ok(Err(error)) => JobOutcome::Failed(format!("The mail server did not take it: {error}")),
            Err(_) => {
                // The interrupted connection would be reused, and its late reply taken for the next mail's.
                *self.pool.lock().await = self.settings.clone().build();
                JobOutcome::Failed("The mail server did not answer in time.".to_owned())
            }
        }
    }
}

fn mailbox(text: &str) -> anyhow::Result<Mailbox> {
    let Mailbox { name, email } = text.trim().parse()?;
    Ok(Mailbox::new(name, with_ascii_domain(email)?))
}
