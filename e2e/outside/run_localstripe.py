"""localstripe, on loopback only and in memory only."""

from typing import Any

from localstripe import server
from loopback import serve

# Stripe takes these, and localstripe refuses them.
UNSUPPORTED = ("description", "off_session", "return_url")
read_form = server.get_post_data


async def read_supported(*args: Any, **kwargs: Any) -> dict[str, Any]:
    form = await read_form(*args, **kwargs) or {}
    return {name: value for name, value in form.items() if name not in UNSUPPORTED}


server.get_post_data = read_supported
server.store.dump_to_disk = lambda: None
serve(server.app)
