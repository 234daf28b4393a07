import type { Page } from "@playwright/test";
import type { Api, List } from "../support/api";
import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, choose, DECLINED, fact, fill, link, pay, pressAndConfirm, SUCCEEDS } from "../support/shop";
import { card, figure, submitDialog } from "../support/staff";

const SUSPENDED = "Your services are suspended.";

/** A one-month term that renews, so that every month has an invoice. */
const MONTHLY = [{ months: 1, monthly_fee: "20.00", billing: "monthly", renews: true }];

/** Leaves April's invoice unpaid until the services are suspended. */
async function missPayment(admin: Api, customer: Api): Promise<void> {
  const { chasing } = await admin.get<{ chasing: object }>("/staff/settings");
  const sooner = { ...chasing, remind_after: "5 days", overdue_after: "10 days", suspend_after: "20 days" };
  await admin.call("PATCH", "/staff/settings", { chasing: sooner });
  await customer.call("PUT", "/me/payment-method", { payment_method: "sandbox_decline" });
  await admin.setDate("2027-05-05");
}

async function payOverdueInvoice(page: Page): Promise<void> {
  await link(page, "See overdue invoices").click();
  await link(page, "Pay").click();
  await expect(fact(page, "Amount due")).toHaveText("€20.00");
  await expectAccessible(page);
  await pay(page, SUCCEEDS);
  await expect(fact(page, "Amount due")).toHaveText("€0.00");
  await expect(page.getByText(SUSPENDED)).toBeHidden();
}

test("three declines open an alert, and paying clears it", async ({ page, context, admin }) => {
  await admin.newPackage();
  const customer = await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account");
  await choose(page, "Basic");
  await page.getByLabel(DECLINED, { exact: true }).check();
  await button(page, "Buy").click();
  await expect(page.getByRole("alert")).toContainText("1 declined attempt");
  await pay(page, DECLINED);
  await expect(page.getByRole("alert")).toContainText("2 declined attempts");
  expect((await admin.get<List<object>>("/staff/alerts?status=open")).items).toEqual([]);
  await pay(page, DECLINED);
  await expect(page.getByRole("alert")).toContainText("3 declined attempts");
  await expectAccessible(page);

  const staffPage = await context.newPage();
  const alert = staffPage.getByRole("row", { name: "buyer@example.com" });
  await openAs(staffPage, "admin", "/staff/reports/sales?tab=alerts&status=open");
  await expect(alert).toContainText("€240.00");
  expect(await customer.get("/me")).toMatchObject({ insolvent: true });

  await link(page, "Packages").click();
  await link(page.getByRole("row", { name: "Rejected" }), "Pay").click();
  await pay(page, SUCCEEDS);
  await expect(page.getByText("Thank you, your order is paid.")).toBeVisible();

  expect(await customer.get("/me")).toMatchObject({ insolvent: false });
  await staffPage.reload();
  await expect(staffPage.getByText("No alerts.")).toBeVisible();
});

test("a missed payment leads to suspension, and paying restores the service", async ({ page, admin }) => {
  const customer = await admin.newCustomer("buyer");
  const order = await customer.buy(await admin.newPackage({ terms: MONTHLY }));
  await missPayment(admin, customer);

  await openAs(page, "buyer", "/account/subscriptions");
  await expect(page.getByRole("alert")).toContainText(`${SUSPENDED} You owe €20.00.`);
  await expect(page.getByRole("row", { name: "Basic" })).toContainText("Suspended");
  await payOverdueInvoice(page);

  const downloading = page.waitForEvent("download");
  await button(page, "Download PDF").click();
  const pdf = await (await (await downloading).createReadStream()).toArray();
  expect(Buffer.concat(pdf).toString("latin1")).toMatch(/^%PDF-/);

  await link(page, "Statement").click();
  await expect(page.getByRole("row").nth(1).getByRole("cell").last()).toHaveText("€0.00");
  await link(page, "Subscriptions").click();
  await expect(page.getByRole("row", { name: "Basic" })).toContainText("Active");
  await link(page, "Basic").click();
  await pressAndConfirm(page, "Turn renewal off");
  await expect(fact(page, "Ends")).toHaveText("10 May 2027");
  expect(await customer.get(`/subscriptions/${order.subscription_id}`)).toMatchObject({ renews: false });
});

