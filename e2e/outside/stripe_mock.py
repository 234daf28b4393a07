"""Serves a mock Stripe account: /v1 for Tariffa, /pages for the customer and /control for the test."""

import asyncio
import copy
from collections.abc import Awaitable, Callable

from aiohttp import web
from loopback import serve
from stripe_account import Account, Form, Object, Refusal, require

account = Account()
routes = web.RouteTableDef()
answered: dict[str, tuple[Form, int, Object]] = {}
calls: list[Object] = []
# By the last part of a path: drop_request, drop_answer, hold_request, hold_answer, or a status.
faults: dict[str, str] = {}

PAGE = """<!doctype html><html lang="en"><title>Mock card page</title><link rel="icon" href="data:,">
<form method="post"><label>Card number <input name="number"></label><button>Pay</button></form>
<a href="{cancel_url}">Back</a>"""


def carry_out(
    request: web.Request, form: Form, operation: Callable[..., Object]
) -> tuple[int, Object]:
    if request.headers.get("Authorization") != "Bearer sk_test_sample":
        return 401, Refusal(401, "Invalid API Key provided: sk_test_****").body
    key = request.headers.get("Idempotency-Key")
    if key in answered:
        first_form, status, body = answered[key]
        clash = Refusal(
            400, "The key was used with other parameters.", type="idempotency_error"
        )
        return (status, body) if form == first_form else (400, clash.body)
    try:
        require(
            request.headers.get("Stripe-Version") == "2026-06-24.dahlia",
            "The mock knows one version.",
        )
        status, body = 200, copy.deepcopy(operation(form, **request.match_info))
    except Refusal as refusal:
        status, body = refusal.status, refusal.body
    if key:
        answered[key] = form, status, body
    return status, body


def endpoint(
    operation: Callable[..., Object],
) -> Callable[[web.Request], Awaitable[web.Response]]:
    async def handle(request: web.Request) -> web.Response:
        form = {**request.query, **await request.post()}
        step = request.path.rpartition("/")[2]
        call = {"step": step, "done": False}
        calls.append(call)

        def fault() -> str:
            return faults.get(step) or faults.get("*", "")

        while fault() == "hold_request":
            await asyncio.sleep(0.01)
        if fault().isdigit():
            return web.json_response(
                Refusal(500, "It went wrong.", type="api_error").body,
                status=int(fault()),
            )
        status, body = (
            (500, {})
            if fault() == "drop_request"
            else carry_out(request, form, operation)
        )
        call["done"] = True
        while fault() == "hold_answer":
            await asyncio.sleep(0.01)
        if fault().startswith("drop_") and request.transport:
            request.transport.abort()
        return web.json_response(body, status=status)

    return handle


@routes.get("/pages/{id}")
async def show_page(request: web.Request) -> web.Response:
    session = account.find(request.match_info["id"])
    return web.Response(
        text=PAGE.format(cancel_url=session["form"]["cancel_url"]),
        content_type="text/html",
    )


@routes.post("/pages/{id}")
async def submit_page(request: web.Request) -> web.Response:
    """A session's card page, or the bank's 3-D Secure page of an intent."""
    thing, form = (
        account.find(request.match_info["id"]),
        {**request.query, **await request.post()},
    )
    answer = form.get("answer", "succeeded")
    try:
        if "form" in thing:
            account.enter_card(thing, form.get("number", "4242"), answer)
            raise web.HTTPSeeOther(thing["form"]["success_url"])
        require(thing["status"] == "requires_action", "This page has expired.")
        back = thing["next_action"]["redirect_to_url"]["return_url"]
        account.charge(thing, answer)
        raise web.HTTPSeeOther(back)
    except Refusal as refusal:
        return web.json_response(refusal.body, status=refusal.status)


@routes.get("/control")
async def show_state(_request: web.Request) -> web.Response:
    return web.json_response(
        {"objects": list(account.objects.values()), "calls": calls}
    )


@routes.put("/control/faults")
async def set_faults(request: web.Request) -> web.Response:
    wanted = await request.json()
    faults.clear()
    faults.update(wanted)
    return web.json_response({})


@routes.post("/control/{id}/dispute")
async def open_dispute(request: web.Request) -> web.Response:
    return web.json_response(
        account.dispute(dict(request.query), request.match_info["id"])
    )


@routes.patch("/control/{id}")
async def change_object(request: web.Request) -> web.Response:
    account.find(request.match_info["id"]).update(await request.json())
    return web.json_response({})


async def learn_own_url(
    request: web.Request, handler: Callable[..., Awaitable[web.Response]]
) -> web.Response:
    account.url = f"http://{request.host}"
    return await handler(request)


app = web.Application(middlewares=[web.middleware(learn_own_url)])
app.add_routes(routes)
for method, path, operation in [
    ("POST", "checkout/sessions", account.create_session),
    ("GET", "checkout/sessions/{id}", account.retrieve),
    ("POST", "checkout/sessions/{id}/expire", account.expire_session),
    ("POST", "payment_intents", account.create_intent),
    ("GET", "payment_intents/{id}", account.retrieve),
    ("POST", "payment_intents/{id}/confirm", account.confirm_intent),
    ("POST", "payment_intents/{id}/cancel", account.cancel_intent),
    ("POST", "refunds", account.create_refund),
    ("GET", "refunds", account.list_refunds),
    ("GET", "refunds/{id}", account.retrieve),
    ("GET", "disputes", account.list_disputes),
    ("GET", "disputes/{id}", account.retrieve),
    ("GET", "payment_methods/{id}", account.retrieve),
]:
    app.router.add_route(method, f"/v1/{path}", endpoint(operation))
serve(app)
