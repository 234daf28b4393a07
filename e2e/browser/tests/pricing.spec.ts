import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, choose, fact, fill, link, pressAndConfirm } from "../support/shop";
import { card, dialog, download, figure, fillIn, goTo, row, status, submitDialog } from "../support/staff";

const monthly = (fee: string, more = {}) => [
  { months: 12, monthly_fee: fee, billing: "monthly", renews: true, ...more },
];

test("staff make a coupon, and a buyer uses it on several lines with a setup fee", async ({
  page,
  context,
  admin,
  expectedStatuses,
}) => {
  expectedStatuses.push(422);
  await admin.newPackage({
    name: "Lines",
    terms: monthly("8.00", { setup_fee: "20.00" }),
    extra: { max_quantity: 5 },
  });
  await admin.newCustomer("buyer");
  const staff = await context.newPage();
  await openAs(staff, "admin", "/staff/coupons");
  await button(staff, "New coupon").click();
  await expectAccessible(staff);
  await submitDialog(staff, "Create coupon", {
    Code: "SPRING",
    "Per cent off": "25",
    Months: "2",
    "Most uses": "1",
  });

  await openAs(page, "buyer", "/account");
  await page.goto("/");
  await link(page, "Choose Lines").click();
  await fill(page, { Quantity: "6" });
  await button(page, "Confirm").click();
  await expect(page.getByRole("alert")).toHaveText("Quantity must be from 1 to 5.");
  await fill(page, { Quantity: "3" });
  await expect(fact(page, "Total for 12 months")).toHaveText("€308.00");
  await button(page, "Confirm").click();
  await page.getByText("Add a coupon").click();
  await fill(page, { Code: "winter" });
  await button(page, "Apply").click();
  await expect(page.getByRole("alert")).toHaveText("Code is not one that we know.");
  await fill(page, { Code: " spr ing" });
  await button(page, "Buy").click();
  await expect(page.getByText("Your coupon is not applied yet.")).toBeVisible();
  await button(page, "Apply").click();
  await expect(fact(page, "Coupon SPRING")).toContainText("−€12.00");
  await expect(fact(page, "Due now")).toHaveText("€38.00");
  await expect(page.getByText("without the coupon, an invoice is for €24.00")).toBeVisible();
  await expect(page.getByText("The price has changed")).toHaveCount(0);
  await expectAccessible(page);
  await button(page, "Buy").click();
  await link(page, "See the invoice").click();
  await expect(row(page, "Coupon SPRING")).toContainText("−€6.00");

  await staff.reload();
  await expect(row(staff, "SPRING")).toContainText("Used up");
  await goTo(staff, "Sales");
  await expect(figure(staff, "Discounts given")).toHaveText("€12.00");
});

test("a trial costs nothing today, and can be cancelled and kept", async ({ page, admin }) => {
  await admin.newPackage({ name: "Fibre", terms: monthly("20.00", { trial_days: 14 }) });
  await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account");
  await choose(page, "Fibre");
  await expect(fact(page, "Due now")).toHaveText("€0.00");
  await expect(page.getByText("Choose how later invoices are paid.")).toBeVisible();
  await button(page, "Buy").click();
  await link(page, "Go to the subscription").click();
  await pressAndConfirm(page, "Cancel the trial");
  await expect(fact(page, "Ends")).toHaveText("24 Mar 2027");
  await pressAndConfirm(page, "Keep the subscription");
  await expect(fact(page, "Renews")).toHaveText("24 Mar 2028");
  await choose(page, "Fibre");
  await expect(page.getByText("You have had this package's free trial")).toBeVisible();
});

test("a customer upgrades at the quoted price, and withdraws a downgrade", async ({ page, admin }) => {
  const small = await admin.newPackage({ name: "Small", terms: monthly("31.00") });
  const large = await admin.newPackage({
    name: "Large",
    terms: monthly("62.00"),
    extra: { changes_to_ids: [small.id] },
  });
  await admin.call("PATCH", `/staff/packages/${small.id}`, { changes_to_ids: [large.id] });
  const order = await (await admin.newCustomer("buyer")).buy(small);
  await admin.setDate("2027-03-31");

  await openAs(page, "buyer", `/account/subscriptions/${order.subscription_id}`);
  await link(page, "Change plan").click();
  await page.getByLabel("Package").selectOption("Large");
  await expect(fact(page, "Unused days")).toHaveText("−€10.00");
  await expectAccessible(page);
  await page.getByLabel("Test: the payment is declined", { exact: true }).check();
  await button(page, "Change plan and pay €10.00").click();
  await expect(page.getByRole("alert")).toContainText("Your plan has not changed.");
  await page.getByLabel("Test: the payment succeeds").check();
  await button(page, "Change plan and pay €10.00").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Large");
  await expect(row(card(page, "Changes of plan"), "Applied")).toContainText("€20.00");

  await link(page, "Change plan").click();
  await page.getByLabel("Package").selectOption("Small");
  await expect(page.getByText("starts when your term ends")).toBeVisible();
  await button(page, "Change plan").click();
  await expect(page.getByText("On 10 Mar 2028 the plan becomes Small")).toBeVisible();
  await link(page, "Change plan").click();
  await expect(page.getByText("A new change withdraws the one to Small")).toBeVisible();
  await page.goBack();
  await pressAndConfirm(page, "Withdraw");
  await expect(row(page, "Withdrawn")).toHaveCount(1);
});

