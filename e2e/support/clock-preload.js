// Preloaded into a test's server. While the named file holds a time, the app's clock stands still at it.
import { readFileSync } from "node:fs";

const file = process.env.KEYWARD_TEST_CLOCK_FILE ?? "";

Object.assign(globalThis, {
  [Symbol.for("keyward.clock")]: { read: () => new Date(readFileSync(file, "utf8") || Date.now()) },
});
