import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

function systemChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = folders.flatMap((folder) => [
    join(folder, "chromium"),
    join(folder, "chromium-browser"),
  ]);
  const found = candidates.find((path) => existsSync(path));
  if (!found) throw new Error("Chromium is not on the PATH; `./dev test-browser` installs it.");
  return found;
}

export default defineConfig({
  testDir: "tests",
  // The tour is the longest, so it starts first and the other tests run beside it.
  projects: [
    { name: "tour", testMatch: "staff-tour.spec.ts" },
    { name: "stories", testIgnore: "staff-tour.spec.ts" },
  ],
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // Deadlines, not measurements: debug builds on a busy machine are slow.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    launchOptions: { executablePath: systemChromium() },
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
  },
});
