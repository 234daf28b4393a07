import type { List, Order } from "../support/api";
import { expect, expectAccessible, openAs, PASSWORD, submitLogin, test } from "../support/fixtures";
import { button, choose, fact, fill, link, pressAndConfirm } from "../support/shop";

const PAID = "Thank you, your order is paid.";

test("a guest's order survives reload, back, a failed login and registration", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  await admin.newPackage({
    name: "Family",
    terms: [
      { months: 12, monthly_fee: "20.00" },
      { months: 24, monthly_fee: "18.00" },
    ],
    options: [
      { name: "Voicemail", monthly_fee: "2.50" },
      { name: "TV", monthly_fee: "7.99" },
    ],
  });
  const total = fact(page, "Total for 24 months");
  await page.goto("/");
  await expectAccessible(page);
  await link(page, "Choose Family").click();
  await page.getByLabel("24 months").check();
  await expect(total).toHaveText("€432.00");
  await page.getByLabel("Voicemail").check();
  await page.getByLabel("TV").check();
  await page.getByLabel("Start date").fill("2027-03-09");
  await button(page, "Confirm").click();
  await expect(page.getByText("Start date must be today or within a year")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Start date").fill("2027-04-01");
  await button(page, "Confirm").click();

  await expect(fact(page, "Due now")).toHaveText("€683.76");
  await expect(button(page, "Buy")).toHaveCount(0);
  await page.reload();
  await expect(total).toHaveText("€683.76");
  await page.goBack();
  await expect(page.getByLabel("TV")).toBeChecked();
  await expect(page.getByLabel("Start date")).toHaveValue("2027-04-01");
  await page.goForward();

  expectedStatuses.push(401);
  await link(page.getByRole("main"), "Log in").click();
  await submitLogin(page, "nobody", "not the password");
  await expect(page.getByRole("alert")).toContainText(/password/i);
  await expect(page.getByLabel("Username")).toHaveValue("nobody");
  await link(page, "Create an account").click();
  await fill(page, { Email: "buyer@example.com", Username: "buyer", Password: PASSWORD });
  await button(page, "Create account").click();

  await expect(page.getByRole("banner")).toContainText("buyer");
  await expect(total).toHaveText("€683.76");
  expect((await admin.get<List<Order>>("/staff/orders")).items).toEqual([]);
  await button(page, "Buy").click();
  await expect(page.getByLabel("First name")).toBeFocused();
  await expectAccessible(page);
  await fill(page, { "First name": "Sample", "Last name": "Buyer", "Street and number": "1 Sample Street" });
  await fill(page, { City: "Sampleton" });
  await page.getByLabel("Country").selectOption("Italy");
  await button(page, "Buy").click();

  await expect(page.getByText(PAID)).toBeVisible();
  await page.reload();
  await expect(fact(page, "Family line")).toHaveText("1 Apr 2027 to 1 Apr 2029");
  await expectAccessible(page);
  await link(page, "See the invoice").click();
  await expect(page.getByText("Sample Buyer")).toBeVisible();
  expect((await admin.get<List<Order>>("/staff/orders")).items).toMatchObject([
    { status: "paid", total: "683.76" },
  ]);
});

test("a new price is shown and asked for again, never charged unseen", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  const { id } = await admin.newPackage();
  const reprice = (monthly_fee: string) =>
    admin.call("PATCH", `/staff/packages/${id}`, { terms: [{ months: 12, monthly_fee }] });
  await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account");
  await choose(page, "Basic");

  await reprice("21.00");
  await page.reload();
  await expect(page.getByText("the total is now €252.00, not €240.00")).toBeVisible();

  await reprice("25.00");
  expectedStatuses.push(409);
  await button(page, "Buy").click();
  await expect(fact(page, "Total for 12 months")).toHaveText("€300.00");
  await expect(page.getByRole("alert")).toContainText("you have not been charged");
  expect((await admin.get<List<Order>>("/staff/orders")).items).toEqual([]);

  await button(page, "Buy").click();
  await expect(page.getByText(PAID)).toBeVisible();
  expect((await admin.get<List<object>>("/sandbox/charges")).items).toMatchObject([{ amount: "300.00" }]);
});

