import type { List } from "../support/api";
import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, fact, link, pressAndConfirm } from "../support/shop";
import { card, dialog, download, fillIn, goTo, row, status, submitDialog } from "../support/staff";

const MONTHLY = { terms: [{ months: 12, monthly_fee: "20.00", billing: "monthly", renews: true }] };

test("an invoice is credited by line and then in full, and refunded", async ({ page, server, admin }) => {
  const plan = await admin.newPackage({ options: [{ name: "Voicemail", monthly_fee: "2.50" }] });
  const order = await (await admin.newCustomer("buyer")).buy(plan, { option_ids: [plan.options[0]?.id] });
  server.addStaff("finance", "finance");
  await openAs(page, "finance", `/staff/invoices/${order.invoice_id}`);
  const charge = row(card(page, "Payments"), "€270.00").filter({ hasText: "Payment ·" });

  await expect(link(charge, "INV-000001")).toBeVisible();
  await button(charge, "Refund").click();
  await expect(dialog(page)).toContainText("Credit the invoice first");
  await button(page, "Go back").click();

  await button(page, "Credit").click();
  await page.getByLabel("By line").check();
  await dialog(page).getByRole("checkbox", { name: "Voicemail" }).check();
  await expect(page.getByLabel("Amount to credit")).toHaveValue("30.00");
  await expectAccessible(page);
  await submitDialog(page, "Issue credit note", {
    "Amount to credit": "12,50",
    Reason: "Voicemail was down.",
  });
  await expect(fact(page, "Credited")).toHaveText("−€12.50");
  expect(await download(page, button(row(page, "Voicemail was down."), "PDF"))).toMatch(/^%PDF-/);

  await button(charge, "Refund").click();
  await expect(dialog(page).getByLabel("Amount")).toHaveValue("12.50");
  await submitDialog(page, "Refund");
  await expect(charge).toContainText("€12.50 refunded");

  await button(page, "Credit").click();
  await submitDialog(page, "Issue credit note", { Reason: "Sold by mistake." });
  await expect(status(page)).toHaveText("Void");
  await button(charge, "Refund").click();
  await expect(dialog(page).getByLabel("Amount")).toHaveValue("257.50");
  await submitDialog(page, "Refund");
  await expect(charge).toContainText("€270.00 refunded");
  await expect(button(page, /^(Credit|Refund)$/)).toHaveCount(0);

  const charges = await admin.get<List<object>>("/sandbox/charges");
  expect(charges.items).toMatchObject([{ username: "buyer", amount: "270.00", refunded: "270.00" }]);
  server.command(["verify"]);
});

test("a one-off invoice is issued, paid in parts and exported", async ({ page, admin }) => {
  await admin.call("PATCH", "/staff/settings", { tax: { default_rate: "22", prices_include_tax: false } });
  await admin.newCustomer("client");
  await openAs(page, "admin", "/staff/invoices");
  await link(page, "New invoice").click();
  await link(page, "Sample client").click();
  await fillIn(page, { Description: "Router", Quantity: "2", "Unit price": "10.03" });
  await button(page, "Add line").click();
  await fillIn(page.getByRole("group", { name: "Line 2" }), { Description: "Cable", "Unit price": "10,03" });
  await expect(fact(page, "Total")).toHaveText("€36.71");
  await expectAccessible(page);
  await button(page, "Issue invoice").click();
  await expect(fact(page, "Amount due")).toHaveText("€36.71");
  expect(await download(page, button(page, "Download PDF"))).toMatch(/^%PDF-/);

  await button(page, "Record payment").click();
  await submitDialog(page, "Record payment", { "Amount received": "30" });
  await expect(fact(page, "Amount due")).toHaveText("€6.71");
  await button(page, "Record payment").click();
  await submitDialog(page, "Record payment", { "Amount received": "10", Note: "Second transfer" });
  await expect(status(page)).toHaveText("Paid");
  await link(page, "Sample client").click();
  await expect(fact(page, "Credit")).toHaveText("€3.29");
  await link(page, "Statement").click();
  await expect(row(page, "−€10.00")).toContainText("−€3.29");
  await expect(row(page, "−€30.00")).toContainText("Bank transfer, for INV-000001");

  await goTo(page, "Ledger");
  const ledger = await download(page, button(page, "Download CSV"));
  for (const entry of ["Revenue,,30.09", "Tax payable,,6.62", "Bank,30.00,", "Bank,10.00,"])
    expect(ledger).toContain(`Sample client,${entry},EUR`);
});

