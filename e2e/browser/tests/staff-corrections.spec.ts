// Money that is booked late, booked wrongly or given up.

import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, fact, link, pressAndConfirm } from "../support/shop";
import {
  card,
  dialog,
  download,
  figure,
  fillIn,
  goTo,
  row,
  status,
  submitDialog,
  switchTo,
} from "../support/staff";

test("a mistyped transfer is found from its invoice, reversed, and the reversal undone", async ({
  page,
  server,
  admin,
  expectedStatuses,
}) => {
  const invoice = await admin.invoice(await admin.newCustomer("client"), "50.00");
  server.addStaff("finance", "finance");
  server.addStaff("sales", "sales");
  await openAs(page, "finance", `/staff/invoices/${invoice.id}`);
  await link(page, "Sample client").click();
  await button(page, "Record payment").click();
  await expectAccessible(page);
  await submitDialog(page, "Record payment", { "Amount received": "80" });
  await expect(fact(page, "Credit")).toHaveText("€30.00");

  await page.goto(`/staff/invoices/${invoice.id}`);
  await expect(status(page)).toHaveText("Paid");
  await expect(card(page, "Payments")).toContainText("€50.00 was paid from the customer's credit.");
  await link(page, "All of the customer's payments").click();
  const [charge, reversal] = [row(page, "Payment ·"), row(page, "Reversal ·")];
  await button(charge, "Reverse").click();
  await expect(dialog(page)).toContainText(/client.*10\sMar\s2027.*€80.00.*moves no money/);
  expectedStatuses.push(422);
  await fillIn(dialog(page), { Amount: "81", Reason: "It was 8.00." });
  await button(dialog(page), "Reverse").click();
  await expect(dialog(page).getByLabel("Amount")).toHaveAccessibleDescription(/at most 80.00/);
  await expectAccessible(page);
  await submitDialog(page, "Reverse", { Amount: "72" });
  await expect(charge).toContainText("€72.00 reversed");
  await expect(reversal).toContainText(/It was 8.00..*−€72.00/);
  await expect(fact(page, "Outstanding")).toHaveText("€42.00");
  await button(charge, "Reverse").click();
  await expect(dialog(page).getByLabel("Amount")).toHaveValue("8.00");
  await button(page, "Go back").click();

  await button(reversal, "Undo").click();
  await submitDialog(page, "Undo", { Amount: "10", Reason: "It was 18.00." });
  await expect(reversal).toContainText("€10.00 undone");
  await expect(row(page, "Reinstatement ·")).toContainText("€10.00");
  await expect(fact(page, "Outstanding")).toHaveText("€32.00");

  await switchTo(page, "sales");
  await expect(charge).toContainText("€62.00 reversed");
  await expect(button(page, /^(Reverse|Undo|Refund|Record payment)$/)).toHaveCount(0);
  await link(page, "Statement").click();
  await expect(row(page, "Payment reversed")).toContainText("It was 8.00.");
  await expect(row(page, "Payment reinstated")).toContainText(/It was 18.00..*−€10.00€32.00/);
  server.command(["verify"]);
});

test("a doubtful amount is refused, and money for a paid invoice is said to be credit", async ({
  page,
  admin,
}) => {
  const invoice = await admin.invoice(await admin.newCustomer("client"), "50.00");
  await openAs(page, "admin", `/staff/invoices/${invoice.id}`);
  await button(page, "Record payment").click();
  await expect(dialog(page)).toContainText(/Sample client.*INV-000001/);
  await fillIn(dialog(page), { "Amount received": "1,000" });
  await button(dialog(page), "Record payment").click();
  await expect(page.getByLabel("Amount received")).toHaveAccessibleDescription(/can be read in two ways/);

  await admin.post(`/staff/invoices/${invoice.id}/payments`, { amount: "50.00" });
  await submitDialog(page, "Record payment", { "Amount received": "1000" });
  await expect(page.getByText(/€1,000.00 is recorded. Nothing was due.* as credit/)).toBeVisible();
});

