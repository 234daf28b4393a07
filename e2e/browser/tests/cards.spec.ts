// To the gateway's card page and back, against the Stripe mock on loopback.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test as base, expect, openAs } from "../support/fixtures";
import { required } from "../support/server";
import { button, choose, link } from "../support/shop";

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

test("a customer leaves the card page, then pays there, then replaces the card", async ({ page, admin }) => {
  await admin.newPackage();
  const customer = await admin.newCustomer("ada");
  const enterCard = async (number: string) => {
    await expect(page).toHaveTitle("Mock card page");
    await page.getByLabel("Card number").fill(number);
    await button(page, "Pay").click();
  };

  await openAs(page, "ada", "/account");
  await choose(page, "Basic");
  await page.getByRole("radio", { name: /^Card/ }).check();
  await button(page, /^Buy/).click();
  await expect(page).toHaveTitle("Mock card page");
  await link(page, "Back").click();
  await expect(page).toHaveURL(/\/account\/orders\//);

  await expect(page.getByRole("radio", { name: /^Card/ })).toBeChecked();
  await button(page, "Pay €240.00").click();
  await enterCard("4242424242424242");
  await expect(page.getByText("Thank you, your payment went through.")).toBeVisible();
  expect(await customer.get("/orders")).toMatchObject({ items: [{ status: "paid", failed_payments: 0 }] });

  await page.goto("/account/payments");
  await expect(page.getByText("Visa ending 4242")).toBeVisible();
  await button(page, "Replace card").click();
  await enterCard("4012888888881881");
  await expect(page.getByText("Visa ending 1881")).toBeVisible();
});
