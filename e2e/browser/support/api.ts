// The API, for arranging what a test needs and for checking what the pages did.

import { PASSWORD } from "./server";

export interface Entity {
  id: string;
}

export interface List<T> {
  items: T[];
}

export interface Package extends Entity {
  name: string;
  terms: Entity[];
  options: Entity[];
}

export interface Order extends Entity {
  reference: string;
  customer_id: string;
  status: string;
  total: string;
  subscription_id: string;
  invoice_id: string;
}

export interface Plan {
  name?: string;
  services?: object[];
  options?: object[];
  terms?: object[];
  /** Further fields of the package. */
  extra?: object;
}

export class Api {
  constructor(
    private readonly url: string,
    private readonly token?: string,
  ) {}

  /** Throws unless the answer is a success. */
  async call<T = Entity>(method: string, path: string, body?: object): Promise<T> {
    const headers = new Headers(body && { "Content-Type": "application/json" });
    if (this.token) headers.set("Authorization", `Bearer ${this.token}`);
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
    return JSON.parse(text || "null");
  }

  get<T = Entity>(path: string): Promise<T> {
    return this.call("GET", path);
  }

  post<T = Entity>(path: string, body?: object): Promise<T> {
    return this.call("POST", path, body);
  }

  /** The same server, for the holder of an access token or API key. */
  withToken(token: string): Api {
    return new Api(this.url, token);
  }

  async logIn(username: string, path = "/sessions"): Promise<Api> {
    const session = await this.withToken("").post<{ access_token: string }>(path, {
      username,
      password: PASSWORD,
    });
    return this.withToken(session.access_token);
  }

  /** Registers a customer, with the billing details that checkout would ask for. */
  async newCustomer(username: string, email = `${username}@example.com`): Promise<Api> {
    await this.withToken("").post("/customers", { username, email, password: PASSWORD });
    const customer = await this.logIn(username);
    const billing_address = { line1: "1 Sample Street", city: "Sampleton", country: "Italy" };
    const profile = { kind: "individual", first_name: "Sample", last_name: username, billing_address };
    await customer.call("PATCH", "/me", { profile });
    return customer;
  }

  /** As an admin. By default a phone line at 20.00 a month for 12 months, paid up front. */
  async newPackage(plan: Plan = {}): Promise<Package> {
    const name = plan.name ?? "Basic";
    const create = async (path: string, bodies: object[]) => {
      const ids = [];
      for (const body of bodies) ids.push((await this.post(path, body)).id);
      return ids;
    };
    return this.post("/staff/packages", {
      name,
      service_ids: await create(
        "/staff/services",
        plan.services ?? [{ name: `${name} line`, kind: "fixed_phone" }],
      ),
      option_ids: await create("/staff/options", plan.options ?? []),
      terms: plan.terms ?? [{ months: 12, monthly_fee: "20.00" }],
      ...plan.extra,
    });
  }

  /** As a customer: orders the first term. */
  buy(item: Package, extra: object = {}): Promise<Order> {
    const choice = { package_id: item.id, term_id: item.terms[0]?.id };
    return this.post("/orders", { ...choice, payment_method: "sandbox_ok", ...extra });
  }

  /** As staff: issues an invoice of one line. */
  async invoice(customer: Api, unit_price: string): Promise<Entity> {
    const { id } = await customer.get("/me");
    return this.post("/staff/invoices", { customer_id: id, lines: [{ description: "Visit", unit_price }] });
  }

  /** As staff: books a transfer on a customer's account. */
  async receive(customer: Api, amount: string): Promise<Entity> {
    const { id } = await customer.get("/me");
    return this.post(`/staff/customers/${id}/payments`, { amount });
  }

  /** As an admin: moves the clock to noon on a date, and waits for all that was due. */
  async setDate(date: string): Promise<void> {
    await this.call("PUT", "/sandbox/clock", { now: `${date}T12:00:00Z` });
  }
}
