import { expect, test as base } from "@playwright/test";
import { PERSONAS } from "@/lib/demo/personas";
import { forgetSettings } from "@/scripts/scratch/environment";
import { closeDatabase, reseed, watchChanges } from "@/test/database";
import { clientAs } from "./client";
import { testClock } from "./clock";
import { startDirectory } from "./provider";
import { scratchData, seededData, startServer } from "./server";
import { staffOffice } from "./staff";

export { expect };
export { prisma } from "@/lib/db/prisma";
export { accessRequestId } from "@/lib/demo/access-requests";
export { documentId, folderId } from "@/lib/demo/documents";
export { PERSONAS, orgId, userId } from "@/lib/demo/personas";
export { teamId } from "@/lib/demo/teams";
export { accountId, categoryId, orderId, productId } from "@/lib/demo/trade";
export { feedbackId, postId, roomId } from "@/lib/demo/writing";
export { replay } from "./actions";
export { client } from "./client";

/** The browser reports every error status as a console error, and refusals are what these tests are about. */
const EXPECTED_NOISE = /Failed to load resource: (the server responded with a status of 4\d\d|net::ERR_)/;

const scriptless = new WeakSet();

export const test = base.extend({
  /**
   * This worker's demo, set up as an operator would for a provider of its own. `prisma()` in a test is a second process on
   * the same database. Add no other fixture for a whole worker, or Playwright starts a worker and a server for it.
   */
  server: [
    async ({}, use) => {
      const [data, directory] = [await seededData(), await startDirectory()];
      const clock = testClock(data.env);
      const server = await startServer({ ...data.env, ...directory.settings, ...clock.env });
      directory.admit(server.url);
      Object.assign(forgetSettings(process.env), data.env, { KEYWARD_DEMO: "1" });
      await use({ ...server, data: data.env, clock, directory });
      await closeDatabase();
      await server.stop();
      directory.stop();
      await data.remove();
    },
    { scope: "worker", timeout: 300_000 },
  ],

  /** Every test starts from the demo as seeded. */
  baseURL: async ({ server }, use) => {
    await reseed();
    await use(server.url);
  },

  /** `clock.set(moment)` stops the server's clock there, until the test ends. */
  clock: async ({ server }, use) => {
    await use(server.clock);
    server.clock.reset();
  },

  /** `await as("member")` is an HTTP client signed in as that persona. */
  as: ({ baseURL }, use) => use((persona) => clientAs(baseURL, persona)),

  /** `await office.member("viewer", changes)` and the like arrange access as the owner. */
  office: async ({ baseURL }, use) => use(await staffOffice(baseURL)),

  /** `await visit("member", path)` opens a page in a browser of that persona's own, and fails on any console error. */
  visit: async ({ browser, baseURL }, use) => {
    const contexts = [];
    const errors = [];
    await use(async (persona, path, options = {}) => {
      const context = await browser.newContext({ baseURL, ...options });
      contexts.push(context);
      if (persona !== "nobody")
        await context.request.post("/session/persona", { form: { email: PERSONAS[persona].email }, maxRedirects: 0 });
      const page = await context.newPage();
      if (options.javaScriptEnabled === false) scriptless.add(page);
      page.on("pageerror", (error) => errors.push(error.message));
      page.on(
        "console",
        (line) =>
          ["error", "warning"].includes(line.type()) && !EXPECTED_NOISE.test(line.text()) && errors.push(line.text()),
      );
      const response = await go(page, path);
      return Object.assign(page, { status: response.status() });
    });
    for (const context of contexts) await context.close();
    expect(errors, "the browser console").toEqual([]);
  },

  /**
   * `await launch(settings)` starts a further server. Unless the settings name some data, it has a copy of the demo's,
   * but outside the demo, or with the option `empty`, it has none.
   */
  launch: async ({}, use) => {
    const cleanups = [];
    await use(async (settings = {}, options = {}) => {
      const isDemo = settings.KEYWARD_DEMO !== "0" && !settings.DATABASE_URL;
      const data = settings.KEYWARD_DATA_DIR ? null : await (isDemo && !options.empty ? seededData() : scratchData());
      if (data) cleanups.push(data.remove);
      const server = await startServer({ ...data?.env, ...settings }, options);
      cleanups.push(server.stop);
      return server;
    });
    for (const cleanup of cleanups.reverse()) await cleanup();
  },
});

/** Loads a page, and waits until React has taken it over. A path without a leading slash is under /o/acme. */
export async function go(page, path) {
  const response = await page.goto(/^(\/|http)/.test(path) ? path : `/o/acme/${path}`.replace(/\/$/, ""));
  if (!scriptless.has(page)) await hydrated(page);
  return response;
}

export function hydrated(page) {
  return page.waitForFunction(() =>
    Object.keys(document.querySelector("main") ?? {}).some((key) => key.startsWith("__reactFiber")),
  );
}

/** Makes a request that must be refused with this status, and shows that it changed nothing. */
export async function refused(status, request) {
  const changes = await watchChanges();
  const response = await request();
  expect(response.status, response.text ?? response.message).toBe(status);
  expect(await changes(), "the tables that changed").toEqual([]);
  return response.body ?? response;
}

/** Makes a request that must succeed, and returns its body. */
export async function succeeds(request, status = 200) {
  const response = await request;
  expect(response.status, response.text ?? response.message).toBe(status);
  return response.body;
}

export function heading(page, name) {
  return page.getByRole("heading", { level: 1, name });
}

/** Presses a destructive button, and answers its question. */
export async function confirm(scope, label) {
  await scope.getByRole("button", { name: label, exact: true }).click();
  await scope.getByRole("button", { name: `Yes, ${label.toLowerCase()}` }).click();
}

/** The status that each of some personas gets for a path, as `{ member: 200, viewer: 403 }`. */
export async function expectStatuses(as, path, expected) {
  const found = {};
  for (const persona of Object.keys(expected)) found[persona] = await (await as(persona)).status(path);
  expect(found, path).toEqual(expected);
}

/** The ids of a whole list, sorted. */
export async function idsIn(api, path) {
  return (await api.all(path)).map(({ id }) => id).sort();
}

/** The ids of some named demo records, sorted. */
export function idsOf(ids, names) {
  return names
    .split(" ")
    .map((name) => ids[name])
    .sort();
}

export function button(scope, name) {
  return scope.getByRole("button", { name, exact: true });
}

export function link(scope, name) {
  return scope.getByRole("link", { name, exact: true });
}