test("finance records a bank transfer for one order and cancels another", async ({ page, admin }) => {
  const [plan, buyer] = [await admin.newPackage(), await admin.newCustomer("buyer")];
  await buyer.buy(plan, { payment_method: "bank_transfer" });
  await buyer.buy(plan, { payment_method: "sandbox_decline" });
  await openAs(page, "admin", "/staff/orders");
  await page.getByRole("searchbox").fill("buyer@example.com");
  await button(page, "Search").click();
  await expect(page).toHaveURL(/search=/);
  await row(page, "Waiting for payment").getByRole("link").first().click();
  await button(page, "Record payment").click();
  await submitDialog(page, "Record payment");
  await expect(status(page)).toHaveText("Paid");

  await page.goBack();
  await expect(page.getByRole("searchbox")).toHaveValue("buyer@example.com");
  await row(page, "Rejected").getByRole("link").first().click();
  await pressAndConfirm(page, "Cancel order");
  await expect(status(page)).toHaveText("Cancelled");
  await link(page, "buyer").click();
  await expect(status(page)).toHaveText("In good standing");
});

test("moving the clock bills, and a failed collection is charged again by hand", async ({
  page,
  server,
  admin,
}) => {
  const buyer = await admin.newCustomer("buyer");
  await buyer.buy(await admin.newPackage(MONTHLY));
  await buyer.call("PUT", "/me/payment-method", { payment_method: "sandbox_decline" });
  await openAs(page, "admin", "/staff/billing-runs");
  const clock = page.getByRole("group", { name: "Sandbox clock" });
  await expect(card(page, "Next run")).toContainText("1 invoice on 10 Apr 2027, for €20.00");
  await button(clock, "+1 day").click();
  await expect(clock).toContainText("11 Mar 2027");
  await button(clock, "+1 month").click();
  await expect(clock).toContainText("11 Apr 2027");
  await expect(row(card(page, "Past runs"), /^10.Apr.2027/).first()).toContainText("€20.00");
  await button(page, "Run what is due").click();
  await expect(page.getByText("Everything that was due has been tried.")).toBeVisible();

  // Past the last retry.
  await admin.setDate("2027-04-20");
  await goTo(page, "Dashboard");
  await link(page, "Collection failed").click();
  await pressAndConfirm(page, "Charge now");
  await expect(page.getByText("No money was taken.")).toBeVisible();
  await expectAccessible(page);
  // The same card works again. A new one would be charged without anyone asking.
  await server.sql("update payment_methods set token = 'sandbox_ok'");
  await pressAndConfirm(page, "Charge now");
  await expect(page.getByText("Nothing needs attention.")).toBeVisible();

  await goTo(page, "Invoices");
  await button(clock, "To a date…").click();
  await submitDialog(page, "Move the clock", { Date: "2027-06-10" });
  await expect(row(page, "Paid")).toHaveCount(4);
});

test("a subscription is named, suspended, restored and ended", async ({ page, admin }) => {
  const order = await (await admin.newCustomer("buyer")).buy(await admin.newPackage(MONTHLY));
  await openAs(page, "admin", `/staff/subscriptions/${order.subscription_id}`);
  await button(page, "Edit").click();
  await page.getByLabel("Renew when the term ends").uncheck();
  await submitDialog(page, "Save", { Reference: "line-17" });
  await expect(fact(page, "Ends")).toHaveText("10 Mar 2028");

  await goTo(page, "Activations");
  await link(page, "Deactivations").click();
  await fillIn(page, { From: "2028-03-11" });
  await button(page, "Apply").click();
  await expect(page.getByText("Nothing is scheduled for these dates.")).toBeVisible();
  await page.goBack();
  await link(row(page, /10.Mar.2028.*line-17/), "Basic").click();

  await button(page, "Suspend").click();
  await submitDialog(page, "Suspend", { Reason: "Reported stolen." });
  await expect(status(page)).toHaveText("Suspended");
  await button(page, "Restore").click();
  await expect(status(page)).toHaveText("Active");
  await button(page, "End today").click();
  await submitDialog(page, "End subscription", { Reason: "Moved abroad." });
  await expect(status(page)).toHaveText("Ended");
  await goTo(page, "Audit log");
  await expect(row(page, "Moved abroad.")).toContainText("admin");
  await expect(row(page, "Moved abroad.").getByRole("link")).toHaveText("buyer");
});
