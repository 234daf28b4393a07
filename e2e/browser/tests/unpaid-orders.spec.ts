// Buying with credit, and the ways out of an order that is not paid.

import type { List } from "../support/api";
import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, choose, DECLINED, fact, fill, link, pay, pressAndConfirm } from "../support/shop";
import { card, dialog, figure, submitDialog } from "../support/staff";

const PAID = "Thank you, your order is paid.";

test("credit pays all of one order and part of the next, also after a decline", async ({ page, admin }) => {
  await admin.newPackage();
  await admin.receive(await admin.newCustomer("buyer"), "340.00");
  await openAs(page, "buyer", "/account");
  await expect(page.getByText("Your credit pays your next invoice or order.")).toBeVisible();
  await choose(page, "Basic");
  await expect(page.getByText("Your credit covers what is due now, so nothing is charged.")).toBeVisible();
  await expect(page.getByRole("radio")).toHaveCount(0);
  await button(page, "Buy").click();
  await expect(page.getByText(PAID)).toBeVisible();

  await choose(page, "Basic");
  await expect(fact(page, "Your credit")).toHaveText("−€100.00");
  await expect(fact(page, "Due now")).toHaveText("€140.00");
  await expectAccessible(page);
  await page.getByLabel(DECLINED, { exact: true }).check();
  await button(page, "Buy").click();
  await button(page, "Pay €140.00").click();
  await expect(fact(page, "Paid from credit")).toHaveText("€100.00");
  await expect(page.getByText(PAID)).toBeVisible();
  expect((await admin.get<List<object>>("/sandbox/charges")).items).toMatchObject([{ amount: "140.00" }]);
});

test("a customer who starts again is offered to pay or replace their rejected order", async ({
  page,
  admin,
}) => {
  const buyer = await admin.newCustomer("buyer");
  const rejected = await buyer.buy(await admin.newPackage(), { payment_method: "sandbox_decline" });
  await openAs(page, "buyer", "/account");
  await choose(page, "Basic");
  await expect(page.getByLabel(`Replace order ${rejected.reference}`)).toBeChecked();
  await expectAccessible(page);
  await link(page, `Pay order ${rejected.reference} instead`).click();
  await expect(button(page, "Pay €240.00")).toBeVisible();
  await page.goBack();
  await button(page, "Buy").click();

  await expect(page.getByText(PAID)).toBeVisible();
  expect(await buyer.get(`/orders/${rejected.id}`)).toMatchObject({ status: "cancelled" });
  expect(await buyer.get("/me")).toMatchObject({ insolvent: false });
  await openAs(page, "admin", new URL(page.url()).pathname.replace("/account/", "/staff/"));
  await link(page, `order ${rejected.reference}`).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(`Order ${rejected.reference}`);
});

test("nobody is charged more than they saw, when credit goes while the page is open", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  const [plan, buyer] = [await admin.newPackage(), await admin.newCustomer("buyer")];
  const order = await buyer.buy(plan, { payment_method: "bank_transfer" });
  const transfer = await admin.receive(buyer, "100.00");
  const takeBack = (amount: string) =>
    admin.post(`/staff/payments/${transfer.id}/reversals`, { amount, reason: "Mistyped." });
  expectedStatuses.push(409);

  await openAs(page, "buyer", `/account/orders/${order.id}`);
  await expect(button(page, "Pay €140.00")).toBeVisible();
  await takeBack("10.00");
  await pay(page, DECLINED);
  await expect(button(page, "Pay €150.00")).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("you have not been charged");
  await expect(page.getByLabel(DECLINED, { exact: true })).toBeChecked();

  await choose(page, "Basic");
  await takeBack("20.00");
  await button(page, "Buy").click();
  await expect(page.getByRole("alert")).toContainText("you have not been charged");
  await expect(fact(page, "Due now")).toHaveText("€170.00");
  await button(page, "Buy").click();
  await expect(page.getByText(PAID)).toBeVisible();
  expect((await admin.get<List<object>>("/sandbox/charges")).items).toMatchObject([{ amount: "170.00" }]);
});

