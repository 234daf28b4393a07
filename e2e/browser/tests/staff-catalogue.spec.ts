import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, choose, link } from "../support/shop";
import { card, dialog, download, figure, fillIn, goTo, row, submitDialog } from "../support/staff";

test("a new admin creates a package, it sells, and the report shows it", async ({ page, context, admin }) => {
  await openAs(page, "admin", "/staff");
  await button(card(page, "Put your first package on sale"), "New service").click();
  await dialog(page).getByLabel("Kind").selectOption("Mobile phone");
  await fillIn(page.getByRole("group", { name: "Minutes" }), { Included: "500", "Each extra costs": "0,10" });
  await dialog(page).getByLabel("Count SMS").uncheck();
  await expectAccessible(page);
  await submitDialog(page, "Create service", { Name: "Mobile line" });
  await expect(button(page, "New package")).toBeVisible();

  await goTo(page, "Catalogue");
  await expect(row(page, "Mobile line")).toContainText("500 minutes, then €0.10 each");
  await button(page, "New option").click();
  await submitDialog(page, "Create option", { Name: "Voicemail", "Monthly fee": "2,50" });
  await expect(row(page, "Voicemail")).toContainText("€2.50");

  await button(page, "New package").click();
  const term = (number: number) => page.getByRole("group", { name: `Term ${number}` });
  for (const [index, months] of ["12", "24", "36"].entries())
    await expect(term(index + 1).getByLabel("Months")).toHaveValue(months);
  await fillIn(dialog(page), { Name: "=Family" });
  await dialog(page).getByLabel("Mobile line").check();
  await dialog(page).getByLabel("Voicemail").check();
  await fillIn(term(2), { "Monthly fee": "18.00" });
  await fillIn(term(3), { "Monthly fee": "16.005" });
  await button(page, "Remove term 1").click();
  await button(page, "Create package").click();
  await expect(term(2).getByRole("alert")).toHaveText("Monthly fee must have at most 2 decimals.");
  await expectAccessible(page);
  await fillIn(term(2), { "Monthly fee": "16" });
  await submitDialog(page, "Create package");

  await admin.newCustomer("buyer");
  const shop = await context.newPage();
  await openAs(shop, "buyer", "/account/orders");
  await choose(shop, "=Family");
  await shop.goBack();
  await shop.getByLabel("Voicemail").check();
  await button(shop, "Confirm").click();
  await button(shop, "Buy").click();
  await expect(shop.getByText("your order is paid")).toBeVisible();

  await goTo(page, "Sales");
  const sales = card(page, "Sales by package");
  await expect(row(sales, "=Family").getByRole("cell")).toHaveText([
    "=Family",
    "1",
    "€432.00",
    "€492.00",
    "1.00",
  ]);
  await expect(figure(page, "Best-selling option")).toHaveText("Voicemail");
  const csv = await download(page, button(sales, "Download CSV"));
  expect(csv).toContain("492.00");
  expect(csv).not.toMatch(/(^|,)"?=Family/m);

  await page.getByLabel("Term", { exact: true }).selectOption("36 months");
  await expect(figure(page, "Purchases")).toHaveText("0");
  await page.reload();
  await expect(page.getByLabel("Term", { exact: true })).toHaveValue("36");
  await expect(figure(page, "Value with options")).toHaveText("€0.00");
});

test("catalogue entries are edited, retired and restored", async ({ page, admin, expectedStatuses }) => {
  const allowances = [{ meter: "seats", included: "5", overage_price: "4.00" }];
  await admin.newPackage({
    services: [{ name: "Desk", kind: "custom", allowances }],
    options: [{ name: "Backup", monthly_fee: "1.00" }],
  });
  await openAs(page, "admin", "/staff/catalogue");
  const basic = row(card(page, "Packages"), "Basic");
  const desk = row(card(page, "Services"), "Desk");
  const backup = row(card(page, "Options"), "Backup");

  await button(desk, "Edit").click();
  await button(page, "Add meter").click();
  const meter = { "Meter name": "rooms", Included: "2", "Each extra costs": "9" };
  await fillIn(page.getByRole("group", { name: "Meter 2" }), meter);
  await submitDialog(page, "Save");
  await expect(desk).toContainText(/5 seats, then €4\.00 each\s+2 rooms, then €9\.00 each/);
  await button(backup, "Edit").click();
  await submitDialog(page, "Save", { "Monthly fee": "1.50" });
  await expect(backup).toContainText("€1.50");
  await button(basic, "Edit").click();
  await submitDialog(page, "Save", { "Monthly fee": "22" });
  await expect(basic).toContainText("€22.00");

  expectedStatuses.push(409);
  await button(desk, "Retire").click();
  await button(dialog(page), "Retire").click();
  await expect(dialog(page).getByRole("alert")).toContainText(/package|Basic/);
  await button(page, "Go back").click();

  for (const entry of [basic, desk, backup]) {
    await button(entry, "Retire").click();
    await submitDialog(page, "Retire");
    await expect(entry).toHaveCount(0);
  }
  expect((await admin.get<{ items: unknown[] }>("/packages")).items).toEqual([]);
  await link(page, "Retired").click();
  for (const entry of [desk, backup, basic]) {
    await button(entry, "Restore").click();
    await expect(entry).toHaveCount(0);
  }
  expect((await admin.get<{ items: unknown[] }>("/packages")).items).toHaveLength(1);
});
