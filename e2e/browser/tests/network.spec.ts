import type { Api, Entity } from "../support/api";
import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, fact, link } from "../support/shop";
import { card, dialog, download, fillIn, goTo, row, submitDialog } from "../support/staff";

/** Sells a package of one service to a new customer, and returns the subscription's id. */
async function subscribe(admin: Api, service: object): Promise<string> {
  const order = await (await admin.newCustomer("buyer")).buy(await admin.newPackage({ services: [service] }));
  return order.subscription_id ?? "";
}

test("staff set up a login and a router, and the customer sees their password and use", async ({
  page,
  admin,
  server,
}) => {
  const id = await subscribe(admin, { name: "Fibre", kind: "fixed_internet" });
  await openAs(page, "admin", "/staff/catalogue");
  await button(row(card(page, "Services"), "Fibre"), "Edit").click();
  await fillIn(dialog(page), { "Download in kbit/s": "50000", "Upload in kbit/s": "10000" });
  await expectAccessible(page);
  await submitDialog(page, "Save");
  await page.goto(`/staff/subscriptions/${id}`);
  await button(page, "Set up login").click();
  await submitDialog(page, "Save", { "User name": "line-1", Password: "sample password" });
  await expect(fact(page, "Download")).toHaveText("50 Mbit/s");

  const { key } = await admin.post<{ key: string }>("/staff/api-keys", {
    name: "RADIUS",
    scopes: ["radius"],
  });
  const attributes = {
    "User-Name": "line-1",
    "Acct-Status-Type": "Interim-Update",
    "Acct-Session-Id": "1",
    "NAS-IP-Address": "192.0.2.1",
    "Acct-Session-Time": 0,
    "Acct-Output-Octets": 2_500_000_000,
  };
  const answer = await page.request.post(`${server.url}/api/v1/radius/accounting`, {
    headers: { authorization: `Bearer ${key}` },
    data: Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, { value: [value] }])),
  });
  expect(answer.status()).toBe(204);
  await goTo(page, "Network");
  await expect(row(page, "line-1")).toContainText("Not listed");
  await expect(row(page, "line-1")).toContainText("2.50 GB");
  await link(page, "Routers").click();
  await button(page, "Add a router").click();
  const router = { Name: "Edge", "IP address": "127.0.0.1", Secret: "sample secret" };
  await submitDialog(page, "Save", { ...router, "Reports as": "192.0.2.1" });
  await link(page, "Online").click();
  await expect(row(page, "line-1")).toContainText("Edge");

  await button(page, "Log out").click();
  await openAs(page, "buyer", `/account/subscriptions/${id}`);
  await expect(fact(page, "Connection")).toHaveText("Online");
  await expect(card(page, "Network login")).toContainText("10 Mar: 2.5 GB");
  await button(page, "Show password").click();
  await expect(fact(page, "Password")).toHaveText("sample password");
  await expectAccessible(page);
});

test("staff import rates and calls and assign one that waits, and the customer downloads them", async ({
  page,
  admin,
}) => {
  const csv = (lines: string[]) => ({
    name: "sample.csv",
    mimeType: "text/csv",
    buffer: Buffer.from(lines.join("\r\n")),
  });
  await openAs(page, "admin", "/staff/calls");
  await button(page, "New deck").click();
  await dialog(page).getByLabel("National numbers are in").selectOption("United Kingdom");
  await submitDialog(page, "Save", { Name: "Retail" });
  await button(page, "Import rates").click();
  const rates = csv(["Destination;Prefix;Rate", "UK;44;0,02", "UK mobile;447;0,10"]);
  await dialog(page).getByLabel("Price list", { exact: true }).setInputFiles(rates);
  await button(dialog(page), "Import").click();
  await link(page, "Rate decks").click();
  await expect(row(page, "Retail")).toContainText("From always");
  await link(page, "Retail").click();
  await fillIn(page, { Number: "07700 900123" });
  await button(page, "Look up").click();
  await expect(fact(page, "A minute")).toHaveText("€0.10");

  const [deck] = (await admin.get<{ items: Entity[] }>("/staff/rate-decks")).items;
  const id = await subscribe(admin, { name: "Phone", kind: "fixed_phone", rate_deck_id: deck?.id });
  await admin.call("PATCH", `/staff/subscriptions/${id}`, { reference: "line-1" });
  await admin.setDate("2027-03-12");
  await page.goto("/staff/imports?kind=calls");
  const calls = csv([
    "id,reference,destination,seconds,at",
    "a,line-1,07700 900123,61,2027-03-11 10:00",
    "b,mistyped,020 7946 0000,60,2027-03-11 11:00",
  ]);
  await page.getByLabel("CSV file").setInputFiles(calls);
  await button(page, "Check the file").click();
  await button(page, /^Import/).click();
  await link(page, "Calls that wait").click();
  await button(row(page, "mistyped"), "Assign").click();
  await expectAccessible(page);
  await submitDialog(page, "Rate and bill", { "The subscription's reference": "line-1" });
  await expect(page.getByText("There are no calls here.")).toBeVisible();

  await button(page, "Log out").click();
  await openAs(page, "buyer", `/account/subscriptions/${id}`);
  await expect(row(card(page, "Calls"), "UK mobile").first()).toContainText("€0.20");
  expect(await download(page, button(page, "Download itemised"))).toContain("+442079460000");
  await expectAccessible(page);
});