test("the page says when the term or the package was retired meanwhile", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  const { id } = await admin.newPackage();
  await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account");
  await choose(page, "Basic");

  await admin.call("PATCH", `/staff/packages/${id}`, { terms: [{ months: 24, monthly_fee: "15.00" }] });
  await page.reload();
  await link(page, "Choose again").click();
  await button(page, "Confirm").click();
  await expect(fact(page, "Due now")).toHaveText("€360.00");

  await admin.call("PATCH", `/staff/packages/${id}`, { retired: true });
  expectedStatuses.push(404, 422);
  await button(page, "Buy").click();
  await expect(page.getByText("Basic is no longer on sale. You have not been charged.")).toBeVisible();
});

test("Buy charges once when its answer is lost and the page is reloaded", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  await admin.newPackage();
  await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account");
  await choose(page, "Basic");

  expectedStatuses.push(0);
  await page.route("**/api/v1/orders", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, "Buy").click();
  await expect(button(page, "Finish my order")).toBeVisible();
  await page.reload();
  await button(page, "Finish my order").click();

  await expect(page.getByText(PAID)).toBeVisible();
  expect((await admin.get<List<object>>("/sandbox/charges")).items).toMatchObject([{ amount: "240.00" }]);
});

test("a pending payment offers no second try, and its page follows the outcome", async ({
  page,
  server,
  admin,
}) => {
  // Or reconciliation would race the page. Moving the clock still settles the payment.
  await server.giveUpOnPayments();
  await admin.newPackage();
  await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account");
  await choose(page, "Basic");
  await page.getByLabel("Test: charged, but the answer is lost").check();
  await button(page, "Buy").click();

  await expect(page.getByText("We are confirming your payment.")).toBeVisible();
  await expect(button(page, /^Pay /)).toHaveCount(0);
  await admin.setDate("2027-03-11");
  await expect(page.getByText(PAID)).toBeVisible();
});

test("an order by bank transfer shows how to pay, and can be cancelled", async ({ page, admin }) => {
  await admin.call("PATCH", "/staff/settings", {
    seller: { name: "Sample Telecom", bank_instructions: "Sample Bank, account 42" },
  });
  await admin.newPackage({ terms: [{ months: 12, monthly_fee: "30.00", billing: "calendar_month" }] });
  await admin.setDate("2027-04-21");
  await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account");
  await choose(page, "Basic");
  await expect(fact(page, "Due now")).toHaveText("€10.00");
  await expect(page.getByText("The next invoice is for €30.00, on 1 May 2027.")).toBeVisible();
  await page.getByLabel("Bank transfer").check();
  await button(page, "Buy").click();

  await expect(fact(page, "Send to")).toHaveText("Sample Bank, account 42");
  await expect(fact(page, "Amount")).toHaveText("€10.00");
  await expect(page).toHaveTitle(/^Order .* · Sample Telecom$/);
  await link(page, "Packages").click();
  const unpaid = page.getByRole("row").filter({ hasText: "Waiting for payment" });
  await expect(unpaid).toContainText("€10.00 due now");
  await link(unpaid, "Pay").click();
  await pressAndConfirm(page, "Cancel order");
  await expect(page.getByText("This order is cancelled.")).toBeVisible();
});

test("an API plan needs a domain, and its usage is shown against the ceiling", async ({ page, admin }) => {
  const allowances = [{ meter: "requests", included: "1000", overage_price: "0.01" }];
  await admin.newPackage({ name: "Maps", services: [{ name: "Maps API", kind: "api", allowances }] });
  await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account");
  await choose(page, "Maps");
  await button(page, "Buy").click();
  await expect(page.getByText("Domain is required.")).toBeVisible();
  await fill(page, { Domain: "https://Maps.Example.com/", "Spend ceiling": "12,50" });
  await button(page, "Buy").click();
  await expect(page.getByText(PAID)).toBeVisible();

  const { key } = await admin.post<{ key: string }>("/staff/api-keys", { name: "meter", scopes: ["usage"] });
  const events = [{ id: "1", domain: "maps.example.com", meter: "requests", quantity: "1300" }];
  await admin.withToken(key).post("/usage/reports", { events });
  await link(page, "Go to the subscription").click();
  await expect(page.getByText("1,300 of 1,000")).toBeVisible();
  await expect(page.getByRole("img", { name: /10\sMar: 1,300/ })).toBeVisible();
  await expect(fact(page, "Extra use due so far")).toHaveText("€3.00");
  await expect(fact(page, "Spend ceiling")).toHaveText("€12.50");

  await button(page, "Change spend ceiling").click();
  await page.getByRole("textbox", { name: "Spend ceiling" }).fill("40");
  await page.keyboard.press("Enter");
  await expect(fact(page, "Spend ceiling")).toHaveText("€40.00");
});
