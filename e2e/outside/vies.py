"""A stand-in for the REST API of VIES. It prints its port, and then each question as a line of JSON.

As in the Commission's test service, a number's last three digits choose the answer. A POST to /repair
ends the outages.
"""

import json
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

# VIES sends these with the status 200.
FAILURES = {
    "201": "INVALID_INPUT",
    "300": "SERVICE_UNAVAILABLE",
    "301": "MS_UNAVAILABLE",
    "600": "MS_MAX_CONCURRENT_REQ",
}
NOT_VALID = "200"
PROXY_ERROR = "502"


def answer_to(question: dict[str, str]) -> dict[str, object]:
    ending = question["vatNumber"][-3:]
    if ending in FAILURES:
        return {"actionSucceed": False, "errorWrappers": [{"error": FAILURES[ending]}]}
    valid = ending != NOT_VALID
    return {
        "countryCode": question["countryCode"],
        "vatNumber": question["vatNumber"],
        "requestDate": "2027-01-10T12:00:00.000Z",
        "valid": valid,
        "requestIdentifier": "WAPISAMPLE0001" if "requesterNumber" in question else "",
        "name": "SAMPLE BUSINESS" if valid else "---",
        "address": "1 SAMPLE STREET\n00000 SAMPLETOWN" if valid else "---",
    }


class Handler(BaseHTTPRequestHandler):
    def do_POST(self) -> None:
        body = self.rfile.read(int(self.headers.get("Content-Length", "0")))
        if self.path == "/repair":
            FAILURES.clear()
            self.reply(200, "{}")
        elif self.path == "/check-vat-number":
            question = json.loads(body)
            print(json.dumps(question), flush=True)
            if question["vatNumber"].endswith(PROXY_ERROR):
                self.reply(502, "<html>Bad gateway</html>")
            else:
                self.reply(200, json.dumps(answer_to(question)))
        else:
            self.reply(404, "{}")

    def reply(self, status: int, body: str) -> None:
        self.send_response(status)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body.encode())


if __name__ == "__main__":
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    print(server.server_port, flush=True)
    server.serve_forever()
