import { json } from "node:stream/consumers";
import type { List } from "../support/api";
import { expect, expectAccessible, openAs, PASSWORD, submitLogin, test } from "../support/fixtures";
import { button, fill, link, pressAndConfirm } from "../support/shop";

const NEW_PASSWORD = "another sample passphrase";

test("a forgotten password is reset with a link that works once", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  await admin.newCustomer("buyer");
  await page.goto("/");
  await link(page, "Forgot your password?").click();
  await fill(page, { Email: "buyer@example.com" });
  await button(page, "Send me a link").click();
  await expect(page.getByText("a link is on its way")).toBeVisible();

  const mailedLink = async () => {
    const outbox = await admin.get<List<{ body: string }>>("/staff/mail");
    return /\/reset-password#\S+/.exec(outbox.items[0]?.body ?? "")?.[0] ?? "";
  };
  await expect.poll(mailedLink).not.toBe("");
  const url = await mailedLink();
  const reset = async () => {
    await page.goto(url);
    await fill(page, { "New password": NEW_PASSWORD });
    await button(page, "Change password").click();
  };
  await reset();
  await submitLogin(page, "buyer", NEW_PASSWORD);
  await expect(page.getByRole("banner")).toContainText("buyer");

  expectedStatuses.push(422);
  await reset();
  await expect(page.getByRole("alert")).toContainText(/link/);
});

test("a taken email is refused beside its field, and what was typed is kept", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  await admin.newCustomer("first", "Ada@Example.com");
  await page.goto("/?form=register");
  await fill(page, { Username: "second", Email: "ada@example.com", Password: "short" });
  await button(page, "Create account").click();
  await expect(page.getByLabel("Password")).toHaveAccessibleDescription(/must have at least 8 characters/);

  expectedStatuses.push(409);
  await fill(page, { Password: PASSWORD });
  await button(page, "Create account").click();
  await expect(page.getByLabel("Email")).toHaveAttribute("aria-invalid", "true");
  await expect(page.getByLabel("Username")).toHaveValue("second");
});

test("a refused access token is replaced without the customer noticing", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  await (await admin.newCustomer("buyer")).buy(await admin.newPackage());
  await openAs(page, "buyer", "/account/security");

  expectedStatuses.push(401);
  const headers = { authorization: "Bearer expired" };
  await page.route("**/api/v1/orders", (route) => route.continue({ headers }), { times: 1 });
  const refreshed = page.waitForResponse("**/api/v1/sessions/refresh");
  await link(page, "Orders").click();
  expect((await refreshed).status()).toBe(200);
  await expect(page.getByRole("row", { name: "Basic" })).toContainText("€240.00");
});

test("a customer edits their profile and password, and logs out everywhere", async ({ page, admin }) => {
  const elsewhere = await admin.newCustomer("buyer");
  await openAs(page, "buyer", "/account/profile");
  await page.getByLabel("Organisation").check();
  await page.getByLabel("Bill to another address").uncheck();
  await fill(page, { "Legal name": "Sample Ltd", "Street and number": "2 Sample Road", City: "Sampleton" });
  await page.getByLabel("Country").selectOption("Italy");
  await fill(page, { Phone: "+39 02 1234 5678" });
  await button(page, "Save").click();
  await expect(page.getByText("Your billing details are saved.")).toBeVisible();
  expect(await elsewhere.get("/me")).toMatchObject({
    name: "Sample Ltd",
    profile: { phone: "+390212345678" },
  });

  await link(page, "Security").click();
  await pressAndConfirm(page, "Log out everywhere");
  await expect(elsewhere.get("/me")).rejects.toThrow("401");
  await openAs(page, "buyer", "/account/security");
  await fill(page, { "Current password": PASSWORD, "New password": NEW_PASSWORD });
  await button(page, "Change password").click();
  await expect(page.getByText("Your password is changed")).toBeVisible();
  await button(page, "Log out").click();
  await submitLogin(page, "buyer", NEW_PASSWORD);
  await expect(page.getByRole("banner")).toContainText("buyer");
});

test("data can be downloaded, and erasure waits until no service runs", async ({
  page,
  admin,
  expectedStatuses,
}) => {
  await (await admin.newCustomer("buyer")).buy(await admin.newPackage());
  await openAs(page, "buyer", "/account/privacy");
  const downloading = page.waitForEvent("download");
  await button(page, "Download my data").click();
  const data = await json(await (await downloading).createReadStream());
  expect(data).toMatchObject({ customer: { username: "buyer" }, orders: [{ total: "240.00" }] });

  expectedStatuses.push(409);
  const dialog = page.getByRole("dialog");
  await button(page, "Erase my account").click();
  await fill(page, { Password: PASSWORD });
  await button(dialog, "Erase my account").click();
  await expect(dialog.getByRole("alert")).toContainText(/subscription|service/);
  await expectAccessible(page);

  await admin.setDate("2028-03-11");
  await button(dialog, "Erase my account").click();
  await expect(page.getByText("Your account is erased.")).toBeVisible();
  await expect(admin.logIn("buyer")).rejects.toThrow("401");
});

test("a long list loads a page at a time", async ({ page, admin }) => {
  const customer = await admin.newCustomer("buyer");
  await customer.buy(
    await admin.newPackage({ terms: [{ months: 60, monthly_fee: "5.00", billing: "monthly" }] }),
  );
  await admin.setDate("2029-05-10");
  await openAs(page, "buyer", "/account/statement");
  await expect(page.locator("tbody tr")).toHaveCount(50);
  await button(page, "Load more").click();
  // 27 invoices and their payments.
  await expect(page.locator("tbody tr")).toHaveCount(54);
  await expect(button(page, "Load more")).toHaveCount(0);
});

test.describe("on a phone, in the dark", () => {
  test.use({ viewport: { width: 360, height: 720 }, colorScheme: "dark" });

  test("every section of the account fits and is accessible", async ({ page, admin }) => {
    await (await admin.newCustomer("buyer")).buy(await admin.newPackage());
    await openAs(page, "buyer", "/account");
    for (const name of [
      "Subscriptions",
      "Orders",
      "Invoices",
      "Statement",
      "Payments",
      "Profile",
      "Packages",
    ]) {
      await link(page, name).click();
      await expect(page).toHaveTitle(new RegExp(`^${name} · `));
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
    }
  });
});