test("a clerk who records money on an account is led to the order that waits", async ({ page, admin }) => {
  const buyer = await admin.newCustomer("buyer");
  const order = await buyer.buy(await admin.newPackage(), { payment_method: "bank_transfer" });
  await openAs(page, "admin", `/staff/customers/${order.customer_id}`);
  await button(page, "Record payment").click();
  await expect(dialog(page)).toContainText("is waiting for €240.00");
  await expectAccessible(page);
  await link(dialog(page), `Order ${order.reference}`).click();
  await expect(status(page)).toHaveText("Waiting for payment");
  await button(page, "Record payment").click();
  await submitDialog(page, "Record payment", { "Amount received": "250" });
  await expect(page.getByText("so €10.00 went to the customer's account as credit")).toBeVisible();
});

test("an invoice is written off, owed again, and paid after a second write-off", async ({
  page,
  server,
  admin,
}) => {
  const invoice = await admin.invoice(await admin.newCustomer("client"), "60.00");
  const writeOff = async (Reason: string) => {
    await button(page, "Write off").click();
    await expectAccessible(page);
    await submitDialog(page, "Write off", { Reason });
    await expect(status(page)).toHaveText("Written off");
  };
  await openAs(page, "admin", `/staff/invoices/${invoice.id}`);
  await writeOff("Gone out of business.");
  await expect(fact(page, "Amount due")).toHaveText("€0.00");
  await expect(fact(page, "Paid")).toHaveCount(0);
  await link(page, "See the reason").click();
  await expect(row(page, "Written off")).toContainText("Gone out of business.");

  await goTo(page, "Revenue");
  await expect(figure(page, "Written off")).toHaveText("€60.00");
  const csv = await download(page, button(card(page, "Write-offs by month"), "Download CSV"));
  expect(csv).toContain("2027-03,60.00");

  await goTo(page, "Invoices");
  await link(page, "Written off").click();
  await expect(page).toHaveURL(/status=written_off/);
  await link(page, "INV-000001").click();
  await button(page, "Undo write-off").click();
  await submitDialog(page, "Undo write-off", { Reason: "The wrong customer." });
  await expect(fact(page, "Amount due")).toHaveText("€60.00");

  await writeOff("The right one after all.");
  await button(page, "Record payment").click();
  await expect(page.getByLabel("Amount received")).toHaveValue("60.00");
  await submitDialog(page, "Record payment");
  await expect(status(page)).toHaveText("Paid");
  await expect(fact(page, "Written off")).toHaveCount(0);
  server.command(["verify"]);
});

test("an order keeps a part payment, and a transfer after its cancellation is credit", async ({
  page,
  admin,
}) => {
  const buyer = await admin.newCustomer("buyer");
  const order = await buyer.buy(await admin.newPackage(), { payment_method: "bank_transfer" });
  await openAs(page, "admin", `/staff/orders/${order.id}`);
  await button(page, "Record payment").click();
  await submitDialog(page, "Record payment", { "Amount received": "50" });
  await expect(fact(page, "Received by transfer")).toHaveText("€50.00");
  await expect(fact(page, "Due now")).toHaveText("€190.00");
  await button(page, "Refund").click();
  await expect(dialog(page).getByLabel("Amount")).toHaveValue("50.00");
  await button(page, "Go back").click();
  await button(page, "Reverse").click();
  await submitDialog(page, "Reverse", { Amount: "10", Reason: "It was 40.00." });
  await expect(fact(page, "Due now")).toHaveText("€200.00");
  await link(page, "buyer").click();
  await expect(fact(page, "Credit")).toContainText("€40.00 of it is kept for unpaid orders");

  await page.goBack();
  await pressAndConfirm(page, "Cancel order");
  await expect(status(page)).toHaveText("Cancelled");
  await button(page, "Record payment").click();
  await expect(dialog(page)).toContainText("This order is cancelled");
  await submitDialog(page, "Record payment", { "Amount received": "200" });
  await link(page, "buyer").click();
  await expect(fact(page, "Credit")).toHaveText("€240.00");
});
