// A day's work on the demo's data, from the shop to the revenue report.

import type { Locator } from "@playwright/test";
import { DEMO_PASSWORD, test } from "../support/demo";
import { expect, submitLogin } from "../support/fixtures";
import { button, choose, fact, link, SUCCEEDS } from "../support/shop";
import { card, dialog, figure, goTo, row, status, submitDialog } from "../support/staff";

test.describe.configure({ timeout: 900_000 });

async function cents(amount: Locator): Promise<number> {
  return Number((await amount.innerText()).replace("−", "-").replace(/[€,.]/g, ""));
}

test("a sale is made, part of its payment is reversed, and the debt is written off", async ({
  page,
  context,
}) => {
  const staff = await context.newPage();
  const totals = async () => {
    await goTo(staff, "Revenue");
    const [revenue, tax] = [await cents(figure(staff, "Revenue")), await cents(figure(staff, "Tax"))];
    const collected = await cents(figure(staff, "Collected"));
    return { invoiced: revenue + tax, collected, writtenOff: await cents(figure(staff, "Written off")) };
  };
  await staff.goto("/staff");
  await submitLogin(staff, "finance", DEMO_PASSWORD);
  const before = await totals();

  await page.goto("/account");
  await submitLogin(page, "customer", DEMO_PASSWORD);
  await expect(button(page, "Log out")).toBeVisible();
  await choose(page, "Home Fibre");
  await expect(fact(page, "Due now")).toHaveText("€32.00");
  await page.getByLabel(SUCCEEDS).check();
  await button(page, "Buy").click();
  await link(page, "See the invoice").click();
  await expect(fact(page, "Amount due")).toHaveText("€0.00");

  await staff.goto(page.url().replace("/account/", "/staff/"));
  const charge = row(card(staff, "Payments"), "Payment ·");
  await button(charge, "Reverse").click();
  await expect(dialog(staff).getByLabel("Amount")).toHaveValue("32.00");
  await submitDialog(staff, "Reverse", { Amount: "12,50", Reason: "The bank took it back." });
  await expect(charge).toContainText("€12.50 reversed");
  await expect(fact(staff, "Amount due")).toHaveText("€12.50");

  await button(staff, "Write off").click();
  await expect(dialog(staff)).toContainText("€12.50 is booked as a loss");
  await submitDialog(staff, "Write off", { Reason: "Not worth chasing." });
  await expect(status(staff)).toHaveText("Written off");
  await expect(fact(staff, "Paid")).toHaveText("−€19.50");
  await expect(fact(staff, "Written off")).toHaveText("−€12.50");
  expect(await totals()).toEqual({
    invoiced: before.invoiced + 3200,
    collected: before.collected + 1950,
    writtenOff: before.writtenOff + 1250,
  });

  await page.reload();
  await expect(page.getByText("€12.50 of this invoice was not paid. We have written it off")).toBeVisible();
  await expect(fact(page, "Amount due")).toHaveText("€0.00");
  await link(page, "Statement").click();
  await expect(row(page, "Payment reversed")).toContainText("€12.50");
  await expect(page.getByRole("main")).not.toContainText("Not worth chasing.");
});
