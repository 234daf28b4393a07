import { randomUUID } from "node:crypto";
import { expect, expectAccessible, openAs, test } from "../support/fixtures";
import { button, choose, link } from "../support/shop";

const hostile = (name: string) => `<script>alert("${name}")</script><img src=x>`;

test("markup in names stays text from the shop to the invoice", async ({ page, admin }) => {
  await admin.call("PATCH", "/staff/settings", { seller: { name: hostile("seller") } });
  await admin.newPackage({
    name: hostile("package"),
    services: [{ name: hostile("service"), kind: "fixed_phone" }],
    options: [{ name: hostile("option"), monthly_fee: "1.00" }],
    extra: { description: hostile("description") },
  });
  await admin.newCustomer(hostile("user"), "buyer@example.com");
  const expectAsText = async (...names: string[]) => {
    for (const name of names) await expect(page.getByRole("main")).toContainText(hostile(name));
    await expect(page.locator(":is(header, main, footer) :is(script, img)")).toHaveCount(0);
  };

  await openAs(page, hostile("user"), "/account");
  await link(page, "Packages").click();
  await expect(page.getByRole("banner")).toContainText(hostile("user"));
  await expectAsText("package", "service", "option", "description");
  await choose(page, hostile("package"));
  await expectAsText("package", "service", "user");
  await button(page, "Buy").click();
  await link(page, "See the invoice").click();
  await expectAsText("seller", "user", "package");
});

test("help is found by search and category, and its Markdown cannot run scripts", async ({ page, admin }) => {
  const answer = `Open **Invoices**. <script>alert(1)</script> <b onclick="alert(2)">x</b> [here](javascript:alert(3))`;
  await admin.post("/staff/help/articles", { category: "Billing", question: hostile("question"), answer });
  await admin.post("/staff/help/articles", {
    category: "Hosting",
    question: "Where is my space?",
    answer: "Here.",
  });
  const questions = page.getByRole("main").getByRole("listitem");

  await page.goto("/help");
  await expect(questions).toHaveCount(2);
  await link(page, "Hosting").click();
  await expect(questions).toHaveText([/Where is my space/]);
  await link(page, "All").click();
  await page.getByRole("searchbox").fill("invoice");
  await page.keyboard.press("Enter");
  await expect(questions).toHaveCount(1);
  await page.reload();
  await expect(page.getByRole("searchbox")).toHaveValue("invoice");
  await expectAccessible(page);

  await link(page, hostile("question")).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(hostile("question"));
  await expect(page.locator("article strong")).toHaveText("Invoices");
  await expect(page.locator('main :is(script, img, [onclick], [href^="javascript"])')).toHaveCount(0);
});

test("a new installation says how to add an admin, and an unknown page says so", async ({ page }) => {
  await page.goto("/");
  await expect(page.getByText("tariffa staff add NAME --role admin")).toBeVisible();
  await expect(page.getByText("Nothing is on sale yet.")).toBeVisible();
  await page.goto("/no/such/page");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Page not found");
});

test("a record that does not exist is a page that is not found", async ({ page, expectedStatuses }) => {
  expectedStatuses.push(404);
  await page.goto(`/help/${randomUUID()}`);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Page not found");
});

test("logging out while a page is still loading leaves the login form", async ({ page, admin: _ }) => {
  const loggedOut = page.waitForResponse((response) => response.request().method() === "DELETE");
  await page.route("**/api/v1/staff/members", (route) => loggedOut.then(() => route.continue()));
  await openAs(page, "admin", "/staff/members");
  const refusal = page.waitForResponse("**/api/v1/staff/members");
  await button(page, "Log out").click();
  expect((await refusal).status()).toBe(401);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Staff login");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("there is something to read before the wasm arrives", async ({ page }) => {
  let release = () => {};
  const held = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.route("**/*.wasm", (route) => held.then(() => route.continue()));
  await page.goto("/", { waitUntil: "commit" });
  await expect(page.getByRole("heading", { name: "Choose your package" })).toBeVisible();
  await expect(page.getByRole("banner")).toHaveCount(0);
  release();
  await expect(page.getByRole("banner")).toBeVisible();
});
