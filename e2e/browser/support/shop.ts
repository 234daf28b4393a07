// Steps that a visitor takes in the shop.

import type { Locator, Page } from "@playwright/test";
import { expect } from "./fixtures";

export const SUCCEEDS = "Test: the payment succeeds";
export const DECLINED = "Test: the payment is declined";

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole("button", { name, exact: true });
}

export function link(within: Page | Locator, name: string): Locator {
  return within.getByRole("link", { name, exact: true });
}

/** The value beside a name in a list of facts. */
export function fact(page: Page, name: string): Locator {
  return page.locator(`dt:text-is("${name}") + dd`).first();
}

export async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values))
    await page.getByLabel(label, { exact: true }).fill(value);
}

/** From the front page to the confirmation page, with the first term and no options. */
export async function choose(page: Page, name: string): Promise<void> {
  await link(page.getByRole("banner"), "Packages").click();
  await link(page, `Choose ${name}`).click();
  await button(page, "Confirm").click();
  await expect(fact(page, "Due now")).toBeVisible();
}

/** On the page of an unpaid order or invoice. */
export async function pay(page: Page, outcome: string): Promise<void> {
  await page.getByLabel(outcome, { exact: true }).check();
  await button(page, /^Pay €/).click();
}

/** Presses a button, and then its namesake in the dialog that asks whether to go ahead. */
export async function pressAndConfirm(page: Page, name: string): Promise<void> {
  await button(page, name).click();
  await button(page.getByRole("dialog"), name).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}
