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

test("all failed mail is retried from the outbox", async ({ page, server, admin }) => {
  const [plan, buyer] = [await admin.newPackage(), await admin.newCustomer("buyer")];
  await buyer.buy(plan, { payment_method: "sandbox_decline" });
  await buyer.buy(plan, { payment_method: "sandbox_decline" });
  await server.sql(`update mails set status = 'failed';
    insert into jobs (kind, subject_id, run_at, last_error) select 'send_mail', id, null, 'over quota' from mails`);
  await openAs(page, "admin", "/staff/outbox");
  await expect(row(page, "Failed")).toHaveCount(2);
  await button(page, "Retry failed mail").click();
  await expect(page.getByText("2 mails will be tried again now.")).toBeVisible();
  await expect(row(page, "Failed")).toHaveCount(0);
});

test("stalled charging is listed, with the way to the billing runs", async ({ page, server, admin: _ }) => {
  await server.sql(`
    create function stall() returns trigger language plpgsql as $$ begin
      new.charging_healthy_at := now() - interval '1 hour';
      return new;
    end $$;
    create trigger stall before update on scheduler for each row execute function stall();
    update scheduler set charging_last_error = null`);
  await openAs(page, "admin", "/staff/attention");
  await link(row(page, "Scheduler stopped"), "Automatic charges are not being made").click();
  await expect(page).toHaveURL("/staff/billing-runs");
});
