// To the gateway's card page and back, against the Stripe mock on loopback.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import type { Api, Entity, List } from "../support/api";
import { test as base, expect, openAs } from "../support/fixtures";
import { required } from "../support/server";
import { button, choose, fact, link } from "../support/shop";
import { goTo, row, status, submitDialog } from "../support/staff";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  settings: async ({}, use, info) => {
    const script = join(info.project.testDir, "../../outside/stripe_mock.py");
    const mock = spawn(required("TARIFFA_TEST_PYTHON"), ["-B", script], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    try {
      const [port] = await once(mock.stdout, "data");
      await use({
        TARIFFA_STRIPE_BASE_URL: `http://127.0.0.1:${Number.parseInt(port, 10)}`,
        TARIFFA_STRIPE_SECRET_KEY: "sk_test_sample",
        TARIFFA_STRIPE_WEBHOOK_SECRET: "whsec_sample",
      });
    } finally {
      mock.kill();
    }
  },
});

async function enterCard(page: Page, number: string): Promise<void> {
  await expect(page).toHaveTitle("Mock card page");
  await page.getByLabel("Card number").fill(number);
  await button(page, "Pay").click();
}

/** Leaves the page on the paid order of the customer `ada`. */
async function buyByCard(page: Page, admin: Api): Promise<Api> {
  await admin.newPackage();
  const customer = await admin.newCustomer("ada");
  await openAs(page, "ada", "/account");
  await choose(page, "Basic");
  await page.getByRole("radio", { name: /^Card/ }).check();
  await button(page, "Buy").click();
  await enterCard(page, "4242424242424242");
  await expect(page.getByText("Thank you, your order is paid.")).toBeVisible();
  return customer;
}

/** The address at which the mock's only payment can be changed. */
async function intentControl(settings: Record<string, string>): Promise<string> {
  const control = `${settings.TARIFFA_STRIPE_BASE_URL}/control`;
  const { objects } = (await (await fetch(control)).json()) as { objects: Entity[] };
  return `${control}/${objects.find(({ id }) => id.startsWith("pi_"))?.id}`;
}

test("a customer leaves the card page, then pays there, then replaces the card", async ({ page, admin }) => {
  await admin.newPackage();
  const customer = await admin.newCustomer("ada");

  await openAs(page, "ada", "/account");
  await choose(page, "Basic");
  await page.getByRole("radio", { name: /^Card/ }).check();
  await button(page, /^Buy/).click();
  await expect(page).toHaveTitle("Mock card page");
  await link(page, "Back").click();
  await expect(page).toHaveURL(/\/account\/orders\//);

  await expect(page.getByRole("radio", { name: /^Card/ })).toBeChecked();
  await button(page, "Pay €240.00").click();
  await enterCard(page, "4242424242424242");
  await expect(page.getByText("Thank you, your payment went through.")).toBeVisible();
  expect(await customer.get("/orders")).toMatchObject({ items: [{ status: "paid", failed_payments: 0 }] });

  await page.goto("/account/payments");
  await expect(page.getByText("Visa ending 4242")).toBeVisible();
  await button(page, "Replace card").click();
  await enterCard(page, "4012888888881881");
  await expect(page.getByText("Visa ending 1881")).toBeVisible();
});

test("checking a card payment books its chargeback, which then needs attention", async ({
  page,
  admin,
  settings,
}) => {
  await buyByCard(page, admin);
  await openAs(page, "admin", "/staff/payments");
  const charge = row(page, "Payment ·");
  await button(charge, "Check").click();
  await expect(page.getByText("The gateway reports no change to this payment.")).toBeVisible();

  await fetch(`${await intentControl(settings)}/dispute?status=needs_response`, { method: "POST" });
  await button(charge, "Check").click();
  await expect(charge).toContainText("€240.00 reversed");

  await goTo(page, "Needs attention");
  await row(page, "Money taken back").getByRole("link").click();
  await expect(fact(page, "Outstanding")).toHaveText("€240.00");
  await expect(button(charge, "Resolve")).toBeVisible();
  await page.goBack();
  await button(row(page, "Money taken back"), "Resolve").click();
  await submitDialog(page, "Resolve", { Reason: "Evidence is sent." });
  await expect(row(page, "Money taken back")).toHaveCount(0);
});

test("a refund that waits for the bank is no cause for alarm", async ({ page, admin, settings }) => {
  const customer = await buyByCard(page, admin);
  const [invoice] = (await customer.get<List<Entity>>("/invoices")).items;
  await admin.post(`/staff/invoices/${invoice?.id}/credit-notes`, { reason: "Sold by mistake." });
  await fetch(await intentControl(settings), {
    method: "PATCH",
    body: JSON.stringify({ refund_status: "pending" }),
  });
  await openAs(page, "admin", "/staff/payments");
  await button(page, "Refund").click();
  await submitDialog(page, "Refund");
  await expect(page.getByText("The refund is on its way.")).toBeVisible();
  await expect(row(page, "Refund ·")).toContainText("On its way");
  await expect(button(page, "Resolve")).toHaveCount(0);
});

test("an invoice that is too small for a card is shown as carried forward", async ({ page, admin }) => {
  const invoice = await admin.invoice(await buyByCard(page, admin), "0.20");
  await admin.setDate("2027-03-11");
  await page.goto("/account/invoices");
  await expect(row(page, "Carried forward")).toContainText("€0.20");
  await expect(link(page, "Pay")).toHaveCount(0);
  await link(page, "INV-000002").click();
  await expect(page.getByText("it is charged with a later invoice")).toBeVisible();
  await expect(button(page, /^Pay /)).toHaveCount(0);

  await openAs(page, "admin", `/staff/invoices/${invoice.id}`);
  await expect(status(page)).toHaveText("Carried forward");
});
