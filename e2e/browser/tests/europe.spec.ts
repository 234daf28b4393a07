import type { Api } from "../support/api";
import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, choose, fact, fill, link, pressAndConfirm, SUCCEEDS } from "../support/shop";
import { card, dialog, download, figure, goTo, row, status, submitDialog } from "../support/staff";

async function sellFromGermany(admin: Api): Promise<void> {
  const seller = {
    name: "Sample Telecom",
    address: { line1: "1 Sample Street", postal_code: "10115", city: "Sampleton", country: "Germany" },
    tax_id: "DE123456789",
    iban: "DE89370400440532013000",
    creditor_id: "DE98ZZZ09999999999",
  };
  const tax = { default_rate: "19", prices_include_tax: false, by_country: true };
  await admin.call("PATCH", "/staff/settings", { seller, tax });
}

test("a visitor sees the price for their country, and pays that", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  expectedStatuses.push(422);
  await sellFromGermany(admin);
  await admin.newPackage({ terms: [{ months: 1, monthly_fee: "100.00" }] });
  await page.goto("/");
  await choose(page, "Basic");
  await expect(fact(page, "Due now")).toHaveText("€119.00");
  await page.getByLabel("Price for").selectOption("Switzerland");
  await expect(fact(page, "Due now")).toHaveText("€100.00");
  await page.getByLabel("Price for").selectOption("France");
  await expect(fact(page, "Due now")).toHaveText("€120.00");

  await link(page.getByRole("main"), "Register").click();
  await fill(page, { Username: "buyer", Email: "buyer@example.com", Password: "a long sample passphrase" });
  await page.getByLabel("Password", { exact: true }).press("Enter");
  await expect(page.getByLabel("Country")).toHaveValue("FR");
  await fill(page, {
    "First name": "Sample",
    "Last name": "Buyer",
    "Street and number": "1 Rue",
    City: "Ville",
  });
  await page.getByLabel("Country").selectOption("Hungary");
  await expectAccessible(page);
  await button(page, "Continue").click();
  await expect(fact(page, "Due now")).toHaveText("€127.00");
  await page.getByLabel(SUCCEEDS, { exact: true }).check();
  await button(page, "Buy").click();
  await expect(status(page)).toHaveText("Paid");

  await page.goto("/account/invoices");
  await link(page, "INV-000001").click();
  await button(page, "E-invoice").click();
  await dialog(page).getByLabel("XRechnung").check();
  await button(dialog(page), "Download").click();
  await expect(dialog(page)).toContainText("The buyer's postcode is missing.");
  await dialog(page).getByLabel("Factur-X").check();
  expect(await download(page, button(dialog(page), "Download"))).toContain("factur-x.xml");
});

test("a customer gives a mandate, and revokes it", async ({ page, admin, expectedStatuses }) => {
  expectedStatuses.push(422);
  await sellFromGermany(admin);
  const buyer = await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account/payments");
  await button(page, "Set up direct debit").click();
  await fill(page, { IBAN: "DE02 1203 0000 0000 2020 52" });
  await button(page, "Give mandate").click();
  await expect(dialog(page).getByRole("alert")).toContainText("typing error");
  await expectAccessible(page);
  await submitDialog(page, "Give mandate", { IBAN: "DE02 1203 0000 0000 2020 51" });
  await expect(card(page, "Direct debit")).toContainText("DE•• •••• 2051");

  const invoice = await admin.invoice(buyer, "10.00");
  await page.goto(`/account/invoices/${invoice.id}`);
  await expect(page.getByText("We collect €12.20 by direct debit on 24 Mar 2027")).toBeVisible();
  await page.goto("/account/payments");
  await pressAndConfirm(page, "Revoke mandate");
  await expect(button(page, "Set up direct debit")).toBeVisible();
});

test("finance sends a batch, imports the statement and matches what is left", async ({
  page,
  server,
  admin,
}) => {
  await sellFromGermany(admin);
  const [debited, payer] = [await admin.newCustomer("debited"), await admin.newCustomer("payer")];
  await debited.call("PUT", "/me/mandate", { iban: "DE02120300000000202051", holder: "Sample Holder" });
  await admin.invoice(debited, "100.00");
  await admin.invoice(payer, "50.00");
  server.addStaff("finance", "finance");
  await openAs(page, "finance", "/staff/direct-debits");
  await button(page, "Make a batch").click();
  await expect(figure(page, "Total")).toHaveText("€122.00");
  const block = /<PmtInfId>(.*?)</.exec(await download(page, button(page, "Download file")))?.[1];

  await goTo(page, "Bank");
  await button(page, "Import a statement").click();
  const lines = [
    "Buchungstag;Verwendungszweck;Betrag",
    `24.03.2027;${block};122,00`,
    "24.03.2027;Danke;61,00",
  ];
  const file = { name: "march.csv", mimeType: "text/csv", buffer: Buffer.from(lines.join("\r\n")) };
  await dialog(page).getByLabel("Statement", { exact: true }).setInputFiles(file);
  await button(dialog(page), "Import").click();
  await expect(page.getByText("One bank entry is waiting")).toBeVisible();
  await link(page, "Bank entries").click();
  await button(row(page, "Danke"), "Match").click();
  await expect(row(dialog(page), "INV-000002")).toContainText("Only the amount fits");
  await expectAccessible(page);
  await button(row(dialog(page), "INV-000002"), "Book").click();
  await expect(page.getByText("There are no entries here.")).toBeVisible();

  await link(page, "Matched").click();
  await expect(row(page, "€122.00")).toContainText("Booked as the direct debit");
  await button(row(page, "Danke"), "Undo match").click();
  await submitDialog(page, "Undo match");
  expect(await payer.get("/me")).toMatchObject({ outstanding: "61.00" });

  await page.goto("/staff/reports/tax?from=2027-01-01");
  await expect(row(page, "Italy")).toContainText("€33.00");
  await link(page, "Rates").click();
  await button(page, "Enter a rate").click();
  await dialog(page).getByLabel("Country").selectOption("Italy");
  await submitDialog(page, "Save", { "Rate in %": "23" });
  await expect(row(card(page, "What consumers pay today"), "Italy")).toContainText("23%");
});
