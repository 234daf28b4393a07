// Opens every staff page on the demo's data, by following the menu, the tabs and the lists.

import type { Locator, Page } from "@playwright/test";
import { DEMO_PASSWORD, test } from "../support/demo";
import { expect, expectAccessible, submitLogin } from "../support/fixtures";
import { button } from "../support/shop";
import { menu } from "../support/staff";

const PHONE = { width: 360, height: 740 };
const DESKTOP = { width: 1280, height: 800 };
const ID = /[0-9a-f]{8}-[0-9a-f-]{27}/;

// One after the other, so that they share one demo.
test.describe.configure({ mode: "default", timeout: 900_000 });

/** What an address has in common with all others that show the same kind of page. */
function kindOf(address: string): string {
  const url = new URL(address, "http://localhost");
  const tab = url.searchParams.get("tab");
  return url.pathname.replace(ID, "{id}") + (tab ? `?tab=${tab}` : "");
}

async function expectSound(page: Page, address: string): Promise<void> {
  const main = page.getByRole("main");
  await expect(main.getByRole("heading", { level: 1 })).not.toHaveText(/not found|Not for your role/);
  await expect(page.locator(".loading")).toHaveCount(0);
  await expect(main.locator(".notice.bad"), address).toHaveCount(0);
  expect(await main.innerText(), `raw ids on ${address}`).not.toMatch(ID);
}

/** Follows every link to a new kind of page, and returns the kinds. */
async function tour(page: Page, username: string, check?: (address: string) => Promise<void>) {
  const seen = new Set<string>();
  const visit = async (control: Locator, address: string) => {
    seen.add(kindOf(address));
    await control.click();
    await expect(page).toHaveURL(address);
    await expectSound(page, address);
    await check?.(address);
    const links = page.locator('main a[href^="/staff"]');
    for (const next of await links.evaluateAll((all) => all.map((a) => a.getAttribute("href") ?? ""))) {
      if (seen.has(kindOf(next)) || inMenu.includes(kindOf(next))) continue;
      await visit(page.locator(`main a[href="${next}"]`).first(), next);
      await page.goBack();
      await expect(page).toHaveURL(address);
    }
  };
  await page.setViewportSize(DESKTOP);
  await page.goto("/staff/account");
  await submitLogin(page, username, DEMO_PASSWORD);
  await expect(button(page, "Log out")).toBeVisible();
  await expectSound(page, "/staff/account");
  await check?.("/staff/account");
  const inMenu = await menu(page)
    .getByRole("link")
    .evaluateAll((all) => all.map((a) => a.getAttribute("href") ?? ""));
  for (const address of inMenu) await visit(menu(page).locator(`a[href="${address}"]`), address);
  return [...seen];
}

test("every page is accessible, light on a desktop and dark on a phone, where it fits", async ({ page }) => {
  const kinds = await tour(page, "admin", async (address) => {
    await expectAccessible(page);
    await page.setViewportSize(PHONE);
    await page.emulateMedia({ colorScheme: "dark" });
    const width = await page.evaluate(() => document.documentElement.scrollWidth);
    expect(width, `width of ${address}`).toBeLessThanOrEqual(PHONE.width);
    await expectAccessible(page);
    await page.setViewportSize(DESKTOP);
    await page.emulateMedia({ colorScheme: "light" });
  });
  const records = ["customers", "orders", "subscriptions", "invoices", "overage-bills", "help"];
  expect(kinds).toEqual(expect.arrayContaining(records.map((list) => `/staff/${list}/{id}`)));
  expect(kinds).toEqual(expect.arrayContaining(["/staff/customers/{id}?tab=history", "/staff/invoices/new"]));
});

test("sales is offered only what it may open", async ({ page }) => {
  const kinds = await tour(page, "sales");
  expect(kinds).toContain("/staff/overage-bills/{id}");
  expect(kinds).not.toContain("/staff/settings");
});

test("the menu shows the current entry, also when it is one of the last", async ({ page }) => {
  await page.goto("/staff/audit");
  await submitLogin(page, "admin", DEMO_PASSWORD);
  await expect(menu(page).getByRole("link", { name: "Audit log" })).toBeInViewport();
});

test("on a phone the menu opens, leads to a page and closes", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto("/staff");
  await submitLogin(page, "finance", DEMO_PASSWORD);
  await button(page, "Menu").click();
  await menu(page).getByRole("link", { name: "Invoices" }).click();
  await expect(menu(page)).toBeHidden();
  await expect(page.getByRole("main")).toBeFocused();
  const rows = page.locator("tbody tr");
  await expect(rows).toHaveCount(50);
  await button(page, "Load more").click();
  await expect(rows).toHaveCount(100);
});
