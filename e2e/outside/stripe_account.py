"""A Stripe account as its documentation describes it, as far as Tariffa uses it."""

import time
from typing import Any

Object = dict[str, Any]
Form = dict[str, str]
CANCELLABLE = ("requires_payment_method", "requires_confirmation", "requires_action")


class Refusal(Exception):
    def __init__(self, status: int, message: str, **fields: Any) -> None:
        kind = "card_error" if status == 402 else "invalid_request_error"
        self.status, self.body = (
            status,
            {"error": {"type": kind, "message": message, **fields}},
        )


def require(holds: object, message: str, **fields: Any) -> None:
    if not holds:
        raise Refusal(400, message, **fields)


def metadata(form: Form, prefix: str = "metadata[") -> Form:
    return {
        name[len(prefix) : -1]: value
        for name, value in form.items()
        if name.startswith(prefix)
    }


def chargeable(amount: str) -> int:
    require(50 <= int(amount) <= 99_999_999, "The amount is out of range.")
    return int(amount)


class Account:
    def __init__(self) -> None:
        self.objects: dict[str, Object] = {}
        self.url = ""

    def add(self, prefix: str, **fields: Any) -> Object:
        id = f"{prefix}_{len(self.objects) + 1}"
        self.objects[id] = {"id": id, "created": int(time.time()), **fields}
        return self.objects[id]

    def find(self, id: str, param: str = "id") -> Object:
        if id not in self.objects or self.objects[id].get("deleted"):
            raise Refusal(
                404 if param == "id" else 400,
                f"No such object: {id}",
                code="resource_missing",
                param=param,
            )
        return self.objects[id]

    def expanded(self, thing: Object, paths: list[str]) -> Object:
        result = dict(thing)
        for field in {path.partition(".")[0] for path in paths}:
            deeper = [
                path.partition(".")[2] for path in paths if path.startswith(f"{field}.")
            ]
            result[field] = thing.get(field) and self.expanded(
                self.find(thing[field]), deeper
            )
        return result

    def create_session(self, form: Form) -> Object:
        require(
            form.get("managed_payments[enabled]") == "false"
            or "payment_method_types[0]" not in form,
            "payment_method_types cannot be used with Managed Payments.",
        )
        require(
            1800 <= int(form["expires_at"]) - time.time() <= 86400,
            "expires_at is out of range.",
        )
        if "customer" in form:
            require(
                not {"customer_email", "customer_creation"} & form.keys(),
                "Give only one kind of customer.",
            )
            self.find(form["customer"], "customer")
        if form["mode"] == "payment":
            chargeable(form["line_items[0][price_data][unit_amount]"])
        session = self.add(
            "cs",
            status="open",
            form=form,
            metadata=metadata(form),
            customer=form.get("customer"),
        )
        session.update(
            url=f"{self.url}/pages/{session['id']}",
            payment_intent=None,
            setup_intent=None,
        )
        return session

    def expire_session(self, _form: Form, id: str) -> Object:
        session = self.find(id)
        require(session["status"] == "open", "Only an open session can be expired.")
        session.update(status="expired", url=None)
        if session["payment_intent"]:
            self.cancel_intent({}, session["payment_intent"])
        return session

    def enter_card(self, session: Object, number: str, answer: str) -> None:
        """The customer submits the session's page. `answer` is what their bank says."""
        require(session["status"] == "open", "This page has expired.")
        form = session["form"]
        card = self.add(
            "pm",
            card={"brand": "visa", "last4": number[-4:]},
            answer=answer,
            customer=None,
        )
        saves = form.get("payment_intent_data[setup_future_usage]")
        if form["mode"] == "setup":
            session["setup_intent"] = self.add(
                "seti", status="succeeded", payment_method=card["id"]
            )["id"]
        else:
            intent = self.objects.get(session["payment_intent"]) or self.add(
                "pi",
                amount=int(form["line_items[0][price_data][unit_amount]"]),
                currency=form["line_items[0][price_data][currency]"],
                metadata=metadata(form, "payment_intent_data[metadata]["),
                setup_future_usage=saves,
            )
            session["payment_intent"], intent["payment_method"] = (
                intent["id"],
                card["id"],
            )
            self.charge(intent, answer)
        if form.get("customer_creation") == "always":
            session["customer"] = self.add("cus")["id"]
        if saves or form["mode"] == "setup":
            card["customer"] = session["customer"]
        session.update(status="complete", url=None)

    def charge(self, intent: Object, answer: str) -> None:
        """`answer` is succeeded, processing, a decline code or the advice do_not_try_again."""
        intent.update(last_payment_error=None, next_action=None)
        if answer in ("succeeded", "processing"):
            intent.update(
                status=answer, latest_charge=self.add("ch", failure_message=None)["id"]
            )
            return
        codes = {
            "advice_code" if answer == "do_not_try_again" else "decline_code": answer
        }
        refusal = Refusal(402, "Your card was declined.", code="card_declined", **codes)
        intent.update(
            status="requires_payment_method",
            payment_method=None,
            last_payment_error=refusal.body["error"],
        )
        intent["latest_charge"] = self.add(
            "ch", failure_message="Your card was declined."
        )["id"]
        raise refusal

    def create_intent(self, form: Form) -> Object:
        card = self.find(form["payment_method"], "payment_method")
        require(
            card["customer"],
            "This PaymentMethod was detached from a Customer, and may not be used again.",
        )
        require(
            card["customer"] == self.find(form["customer"], "customer")["id"],
            "The card is not this customer's.",
        )
        amount, currency = chargeable(form["amount"]), form["currency"]
        fields = {
            "amount": amount,
            "currency": currency,
            "payment_method": card["id"],
            "metadata": metadata(form),
        }
        return self.add("pi", status="requires_confirmation", **fields)

    def confirm_intent(self, form: Form, id: str) -> Object:
        intent = self.find(id)
        require(intent["status"] == "requires_confirmation", "It cannot be confirmed.")
        answer = self.find(intent["payment_method"])["answer"]
        intent["off_session"] = form.get("off_session") == "true"
        if answer == "authentication_required" and not intent["off_session"]:
            redirect = {
                "url": f"{self.url}/pages/{id}",
                "return_url": form["return_url"],
            }
            intent.update(
                status="requires_action", next_action={"redirect_to_url": redirect}
            )
        else:
            self.charge(intent, answer)
        return intent

    def cancel_intent(self, _form: Form, id: str) -> Object:
        intent = self.find(id)
        require(intent["status"] in CANCELLABLE, "It cannot be cancelled.")
        intent.update(status="canceled", last_payment_error=None, next_action=None)
        return intent

    def create_refund(self, form: Form) -> Object:
        intent, amount = (
            self.find(form["payment_intent"], "payment_intent"),
            int(form["amount"]),
        )
        require(
            intent["status"] == "succeeded" and not intent.get("disputed"),
            "This charge cannot be refunded.",
        )
        refunded = sum(
            refund["amount"]
            for refund in self.list_refunds(form)["data"]
            if refund["status"] != "failed"
        )
        require(refunded + amount <= intent["amount"], "That is more than is left.")
        fields = {
            "amount": amount,
            "currency": intent["currency"],
            "metadata": metadata(form),
        }
        status = intent.get("refund_status", "succeeded")
        return self.add("re", status=status, payment_intent=intent["id"], **fields)

    def dispute(self, form: Form, id: str) -> Object:
        """The cardholder goes to their bank."""
        intent = self.find(id)
        intent["disputed"] = True
        fields = {
            "amount": intent["amount"],
            "currency": intent["currency"],
            "reason": "product_not_received",
        }
        return self.add(
            "dp", payment_intent=id, metadata={}, status=form["status"], **fields
        )

    def of_intent(self, prefix: str, form: Form) -> Object:
        data = [
            thing
            for id, thing in self.objects.items()
            if id.startswith(f"{prefix}_")
            and thing["payment_intent"] == form["payment_intent"]
        ]
        return {"data": data, "has_more": False}

    def list_refunds(self, form: Form) -> Object:
        return self.of_intent("re", form)

    def list_disputes(self, form: Form) -> Object:
        return self.of_intent("dp", form)

    def retrieve(self, form: Form, id: str) -> Object:
        return self.expanded(
            self.find(id),
            [path for name, path in form.items() if name.startswith("expand[")],
        )
