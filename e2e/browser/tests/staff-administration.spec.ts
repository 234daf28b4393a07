import { TOTP } from "otpauth";
import { expect, expectAccessible, openAs, PASSWORD, submitLogin, test } from "../support/fixtures";
import { button, fact, link, pressAndConfirm } from "../support/shop";
import { card, dialog, fillIn, goTo, menu, row, status, submitDialog, switchTo } from "../support/staff";

const MARKUP = "<script>alert(1)</script>";
/** One pixel. */
const LOGO =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

test("a new member sees their role's pages, and secures their login", async ({
  page,
  admin: _,
  expectedStatuses,
}) => {
  await openAs(page, "admin", "/staff/members");
  await button(page, "New member").click();
  await dialog(page)
    .getByRole("checkbox", { name: /^Sales/ })
    .check();
  await submitDialog(page, "Add member", { Username: "seller", Password: PASSWORD });
  await switchTo(page, "seller");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Not for your role");
  await expect(link(menu(page), "Settings")).toHaveCount(0);

  const password = "another sample passphrase";
  await link(page, "seller").click();
  await button(page, "Change password").click();
  await submitDialog(page, "Change password", { "Current password": PASSWORD, "New password": password });
  await button(page, "Turn on").click();
  await fillIn(page, { "Your password": password });
  await button(page, "Continue").click();
  const app = new TOTP({ secret: await dialog(page).locator("code").innerText() });
  await expectAccessible(page);
  await submitDialog(page, "Turn on", { Code: app.generate() });

  expectedStatuses.push(401);
  await button(page, "Log out").click();
  await submitLogin(page, "seller", password);
  await expect(page.getByLabel("Code")).toBeFocused();
  // A code works once, and the next one is accepted a little early.
  await fillIn(page, { Code: app.generate({ timestamp: Date.now() + 30_000 }) });
  await button(page, "Log in").click();
  await button(page, "Turn off").click();
  await submitDialog(page, "Turn off", { "Your password": password });

  await goTo(page, "Dashboard");
  await switchTo(page, "admin");
  await goTo(page, "Staff");
  await button(row(page, "seller"), "Edit").click();
  await page.getByLabel("Disabled").check();
  await submitDialog(page, "Save");
  await expect(row(page, "seller")).toContainText("Disabled");
});

test("settings and the logo are saved, and an API key works until it is revoked", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  const save = async (tab: string, values: Record<string, string>) => {
    await link(page.getByRole("main"), tab).click();
    await fillIn(page, values);
    const saved = page.waitForResponse((response) => response.request().method() === "PATCH");
    await button(page, "Save").click();
    await saved;
  };
  await openAs(page, "admin", "/staff/settings");
  await save("Business", { "Business name": "Sample Telecom" });
  await expect(page.getByRole("banner")).toContainText("Sample Telecom");
  await page
    .getByLabel("Image")
    .setInputFiles({ name: "logo.png", mimeType: "image/png", buffer: Buffer.from(LOGO, "base64") });
  await button(page, "Upload logo").click();
  await expect(page.getByAltText("Your logo")).toHaveJSProperty("naturalWidth", 1);
  await button(page, "Remove logo").click();
  await expect(page.getByAltText("Your logo")).toHaveCount(0);

  await save("Currency and time", { Currency: "usd", "Time zone": "Europe/Rome" });
  await save("Tax", { "Default tax rate in %": "8,5" });
  await save("Numbering", { "Invoice prefix": "A-", "Next invoice number": "120" });
  expectedStatuses.push(422);
  await save("Chasing", { "Suspend services after": "3 days" });
  await expect(page.getByRole("alert")).toContainText("Suspend services after must not come before");
  await save("Chasing", {
    "Suspend services after": "3 months",
    "Retry a declined charge after": "2 Days, 2 weeks, 1 month",
  });
  await save("Unpaid orders", { "Unpaid orders per customer": "0" });
  await expect(page.getByRole("alert")).toContainText("Unpaid orders per customer must be from 1");
  await save("Unpaid orders", {
    "Cancel an unpaid order after": "30 days",
    "Unpaid orders per customer": "4",
    "Holds per customer": "1",
  });
  await save("Retention", { "Keep usage events for": "2 years", "Keep mail for": "90 days" });
  await expect(page.getByText("older records are deleted for good")).toBeVisible();
  expect(await admin.get("/staff/settings")).toMatchObject({
    cancel_unpaid_orders_after: "30 days",
    max_unpaid_orders: 4,
    max_order_holds: 1,
    retention: { usage_events: "24 months", mail: "90 days", events: null, webhook_deliveries: null },
    currency: "USD",
    time_zone: "Europe/Rome",
    tax: { default_rate: "8.5" },
    numbering: { invoice_prefix: "A-" },
    next_invoice_number: 120,
    chasing: { suspend_after: "3 months", retries: ["2 days", "14 days", "1 month"] },
  });

  await goTo(page, "API keys");
  await button(page, "New key").click();
  await fillIn(page, { Name: "Warehouse" });
  await page.getByLabel("Read reports").check();
  await button(page, "Create key").click();
  const warehouse = admin.withToken(await dialog(page).locator("code").innerText());
  await warehouse.get("/staff/reports/sales");
  await button(page, "Close").click();
  await pressAndConfirm(page, "Revoke");
  await expect(warehouse.get("/staff/reports/sales")).rejects.toThrow("answered 401");
});

