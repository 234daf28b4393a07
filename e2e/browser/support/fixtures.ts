// Each test gets a server of its own, and fails on console errors and serious accessibility faults.

import { AxeBuilder } from "@axe-core/playwright";
import { type BrowserContext, test as base, expect, type Page, type Request } from "@playwright/test";
import { Api } from "./api";
import { PASSWORD, Server } from "./server";

export { expect, PASSWORD };

/** The business date on which every test starts. */
export const START = "2027-03-10";

interface Fixtures {
  /** Environment variables for the server: `test.use({ settings: { … } })`. */
  settings: Record<string, string>;
  server: Server;
  /** The API as the member of staff `admin`. */
  admin: Api;
  /** Chromium logs each failed response. Push the statuses that the test provokes, or 0 for a lost one. */
  expectedStatuses: number[];
}

export const test = base.extend<Fixtures>({
  settings: [{}, { option: true }],

  server: async ({ settings }, use, info) => {
    const server = new Server(settings);
    try {
      await server.start();
      await use(server);
      if (info.status !== info.expectedStatus) await info.attach("server log", { body: server.log });
    } finally {
      await server.stop();
    }
  },

  admin: async ({ server }, use) => {
    server.addStaff("admin", "admin");
    const admin = await new Api(server.url).logIn("admin", "/staff/sessions");
    await admin.setDate(START);
    await use(admin);
  },

  baseURL: ({ server }, use) => use(server.url),

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  expectedStatuses: ({}, use) => use([]),

  context: async ({ context, expectedStatuses }, use, info) => {
    const errors: string[] = [];
    context.on("weberror", (error) => errors.push(String(error.error())));
    context.on("dialog", (dialog) => {
      errors.push(`A script opened a dialog: ${dialog.message()}`);
      return dialog.dismiss();
    });
    const overtaken = overtakenByLogout(context);
    context.on("console", (message) => {
      const failed = /^Failed to load resource: (?:.* status of (\d+))?/.exec(message.text());
      const status = failed ? Number(failed[1] ?? 0) : -1;
      const expected =
        expectedStatuses.includes(status) || (status === 401 && overtaken(message.location().url));
      if (message.type() === "error" && !expected)
        errors.push(`${message.text()} (${message.location().url})`);
    });
    await use(context);
    expect(errors, "console errors").toEqual([]);
    if (info.status === "passed") for (const page of context.pages()) await expectAccessible(page);
  },

  // Playwright's own fixture would close the page before the checks above.
  page: async ({ context }, use) => use(await context.newPage()),
});

/** A page may still be loading when its user logs out. The server then rightly refuses what it asked for. */
function overtakenByLogout(context: BrowserContext): (url: string) => boolean {
  const sent: Request[] = [];
  context.on("request", (request) => sent.push(request));
  const token = (request: Request) => request.headers().authorization;
  const isLogout = (request: Request) =>
    request.method() === "DELETE" && /\/sessions(\/current)?$/.test(request.url());
  return (url) => {
    const ended = sent.filter(isLogout).map(token);
    // The page tries a refresh after each refusal.
    if (url.endsWith("/refresh")) return ended.length > 0;
    return sent.some((request) => request.url() === url && ended.includes(token(request)));
  };
}

/** Runs on the last page of every test; call it for the pages on the way. */
export async function expectAccessible(page: Page): Promise<void> {
  await expect(page.locator(".loading")).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  const found = serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  expect(found, `accessibility of ${page.url()}`).toEqual([]);
}

/** Fills in the login form that the page is showing, a customer's or the staff's. */
export async function submitLogin(page: Page, username: string, password = PASSWORD): Promise<void> {
  await page.getByLabel("Username").fill(username);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Log in" }).click();
}

/** Opens a page that needs a login, under /account or /staff, and logs in there. */
export async function openAs(page: Page, username: string, path: string): Promise<void> {
  await page.goto(path);
  await submitLogin(page, username);
  await expect(page.getByRole("button", { name: "Log out", exact: true })).toBeVisible();
}
