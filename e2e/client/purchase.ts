// A purchase through a client that knows nothing but the OpenAPI document. Takes the server's URL.

import { randomUUID } from "node:crypto";
import createClient from "openapi-fetch";
import type { components, paths } from "./build/tariffa.js";

type Schemas = components["schemas"];

function answer<T>({ data, error }: { data?: T; error?: Schemas["Problem"] }): T {
  if (data === undefined) throw new Error(`${error?.code}: ${error?.detail}`);
  return data;
}

const baseUrl = process.argv[2];
const guest = createClient<paths>({ baseUrl });

const login = { username: "generated", password: randomUUID() };
answer(await guest.POST("/api/v1/customers", { body: { ...login, email: "generated@example.com" } }));
const session = answer(await guest.POST("/api/v1/sessions", { body: login }));
const headers = { Authorization: `Bearer ${session.access_token}` };
const customer = createClient<paths>({ baseUrl, headers });

const [offer] = answer(await guest.GET("/api/v1/packages", { params: { query: { limit: 1 } } })).items;
const term = offer?.terms[0];
if (!offer || !term) throw new Error("nothing is on sale");
const choice = { package_id: offer.id, term_id: term.id, option_ids: offer.options.map(({ id }) => id) };
const quote = answer(await guest.POST("/api/v1/quotes", { body: choice }));

const order = answer(
  await customer.POST("/api/v1/orders", {
    params: { header: { "Idempotency-Key": randomUUID() } },
    body: { ...choice, expected_total: quote.total, payment_method: "sandbox_ok" },
  }),
);
if (!order.subscription_id) throw new Error(`the order is ${order.status}`);
const params = { path: { id: order.subscription_id } };
const subscription = answer(await customer.GET("/api/v1/subscriptions/{id}", { params }));

// @ts-expect-error The types are real: an amount is never a number.
order.total satisfies number;
console.log(order.status, order.total, subscription.status);
