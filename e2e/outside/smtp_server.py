"""An SMTP server that prints its port, and then each mail as a line of JSON.

The first mail for each name in REFUSALS is refused. Like Google's relay, it refuses a greeting that
names no real host; like many servers, it lacks SMTPUTF8.
"""

import asyncio
import email
import email.policy
import json

from aiosmtpd.smtp import SMTP, Envelope, Session

REFUSALS = {
    "refused": "550 5.1.1 No such mailbox",
    "large": "552 5.3.4 Message size limit exceeded",
    "busy": "451 4.3.0 Try again later",
    "login": "535 5.7.8 Username and password not accepted",
    "full": "552 5.2.2 Mailbox full",
    "gmail": "550-5.4.5 Daily user sending limit exceeded.\r\n550 5.4.5 - gsmtp",
    "relay": "550 5.7.1 Daily SMTP relay sending limit exceeded for this customer.",
    "microsoft": "554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException",
}


class Printer:
    async def handle_EHLO(
        self,
        _server: SMTP,
        session: Session,
        _envelope: Envelope,
        host: str,
        responses: list[str],
    ) -> list[str]:
        if "." not in host or "127.0.0.1" in host:
            return ["421 4.7.0 Try again later, closing connection. (EHLO)"]
        session.host_name = host
        return responses

    async def handle_DATA(
        self, _server: SMTP, session: Session, envelope: Envelope
    ) -> str:
        refusal = REFUSALS.pop(envelope.rcpt_tos[0].split("@")[0], None)
        message = email.message_from_bytes(
            envelope.content, policy=email.policy.default
        )
        files = [
            {
                "name": part.get_filename(),
                "type": part.get_content_type(),
                "start": part.get_content()[:5].decode(),
            }
            for part in message.iter_attachments()
        ]
        mail = {
            "accepted": refusal is None,
            "greeting": session.host_name,
            "sender": envelope.mail_from,
            "recipients": envelope.rcpt_tos,
            "headers": {name.lower(): str(value) for name, value in message.items()},
            "text": message.get_body(("plain",)).get_content().replace("\r\n", "\n"),
            "files": files,
        }
        print(json.dumps(mail), flush=True)
        return refusal or "250 OK"


async def main() -> None:
    server = await asyncio.get_running_loop().create_server(
        lambda: SMTP(Printer(), hostname="localhost"), "127.0.0.1", 0
    )
    print(server.sockets[0].getsockname()[1], flush=True)
    await server.serve_forever()


asyncio.run(main())