test("a customer is created, found, changed, disabled and erased", async ({ page, admin: _ }) => {
  await openAs(page, "admin", "/staff/customers");
  await button(page, "New customer").click();
  await submitDialog(page, "Create customer", { Username: "walk-in", Email: "walk-in@example.com" });
  await button(card(page, "Billing details"), "Edit").click();
  await submitDialog(page, "Save", { "First name": "Sample", "Last name": MARKUP });
  await button(card(page, "Account"), "Edit").click();
  await page.getByLabel("Overage bills need approval").check();
  await submitDialog(page, "Save", { "Reason for tax exemption": "Embassy" });
  await expect(fact(page, "Exempt from tax")).toHaveText("Embassy");

  await goTo(page, "Customers");
  await page.getByRole("searchbox").fill("walk");
  await button(page, "Search").click();
  await link(page, `Sample ${MARKUP}`).click();
  await pressAndConfirm(page, "Disable");
  await expect(status(page)).toHaveText("Disabled");
  await button(page, "Enable").click();
  await expect(status(page)).toHaveText("In good standing");
  await pressAndConfirm(page, "Erase");
  await expect(status(page)).toHaveText("Erased");
  await expect(page.getByRole("main")).not.toContainText("walk-in");
});

test("a space is pooled, sold with its domains, and wiped before it is free again", async ({
  page,
  admin,
}) => {
  await openAs(page, "admin", "/staff/spaces");
  await button(page, "New space").click();
  await submitDialog(page, "Add space", { Name: "web-01", "Size in GB": "5" });
  await button(page, "Edit").click();
  await submitDialog(page, "Save", { "Size in GB": "20" });
  await button(page, "Retire").click();
  await button(page, "Restore").click();
  await expect(row(page, "web-01")).toContainText(/Free.*20 GB/);

  const services = [
    { name: "Site", kind: "hosting", size_gb: 10 },
    { name: "Names", kind: "domain", domain_names: 2 },
  ];
  const order = await (await admin.newCustomer("host")).buy(await admin.newPackage({ services }));
  await page.reload();
  await link(page, "web-01").click();
  await button(page, "Add domain").click();
  await submitDialog(page, "Add domain", { "Domain name": "https://Sample.example/" });
  await expect(row(card(page, "Domains"), "sample.example")).toContainText("Active");
  await goTo(page, "Domains");
  await button(row(page, "sample.example"), "Edit").click();
  await submitDialog(page, "Save", { "Domain name": "corrected.example" });
  await expect(row(page, "corrected.example")).toContainText("Active");
  await pressAndConfirm(page, "Remove");
  await expect(page.getByText("No domains found.")).toBeVisible();

  await admin.post(`/staff/subscriptions/${order.subscription_id}/end`, { reason: "Closed." });
  await goTo(page, "Needs attention");
  await pressAndConfirm(page, "Mark as wiped");
  await goTo(page, "Hosting spaces");
  await expect(row(page, "web-01")).toContainText("Free");
});

test("a help article is previewed safely, kept as a draft, published and deleted", async ({
  page,
  admin,
}) => {
  await openAs(page, "admin", "/staff/help/new");
  await fillIn(page, { Question: "How do I pay?", Category: "Billing", Answer: `By **card**.\n\n${MARKUP}` });
  await expect(card(page, "Preview").locator("strong")).toHaveText("card");
  await expect(card(page, "Preview").locator("script")).toHaveCount(0);
  await page.getByLabel("Published").uncheck();
  await button(page, "Save article").click();
  await expect(row(page, "How do I pay?")).toContainText("Draft");

  await link(page, "How do I pay?").click();
  await expect(page.getByLabel("Category")).toHaveValue("Billing");
  await page.reload();
  await page.getByLabel("Published").check();
  await button(page, "Save article").click();
  await expect(row(page, "How do I pay?")).toContainText("Published");
  expect(await admin.get("/help/articles")).toMatchObject({ items: [{ question: "How do I pay?" }] });
  await pressAndConfirm(page, "Delete");
  await expect(page.getByText("No articles found.")).toBeVisible();
});
