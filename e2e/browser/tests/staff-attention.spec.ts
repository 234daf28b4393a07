import { expect, openAs, test } from "../support/fixtures";
import { button, link } from "../support/shop";
import { dialog, fillIn, goTo, menu, row, submitDialog } from "../support/staff";

test("unresolved payments are checked and resolved, and the gateway's answer wins", async ({
  page,
  server,
  admin,
}) => {
  await server.giveUpOnPayments();
  const [plan, buyer] = [await admin.newPackage(), await admin.newCustomer("buyer")];
  const charged = await buyer.buy(plan, { payment_method: "sandbox_timeout_paid" });
  await openAs(page, "admin", "/staff/attention");
  await expect(menu(page).getByRole("listitem").filter({ hasText: "Needs attention" })).toContainText("1");
  await button(row(page, "Unresolved payment"), "Check").click();
  await expect(page.getByText("Nothing needs attention.")).toBeVisible();
  expect(await buyer.get(`/orders/${charged.id}`)).toMatchObject({ status: "paid" });

  const lost = await buyer.buy(plan, { payment_method: "sandbox_timeout_unpaid" });
  await goTo(page, "Payments");
  await button(row(page, "Unresolved"), "Resolve").click();
  await fillIn(page, { "How you know": "The customer says so." });
  await button(dialog(page), "Resolve").click();
  await expect(dialog(page).getByRole("alert")).toHaveText("Outcome is required.");
  await page.getByLabel("The money moved").check();
  await submitDialog(page, "Resolve");
  await expect(page.getByText("No money moved.")).toBeVisible();
  expect(await buyer.get(`/orders/${lost.id}`)).toMatchObject({ status: "waiting" });
});

test("mail that gave up is retried or dismissed, and can be read in the outbox", async ({
  page,
  server,
  admin,
}) => {
  const [plan, buyer] = [await admin.newPackage(), await admin.newCustomer("buyer")];
  await buyer.buy(plan, { payment_method: "sandbox_decline" });
  await buyer.buy(plan, { payment_method: "sandbox_decline" });
  await server.sql(`insert into jobs (kind, subject_id, run_at, last_error)
    select 'send_mail', id, null, 'the mailbox is full' from mails`);
  await openAs(page, "admin", "/staff/attention");
  const jobs = row(page, "The mailbox is full.");
  await expect(jobs).toHaveCount(2);
  await button(jobs.first(), "Dismiss").click();
  await submitDialog(page, "Dismiss");
  await expect(jobs).toHaveCount(1);
  await button(jobs, "Retry").click();
  await expect(jobs).toHaveCount(0);

  await goTo(page, "Outbox");
  await button(page, "Read").first().click();
  await expect(dialog(page)).toContainText("240.00");
  const orderPage = new RegExp(`^${server.url}/account/orders/`);
  await expect(dialog(page).getByRole("link")).toHaveAttribute("href", orderPage);
  await page.keyboard.press("Escape");
  await link(page, "buyer@example.com").first().click();
  await link(page, "History").click();
  await expect(row(page, "Order rejected")).toHaveCount(2);
});
