import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

const ON_THE_DEMO = ["demo.spec.ts", "staff-tour.spec.ts"];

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
  // The tests on the demo are the longest, so they start first and the others run beside them.
  projects: [
    { name: "demo", testMatch: ON_THE_DEMO },
    { name: "stories", testIgnore: ON_THE_DEMO },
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
