// Tests on the demo's data. Those of one worker share a demo, because it is slow to start.

import { test as base } from "./fixtures";
import { Server } from "./server";

export const DEMO_PASSWORD = "tariffa-demo";

export const test = base.extend<object, { demo: Server }>({
  demo: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = new Server({}, "demo");
      try {
        await server.start();
        await use(server);
      } finally {
        await server.stop();
      }
    },
    { scope: "worker" },
  ],
  server: ({ demo }, use) => use(demo),
});