test("the overview lists unpaid invoices, with the ways to pay them", async ({ page, admin }) => {
  const customer = await admin.newCustomer("buyer");
  await customer.buy(await admin.newPackage({ terms: MONTHLY }));
  await missPayment(admin, customer);
  await admin.invoice(customer, "5.00");

  await openAs(page, "buyer", "/account");
  const unpaid = card(page, "Invoices to pay");
  await expect(figure(page, "To pay")).toHaveText("€25.00");
  await expect(link(unpaid, "Change payment method")).toHaveAttribute("href", "/account/payments");
  await expectAccessible(page);
  await link(unpaid.getByRole("row", { name: "Overdue" }), "Pay").click();
  await pay(page, SUCCEEDS);
  await expect(fact(page, "Amount due")).toHaveText("€0.00");
  await link(page, "Overview").click();
  await expect(figure(page, "To pay")).toHaveText("€5.00");
});

test("a new payment method is charged what is due, as its page says", async ({ page, admin }) => {
  const customer = await admin.newCustomer("buyer");
  await customer.buy(await admin.newPackage({ terms: MONTHLY }));
  await missPayment(admin, customer);

  await openAs(page, "buyer", "/account/payments");
  await expect(page.getByText("Any unpaid invoices are charged to a new method")).toBeVisible();
  await button(page, "Choose a test method").click();
  await page.getByLabel(SUCCEEDS).check();
  await submitDialog(page, "Save");
  await expect
    .poll(() => customer.get("/me"))
    .toMatchObject({ outstanding: "0.00", suspended_for_debt: false });
});

test("hosting is bought, given a domain, blocked for debt and unblocked", async ({ page, admin }) => {
  const services = [
    { name: "Web space", kind: "hosting", size_gb: 10 },
    { name: "Names", kind: "domain", domain_names: 2 },
  ];
  await admin.newPackage({ name: "Site", services, terms: MONTHLY });
  const customer = await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account");
  await choose(page, "Site");
  await expect(page.getByText("No hosting space is free")).toBeVisible();
  await expect(button(page, "Buy")).toHaveCount(0);

  await admin.post("/staff/spaces", { name: "web-01", space_type: "web", size_gb: 20 });
  await page.reload();
  await fill(page, { Domain: "first.example" });
  await button(page, "Buy").click();
  await link(page, "Go to the subscription").click();
  await fill(page, { "Domain name": "https://Bücher.Example/" });
  await button(page, "Add domain").click();
  await expect(page.getByText("2 of 2 names")).toBeVisible();
  await expect(button(page, "Add domain")).toHaveCount(0);
  const [domain, space] = [
    page.getByRole("row", { name: "bücher.example" }),
    page.getByRole("row", { name: "web-01" }),
  ];

  await missPayment(admin, customer);
  await page.reload();
  await expect(domain).toContainText("Blocked");
  await expect(space).toContainText("Blocked");

  await payOverdueInvoice(page);
  await link(page, "Subscriptions").click();
  await link(page, "Site").click();
  await expect(domain).toContainText("Active");
  await expect(space).toContainText("Active");
  await button(domain, "Edit").click();
  await expect(page.getByLabel("Domain name")).toHaveValue("bücher.example");
  await submitDialog(page, "Save", { "Domain name": "books.example" });
  await button(page.getByRole("row", { name: "books.example" }), "Remove").click();
  await button(page.getByRole("dialog"), "Remove").click();
  await expect(page.getByText("1 of 2 names")).toBeVisible();
});