test("a replaced order points to its replacement, and only that is to be paid", async ({ page, admin }) => {
  const [plan, buyer] = [await admin.newPackage(), await admin.newCustomer("buyer")];
  const old = await buyer.buy(plan, { payment_method: "sandbox_decline" });
  const next = await buyer.buy(plan, { payment_method: "bank_transfer", replaces_order_id: old.id });
  await openAs(page, "admin", `/staff/orders/${old.id}`);
  await expect(page.getByText(`Replaced by order ${next.reference}`)).toBeVisible();
  await button(page, "Record payment").click();
  await expect(dialog(page)).toContainText(old.reference);
  await submitDialog(page, "Record payment", { "Amount received": "20" });
  await expect(page.getByText("€20.00 is recorded. It went to the order that replaces")).toBeVisible();

  await openAs(page, "buyer", "/account");
  await expect(figure(page, "To pay")).toHaveText("€220.00");
  await expect(card(page, "Orders to pay")).not.toContainText(old.reference);
  await link(page, "Pay").click();
  await link(page, `order ${old.reference}`).click();
  await expect(page.getByText(`Replaced by order ${next.reference}`)).toBeVisible();
  await expect(button(page, /^Pay /)).toHaveCount(0);
});

test("a partly paid order says what is left, and keeps its money unless it is replaced", async ({
  page,
  admin,
}) => {
  const buyer = await admin.newCustomer("buyer");
  const order = await buyer.buy(await admin.newPackage(), { payment_method: "bank_transfer" });
  await admin.post(`/staff/orders/${order.id}/payments`, { amount: "50.00" });
  await openAs(page, "buyer", "/account");
  await expect(figure(page, "Credit")).toHaveText("€50.00");
  await expect(page.getByText("Your credit is kept for your unpaid orders")).toBeVisible();
  await link(page, "Pay").click();
  await expect(page.getByText("We have received €50.00, and €190.00 is left to pay.")).toBeVisible();
  await expect(fact(page, "Amount")).toHaveText("€190.00");
  await expectAccessible(page);

  await choose(page, "Basic");
  await expect(page.getByLabel("Keep it, and buy this as well")).toBeChecked();
  await expect(fact(page, "Due now")).toHaveText("€240.00");
  await page.getByLabel(`Replace order ${order.reference}`).check();
  await expect(fact(page, "Due now")).toHaveText("€190.00");

  await admin.receive(buyer, "190.00");
  await link(page, `Pay order ${order.reference} instead`).click();
  await button(page, "Pay with my credit").click();
  await expect(page.getByText(PAID)).toBeVisible();
  expect((await admin.get<List<object>>("/sandbox/charges")).items).toEqual([]);
});

test("an order that has lost its domain is cancelled, or takes another name", async ({ page, admin }) => {
  const plan = await admin.newPackage({ services: [{ name: "Names", kind: "domain", domain_names: 1 }] });
  const [buyer, rival] = [await admin.newCustomer("buyer"), await admin.newCustomer("rival")];
  const first = await buyer.buy(plan, { payment_method: "sandbox_decline", domain: "one.example" });
  const second = await buyer.buy(plan, { payment_method: "sandbox_decline", domain: "two.example" });
  await admin.post(`/staff/orders/${first.id}/payments`, { amount: "40.00" });
  await admin.setDate("2027-03-20");
  for (const domain of ["one.example", "two.example"]) await rival.buy(plan, { domain });

  await openAs(page, "admin", `/staff/orders/${first.id}`);
  await expect(page.getByText("Somebody else has its domain now")).toBeVisible();
  await openAs(page, "buyer", `/account/orders/${first.id}`);
  await expect(page.getByText("Somebody else took one.example")).toBeVisible();
  await expect(button(page, /^Pay /)).toHaveCount(0);
  await expectAccessible(page);
  await button(page, "Choose another name").click();
  await expect(page.getByLabel(`Replace order ${first.reference}`)).toBeChecked();
  await expect(fact(page, "Due now")).toHaveText("€200.00");
  await fill(page, { Domain: "three.example" });
  await button(page, "Buy").click();
  await expect(page.getByText(PAID)).toBeVisible();
  await expect(fact(page, "Domain")).toHaveText("three.example");
  await expect(fact(page, "Paid from credit")).toHaveText("€40.00");

  await link(page, "Overview").click();
  await link(page, "Change domain").click();
  await expect(page).toHaveURL(new RegExp(second.id));
  await pressAndConfirm(page, "Cancel order");
  await expect(page.getByText("This order is cancelled.")).toBeVisible();
  expect(await buyer.get("/me")).toMatchObject({ insolvent: false, outstanding: "0.00" });
});
