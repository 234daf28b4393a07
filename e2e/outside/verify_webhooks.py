"""Reads [{secret, headers, body}], and prints whether the reference verifier accepts each."""

import json
import sys
from typing import Any

from standardwebhooks import Webhook, WebhookVerificationError


def accepted(request: dict[str, Any]) -> bool:
    try:
        Webhook(request["secret"]).verify(request["body"], request["headers"])
    except WebhookVerificationError:
        return False
    return True


json.dump([accepted(request) for request in json.load(sys.stdin)], sys.stdout)
