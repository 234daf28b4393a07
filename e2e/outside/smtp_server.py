"""An SMTP server that prints its port, and then each mail as a line of JSON.

The first mail for `refused@` gets a permanent refusal, and the first for `busy@` a passing one.
"""

import asyncio
import email
import email.policy
import json

from aiosmtpd.smtp import SMTP, Envelope, Session

REFUSALS = {"refused": "550 5.1.1 No such mailbox", "busy": "451 4.3.0 Try again later"}


class Printer:
    async def handle_DATA(
        self, _server: SMTP, _session: Session, envelope: Envelope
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
