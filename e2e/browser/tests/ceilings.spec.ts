import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, choose, fact, link } from "../support/shop";
import { dialog, row, submitDialog } from "../support/staff";

test("a package's locked ceiling binds the buyer until staff change and unlock it", async ({
  page,
  context,
  admin,
}) => {
  const allowances = [{ meter: "minutes", included: "100", overage_price: "0.10", yearly_limit: "300" }];
  await admin.newPackage({ name: "Calls", services: [{ name: "Mobile", kind: "mobile_phone", allowances }] });
  await admin.newCustomer("buyer");
  const staff = await context.newPage();
  await openAs(staff, "admin", "/staff/catalogue");
  await button(row(staff, "Calls"), "Edit").first().click();
  await staff.getByLabel("Buyers cannot choose a spend ceiling").check();
  await submitDialog(staff, "Save", { "Default spend ceiling": "50" });

  const fixed = page.getByText("The spend ceiling is fixed at €50.00");
  await openAs(page, "buyer", "/account");
  await choose(page, "Calls");
  await expect(fixed).toBeVisible();
  await expect(page.getByLabel("Spend ceiling")).toHaveCount(0);
  await button(page, "Buy").click();
  await link(page, "Go to the subscription").click();
  await expect(fixed).toBeVisible();
  await expect(button(page, /spend ceiling/)).toHaveCount(0);

  const subscription_id = page.url().split("/").pop();
  const { key } = await admin.post<{ key: string }>("/staff/api-keys", { name: "meter", scopes: ["usage"] });
  const events = [{ id: "1", subscription_id, meter: "minutes", quantity: "1300" }];
  await admin.withToken(key).post("/usage/reports", { events });
  await page.reload();
  await expect(page.getByText("1,000 over the yearly limit, and not billed.")).toBeVisible();
  await expect(fact(page, "Extra use due so far")).toHaveText("€20.00");

  await staff.goto(`/staff/subscriptions/${subscription_id}`);
  await expect(fact(staff, "Spend ceiling")).toContainText("€50.00Locked");
  await button(staff, "Change spend ceiling").click();
  await dialog(staff).getByLabel("Lock it").uncheck();
  await expectAccessible(staff);
  await submitDialog(staff, "Save", { "Spend ceiling": "75" });
  await expect(fact(staff, "Spend ceiling")).toHaveText("€75.00");
  await page.reload();
  await expect(fact(page, "Spend ceiling")).toHaveText("€75.00");
  await expect(button(page, "Change spend ceiling")).toBeVisible();
});
