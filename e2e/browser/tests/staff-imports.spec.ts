import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, link } from "../support/shop";
import { card, figure, goTo, row } from "../support/staff";

test("a usage file names its bad line, and its other lines count once", async ({ page, server, admin }) => {
  const allowances = [{ meter: "mobile_gb", included: "10", overage_price: "1.00" }];
  const plan = await admin.newPackage({ services: [{ name: "Data", kind: "mobile_internet", allowances }] });
  const buyer = await admin.newCustomer("buyer");
  const { subscription_id: id } = await buyer.buy(plan);
  const lines = [
    "ID;Subscription ID;Meter;Quantity",
    `a;${id};mobile_gb;1,5`,
    `b;${id};mobile_gb;plenty`,
    `c;${id};mobile_gb;2`,
  ];
  const file = { name: "march.csv", mimeType: "text/csv", buffer: Buffer.from(lines.join("\r\n")) };
  const used = async () =>
    (await buyer.get<{ meters: { used: string }[] }>(`/subscriptions/${id}/usage`)).meters[0]?.used;

  server.addStaff("finance", "finance");
  await openAs(page, "finance", "/staff/imports");
  await expect(page.getByText("An admin can also import customers")).toBeVisible();
  await expect(page.getByRole("radio", { name: /Customers|Subscriptions/ })).toHaveCount(0);
  await expect(page.getByLabel("CSV file or workbook")).toHaveAttribute("accept", /\.xlsx,\.ods/);
  await button(page, "Check the file").click();
  await expect(page.getByRole("alert")).toHaveText("Choose a file.");
  await page.getByLabel("CSV file").setInputFiles(file);
  await button(page, "Check the file").click();
  await expect(page.getByText("nothing was stored")).toBeVisible();
  await expect(figure(page, "Would be accepted")).toHaveText("2");
  await expect(row(card(page, "Rejected rows"), "Line 3")).toContainText(/quantity/i);
  await expectAccessible(page);
  expect(await used()).toBe("0");

  await button(page, "Import the file").click();
  await expect(figure(page, "Accepted")).toHaveText("2");
  await expect(figure(page, "Rejected")).toHaveText("1");
  expect(await used()).toBe("3.5");

  await link(page.getByRole("main"), "Imports").click();
  await page.getByLabel("CSV file").setInputFiles(file);
  await page.getByLabel("Dry run").uncheck();
  await button(page, "Import the file").click();
  await expect(figure(page, "Already imported")).toHaveText("2");
  await page.goto(`/staff/subscriptions/${id}`);
  await expect(card(page, "Usage")).toContainText("3.5 of 10");
});

test("customers are imported, and the page names a column that was not used", async ({ page, admin: _ }) => {
  const buffer = Buffer.from("Email,First name,Last name,Shoe size\nmoved@example.com,Sample,Mover,41\n");
  await openAs(page, "admin", "/staff/imports");
  await page.getByRole("radio", { name: "Customers" }).check();
  await page.getByLabel("CSV file").setInputFiles({ name: "customers.csv", mimeType: "text/csv", buffer });
  await button(page, "Check the file").click();
  await expect(card(page, "How the file was read")).toContainText("Shoe size");
  await button(page, "Import the file").click();
  await expect(figure(page, "Accepted")).toHaveText("1");
  await goTo(page, "Customers");
  await expect(row(page, "moved@example.com")).toContainText("Sample Mover");
});
