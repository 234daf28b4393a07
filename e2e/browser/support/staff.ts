// Steps that a member of staff takes.

import { readFile } from "node:fs/promises";
import type { Locator, Page } from "@playwright/test";
import { expect, submitLogin } from "./fixtures";
import { button } from "./shop";

export function dialog(page: Page): Locator {
  return page.getByRole("dialog");
}

export function menu(page: Page): Locator {
  return page.getByRole("navigation", { name: "Staff pages" });
}

export async function goTo(page: Page, entry: string): Promise<void> {
  await menu(page).getByRole("link", { name: entry, exact: true }).click();
}

export function card(page: Page, title: string): Locator {
  return page.locator(".card", { has: page.getByRole("heading", { name: title, exact: true }) });
}

export function row(within: Page | Locator, text: string | RegExp): Locator {
  return within.getByRole("row").filter({ hasText: text });
}

/** The figure under a name, at the top of a report. */
export function figure(page: Page, name: string): Locator {
  return page.locator(`.stat span:text-is("${name}") + strong`);
}

/** The badges beside the page's heading. */
export function status(page: Page): Locator {
  return page.locator(".page-header .badge");
}

export async function fillIn(within: Page | Locator, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values))
    await within.getByLabel(label, { exact: true }).fill(value);
}

/** Fills in the open dialog, presses its button and waits for it to close. */
export async function submitDialog(page: Page, name: string, values: Record<string, string> = {}) {
  await fillIn(dialog(page), values);
  await button(dialog(page), name).click();
  await expect(dialog(page)).toBeHidden();
}

/** Logs in as someone else, on the same page. */
export async function switchTo(page: Page, username: string): Promise<void> {
  await button(page, "Log out").click();
  await submitLogin(page, username);
  await expect(page.getByRole("banner")).toContainText(username);
}

/** Presses a button, and reads the file that it saves. */
export async function download(page: Page, control: Locator): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFile(await file.path(), "utf8");
}
