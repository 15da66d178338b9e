import { vi } from "vitest";

// Runs before each test file that shares its process, so that it starts with none of the last file's state.

vi.resetModules();

// What `processWide` keeps. The schema engine has no state, and its package could not load it a second time.
for (const key of Object.getOwnPropertySymbols(globalThis)) {
  if (/^keyward\.(?!schema engine)/.test(key.description)) delete globalThis[key];
}
