import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { Api } from "../support/api";
import { test as base, expect, expectAccessible, openAs } from "../support/fixtures";
import { button, fact, link, pressAndConfirm } from "../support/shop";
import {
  card,
  dialog,
  figure,
  fillIn,
  goTo,
  menu,
  row,
  status,
  submitDialog,
  switchTo,
} from "../support/staff";

interface Receiver {
  url: string;
  events: unknown[];
}

const test = base.extend<{ receiver: Receiver }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  receiver: async ({}, use) => {
    const events: unknown[] = [];
    const server = createServer(async (request, response) => {
      events.push(await json(request));
      response.end();
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    await use({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/hooks`, events });
    server.closeAllConnections();
    server.close();
  },
});

test.use({ settings: { TARIFFA_WEBHOOK_ALLOW: "127.0.0.1" } });

/** Leaves a draft bill of 25.00 for each customer: 350 minutes used, 100 included, 0.10 each beyond. */
async function draftBills(admin: Api, usernames: string[]): Promise<void> {
  const allowances = [{ meter: "minutes", included: "100", overage_price: "0.10" }];
  const plan = await admin.newPackage({ services: [{ name: "Mobile", kind: "mobile_phone", allowances }] });
  const { key } = await admin.post<{ key: string }>("/staff/api-keys", { name: "Meter", scopes: ["usage"] });
  for (const username of usernames) {
    const customer = await admin.newCustomer(username);
    const { id } = await customer.get("/me");
    await admin.call("PATCH", `/staff/customers/${id}`, { requires_overage_approval: true });
    const { subscription_id } = await customer.buy(plan);
    const events = [{ id: "calls", subscription_id, meter: "minutes", quantity: "350" }];
    await admin.withToken(key).post("/usage/reports", { events });
  }
  await admin.setDate("2027-04-11");
}

const PERIOD = /^10.Mar.2027 – 9.Apr.2027$/;

test("a bill goes through all three roles to a webhook receiver", async ({
  page,
  server,
  admin,
  receiver,
}) => {
  await draftBills(admin, ["caller"]);
  for (const role of ["finance", "customer_success", "sales"]) server.addStaff(role, role);
  const bill = page.getByRole("link", { name: PERIOD });
  const nothing = page.getByText("No bill is waiting for you.");

  await openAs(page, "admin", "/staff/webhooks");
  await button(page, "New endpoint").click();
  await fillIn(dialog(page), { URL: receiver.url });
  await page.getByLabel("Send every type of event").uncheck();
  await page.getByLabel("Overage bill sent").check();
  await button(page, "Add endpoint").click();
  await expect(dialog(page)).toContainText("whsec_");
  await button(page, "Close").click();
  await goTo(page, "Overage bills");

  await switchTo(page, "sales");
  await expect(nothing).toBeVisible();
  await expect(link(menu(page), "Webhooks")).toHaveCount(0);

  await switchTo(page, "finance");
  await bill.click();
  const billed = row(card(page, "What is billed"), "Minutes").getByRole("cell");
  await expect(billed).toContainText(["Minutes", "350", "100", "250", "€0.10", "€25.00"]);
  await expect(card(page, "Usage in the period")).toContainText("350 of 100");
  await expect(button(page, "Waive")).toHaveCount(0);
  await expectAccessible(page);
  await button(page, "Approve").click();
  await expect(status(page)).toHaveText("Waiting for customer success");
  await goTo(page, "Overage bills");

  for (const role of ["customer_success", "sales"]) {
    await switchTo(page, role);
    await bill.click();
    await expect(card(page, "Decisions")).toContainText("Approved by finance");
    await button(page, "Approve").click();
    await expect(nothing).toBeVisible();
  }

  await switchTo(page, "finance");
  await bill.click();
  expect(receiver.events).toEqual([]);
  await pressAndConfirm(page, "Send");
  await expect(status(page)).toHaveText("Sent");
  await expect(card(page, "Decisions").getByRole("listitem")).toHaveCount(4);
  const sent = {
    type: "overage_bill.sent",
    data: { bill: { overage_amount: "25.00", month: 3, year: 2027 } },
  };
  await expect.poll(() => receiver.events).toMatchObject([sent]);
  await link(page, "Open the invoice").click();
  await expect(fact(page, "Total")).toHaveText("€25.00");

  await switchTo(page, "admin");
  await goTo(page, "Webhooks");
  await link(page, receiver.url).click();
  await button(row(page, "Delivered"), "Replay").click();
  await expect.poll(() => receiver.events).toMatchObject([sent, sent]);
});

test("events for a disabled endpoint need attention until they are replayed", async ({
  page,
  admin,
  receiver,
}) => {
  await admin.post("/staff/webhook-endpoints", { url: receiver.url, event_types: ["order.paid"] });
  const setDisabled = async (disabled: boolean) => {
    await goTo(page, "Webhooks");
    await button(page, "Edit").click();
    await page.getByLabel("Disabled").setChecked(disabled);
    await submitDialog(page, "Save");
  };
  await openAs(page, "admin", "/staff");
  await setDisabled(true);
  await (await admin.newCustomer("buyer")).buy(await admin.newPackage());
  await expect.poll(() => admin.get("/staff/attention")).toMatchObject({ total: 1 });
  await setDisabled(false);
  await goTo(page, "Needs attention");
  await button(row(page, "Webhooks not delivered"), "Replay failed").click();
  await expect.poll(() => receiver.events).toMatchObject([{ type: "order.paid" }]);

  await goTo(page, "Webhooks");
  await pressAndConfirm(page, "Delete");
  await expect(page.getByText("No endpoints.")).toBeVisible();
});

test("several bills are approved at once, and a waived one shows in the report", async ({ page, admin }) => {
  await draftBills(admin, ["first", "second"]);
  await openAs(page, "admin", "/staff/overage-bills");
  await page.getByLabel("Select all").check();
  await button(page, "Approve selected").click();
  await expect(dialog(page)).toContainText("2 bills for €50.00");
  await submitDialog(page, "Approve");
  await expect(row(page, "Waiting for customer success")).toHaveCount(2);
  await expect(button(page, "Approve selected")).toBeDisabled();

  await row(page, "first").getByRole("link", { name: PERIOD }).click();
  await button(page, "Waive").click();
  await submitDialog(page, "Waive", { Reason: "Our outage caused the calls." });
  await expect(card(page, "Decisions")).toContainText("Our outage caused the calls.");
  await goTo(page, "Revenue");
  await expect(figure(page, "Overage waived")).toHaveText("€25.00");
});

test("an endpoint's secret is rotated with an overlap, and then at once", async ({
  page,
  admin,
  receiver,
}) => {
  const first = await admin.post<{ secret: string }>("/staff/webhook-endpoints", { url: receiver.url });
  const secret = dialog(page).locator("code");
  await openAs(page, "admin", "/staff/webhooks");
  await button(page, "Rotate").click();
  await expect(page.getByLabel("Overlap in hours")).toHaveValue("24");
  await expectAccessible(page);
  await button(page, "Rotate secret").click();
  await expect(dialog(page)).toContainText("The previous secret also signs each message until");
  const second = await secret.innerText();
  await button(page, "Close").click();

  await page.reload();
  await button(page, "Rotate").click();
  await expect(dialog(page)).toContainText("stops both it and the current secret at once");
  await button(page, "Rotate secret").click();
  const third = await secret.innerText();
  expect(new Set([first.secret, second, third]).size).toBe(3);
  expect(await admin.get("/staff/webhook-endpoints")).toMatchObject({
    items: [{ secret: third, previous_secret_expires_at: null }],
  });
});