test("an admin sells tiered prepaid use, and its buyer tops up", async ({ page, context, admin }) => {
  const staff = await context.newPage();
  await openAs(staff, "admin", "/staff/catalogue");
  await button(staff, "New service").click();
  await staff.getByLabel("Kind").selectOption("API");
  await staff.getByLabel("Tiered").check();
  await fillIn(staff.getByRole("group", { name: "Tier 1" }), { "Up to": "10", "Unit price": "0,20" });
  await fillIn(staff.getByRole("group", { name: "Tier 2" }), { "Unit price": "0.10" });
  await expectAccessible(staff);
  await submitDialog(staff, "Create service", { Name: "Look-ups", Included: "0" });
  await expect(row(staff, "Look-ups")).toContainText("€0.20 each up to 10 extra, then €0.10 each");
  await button(staff, "New package").click();
  await dialog(staff).getByLabel("Look-ups").check();
  await button(staff, "Remove term 3").click();
  await button(staff, "Remove term 2").click();
  await fillIn(staff, { "Monthly fee": "9" });
  await staff.getByLabel("Price it as a whole").check();
  await expect(staff.getByLabel("Fee for the term")).toHaveValue("108.00");
  await staff.getByLabel("Extra use is").selectOption("prepaid");
  await submitDialog(staff, "Create package", { Name: "Prepaid", "Fee for the term": "100" });

  await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account");
  await choose(page, "Prepaid");
  await fill(page, { Domain: "buyer.example" });
  await expect(fact(page, "Due now")).toHaveText("€100.00");
  await button(page, "Buy").click();
  await link(page, "Go to the subscription").click();
  await button(page, "Top up").click();
  await submitDialog(page, "Top up", { Amount: "5,00" });
  await expect(fact(page, "Balance")).toHaveText("€5.00");
  await button(page, "Automatic top-up").click();
  await submitDialog(page, "Save", {
    "When the balance is under": "3",
    "Top up by": "10",
    "Most in a calendar month": "30",
  });

  const { key } = await admin.post<{ key: string }>("/staff/api-keys", { name: "meter", scopes: ["usage"] });
  await admin
    .withToken(key)
    .post("/usage/authorizations", { id: "1", domain: "buyer.example", meter: "requests", quantity: 15 });
  await page.reload();
  await expect(fact(page, "Balance")).toHaveText("€12.50");
  await staff.goto(`/staff/subscriptions/${page.url().split("/").pop()}`);
  await expect(row(card(staff, "Prepaid balance"), "Automatic")).toContainText("€10.00");
});

test("sales takes a contract by phone, and later changes its price", async ({ page, server, admin }) => {
  const allowances = [{ meter: "minutes", included: "100", overage_price: "0.10" }];
  const services = [{ name: "Mobile", kind: "mobile_phone", allowances }];
  await admin.newPackage({ name: "Fleet", services, terms: monthly("50.00"), extra: { unlisted: true } });
  await admin.newCustomer("buyer");
  server.addStaff("seller", "sales");
  await openAs(page, "seller", "/staff/orders");
  await link(page, "New order").click();
  await link(page, "Sample buyer").click();
  await page.getByLabel("Package").selectOption("Fleet (unlisted)");
  await page.getByLabel("Agree this customer's own terms").check();
  await page.getByLabel("Own allowance of minutes").check();
  await fill(page, { "Agreed monthly fee": "31", "Agreed end": "2027-09-10", Included: "900" });
  await expect(fact(page, "Total to the agreed end")).toHaveText("€186.00");
  await expectAccessible(page);
  await button(page, "Place order").click();
  await expect(status(page)).toHaveText("Waiting for payment");
  await expect(page.getByText("900 minutes")).toBeVisible();
  expect(await download(page, button(page, "Pro-forma invoice"))).toMatch(/^%PDF/);

  await admin.post(`/staff/orders/${page.url().split("/").pop()}/payments`, { amount: "31.00" });
  await admin.setDate("2027-03-31");
  await page.reload();
  await link(page, "Open the subscription").click();
  await link(page, "Change plan").click();
  await page.getByLabel("Agree this customer's own terms").check();
  await fill(page, { "Agreed monthly fee": "15.50" });
  await expect(fact(page, "Left over, for debts or as credit")).toHaveText("€5.00");
  await button(page, "Change plan").click();
  await expect(fact(page, "Fleet")).toHaveText("€15.50 a month");
  await expect(page.getByText("0 of 900")).toBeVisible();
});

test("an admin previews a new price, sends its notice, and combines invoices", async ({ page, admin }) => {
  const fibre = await admin.newPackage({ name: "Fibre", terms: monthly("20.00") });
  const buyer = await admin.newCustomer("buyer");
  await buyer.buy(fibre);
  await buyer.buy(fibre);
  await admin.call("PATCH", `/staff/packages/${fibre.id}`, { terms: monthly("23.00") });
  await openAs(page, "admin", "/staff/catalogue");
  await button(page, "Reprice").click();
  await expect(fact(page, "Their monthly fees afterwards")).toHaveText("€46.00");
  await expect(row(dialog(page), "buyer").first()).toContainText("10 May 2027");
  await expectAccessible(page);
  await submitDialog(page, "Move and send notices");
  await goTo(page, "Settings");
  await link(page, "Invoicing").click();
  await page.getByLabel("One invoice").check();
  await button(page, "Save").click();
  await expect(page.getByText("Settings saved.")).toBeVisible();

  await admin.setDate("2027-05-10");
  await page.goto("/staff/invoices");
  await expect(page.locator("tbody tr").first()).toContainText("€46.00");
  await goTo(page, "Revenue");
  await expect(row(card(page, "Movements of recurring revenue"), "May")).toContainText("€6.00");
});
