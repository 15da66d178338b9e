import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { appendFileSync, copyFileSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createClient } from "@libsql/client";
import { hash } from "@node-rs/argon2";
import { expect, test } from "@playwright/test";
import { createTables } from "@/scripts/database/create-tables";
import { generateClient } from "@/scripts/database/generate";
import { freePort } from "@/scripts/launch/listen";
import { inRoot } from "@/scripts/paths";
import { sourcesOf } from "@/test/kit/copy-app";
import { writeFiles } from "@/test/kit/new-app";
import { button, heading, hydrated, link } from "../support";
import { copyWithNext, startIn } from "./adoption-app";
import { fillSignIn } from "./sign-in";

const BEFORE = inRoot("examples/adoption/before");
const PATCH = inRoot("examples/adoption/adopt.patch");
const SOURCES = sourcesOf(BEFORE);
const NEXT_VERSION = JSON.parse(SOURCES["package.json"]).dependencies.next;
const NEXT = "node_modules/next/dist/bin/next";
const TSX = "node_modules/tsx/dist/cli.mjs";
const PASSWORD = randomUUID();

// Outside the project, where Next.js would find Keyward's own proxy.ts.
const APP = path.join(os.tmpdir(), `keyward-adoption-${randomUUID()}`);
const inApp = (file) => path.join(APP, file);
const build = () => startIn(APP, NEXT, "build", "--turbopack").ended;
const generate = () => generateClient(inApp("prisma/schema.prisma"), APP);

// The accent shows whether each of the guards gets the tenant's name decoded.
const TEAM = "/todos/teams/caf%C3%A9";
const LIST = `${TEAM}/menu`;

const ROWS = `
  DELETE FROM Todo; DELETE FROM List; DELETE FROM Member; DELETE FROM Team;
  INSERT INTO Team VALUES ('café'), ('bakery');
  INSERT INTO Member (id, isOwner, teamSlug, userId)
    VALUES ('m1', 1, 'café', 'olga'), ('m2', 0, 'café', 'max'), ('m3', 1, 'bakery', 'sam');
  INSERT INTO List (id, title, teamSlug) VALUES ('menu', 'Spring menu', 'café'), ('ovens', 'Ovens', 'bakery');
  INSERT INTO Todo (id, text, listId) VALUES ('beans', 'Order beans', 'menu'), ('flue', 'Sweep the flue', 'ovens');`;

const CACHED_ROUTE = `import { unstable_cache } from "next/cache";
import { signedIn } from "@/lib/authz-next";
import { route } from "@/lib/guards";
export const GET = route(signedIn, ({ db }) => unstable_cache(async () => db.list.findMany())());`;

const CALLS = `import assert from "node:assert/strict";
import { test } from "node:test";
import { addTodo } from "@/app/teams/actions";
import { callAs } from "@/lib/authz-next/testing";
test("it", async () => {
  for (const [id, status] of [["max", 200], ["sam", 400]]) {
    const form = new FormData();
    form.set("text", "By " + id);
    assert.equal((await callAs({ id }).action(() => addTodo(form, "menu"))).status, status);
  }
});`;

test.describe.configure({ mode: "serial", timeout: 10 * 60_000 });

test.afterAll(() => rmSync(APP, { recursive: true, force: true }));

test("an app on Next.js 15.5 builds after `keyward add`, until it gets a new hole @slow @any-database", async () => {
  await copyWithNext(NEXT_VERSION, BEFORE, APP);
  const added = await startIn(APP, inRoot("bin/keyward.js"), "add").ended;
  expect(added.status, added.output).toBe(0);

  const [generator] = /generator authz \{[^}]*\}/.exec(added.output);
  appendFileSync(inApp("prisma/schema.prisma"), `${generator}\n`);
  generate();
  const [wrapped] = /import \{ withGuardCheck \}.*?export default [^\n]*/s.exec(added.output);
  writeFiles(APP, { "next.config.ts": SOURCES["next.config.ts"].replace("export default nextConfig;", wrapped) });

  const tested = await startIn(APP, TSX, "--test", "lib/access.test.js").ended;
  expect(tested).toEqual({ status: 0, output: expect.stringContaining("pass 2") });

  const built = await build();
  expect(built.status, built.output).toBe(0);
  expect(built.output).toContain(`Next.js ${NEXT_VERSION}`);
  expect(built.output).toContain("11 known holes are left");

  appendFileSync(inApp("app/teams/actions.ts"), "export async function wipe() { await prisma.list.deleteMany(); }\n");
  const failed = await build();
  expect(failed.status).toBe(1);
  expect(failed.output.match(/\S+: export "\w+"/g)).toEqual(['app/teams/actions.ts: export "wipe"']);
});

test("the patch changes the actions, and none of their callers @slow @any-database", () => {
  const changed = [...readFileSync(PATCH, "utf8").matchAll(/^diff --git a\/(\S+)/gm)].map(([, file]) => file);
  const callers = Object.keys(SOURCES).filter((file) => /from "[^"]*\/actions"/.test(SOURCES[file]));
  expect(callers).toHaveLength(3);
  expect(changed).toContain("app/teams/actions.ts");
  expect(changed.filter((file) => callers.includes(path.normalize(file)))).toEqual([]);
});

test.describe("with the patch @slow @any-database", () => {
  let database, server, baseURL;

  test.beforeAll(async () => {
    test.setTimeout(10 * 60_000);
    for (const file of ["prisma/schema.prisma", "next.config.ts", "app/teams/actions.ts"]) {
      copyFileSync(path.join(BEFORE, file), inApp(file));
    }
    for (const file of ["lib/guards.ts", "lib/policies.ts", "keyward-unguarded.json"]) rmSync(inApp(file));
    execFileSync("git", ["apply", PATCH], { cwd: APP });
    writeFiles(APP, { "app/api/cached/route.ts": CACHED_ROUTE });
    generate();
    const built = await build();
    expect(built.status, built.output).toBe(0);

    await createTables(inApp("prisma/schema.prisma"), inApp("dev.db"));
    database = createClient({ url: pathToFileURL(inApp("dev.db")).href, timeout: 5000 });
    const passwordHash = await hash(PASSWORD);
    for (const name of ["olga", "max", "sam"]) {
      await database.execute("INSERT INTO User (id, name, passwordHash) VALUES (?, ?, ?)", [name, name, passwordHash]);
    }

    const port = String(await freePort());
    baseURL = `http://localhost:${port}`;
    server = startIn(APP, NEXT, "start", "--hostname", "localhost", "--port", port);
    await expect(() => fetch(`${baseURL}/todos/robots.txt`)).toPass({ timeout: 60_000 });
  });

  test.beforeEach(() => database.executeMultiple(ROWS));

  test.afterAll(async () => {
    database?.close();
    await server?.stop();
  });

  const column = async (sql) => (await database.execute(sql)).rows.map((row) => row[0]);

  async function changingNothing(attempt) {
    const tables = () =>
      Promise.all(["Member", "List", "Todo"].map((name) => database.execute(`SELECT * FROM ${name}`)));
    const before = JSON.stringify(await tables());
    await attempt();
    expect(JSON.stringify(await tables())).toBe(before);
  }

  async function open(page, address) {
    await page.goto(baseURL + address);
    await expect(heading(page, /./)).toBeVisible();
    await hydrated(page);
  }

  async function signIn(page, name, address) {
    await page.goto(baseURL + address);
    await fillSignIn(page, name, PASSWORD);
    await expect(page).toHaveURL(baseURL + address);
    await open(page, address);
  }

  /** Presses a button, and returns the status of its action. `from` is replaced with `to` in what the browser sends. */
  async function press(page, name, [from, to] = ["", ""]) {
    await page.route("**", (route) => {
      const body = route.request().postData();
      return route.continue(body === null ? {} : { postData: body.replaceAll(from, to) });
    });
    const answered = page.waitForResponse((response) => response.request().method() === "POST");
    await button(page, name).click();
    const response = await answered;
    await page.unrouteAll({ behavior: "ignoreErrors" });
    return response.status();
  }

  /** Next.js 15.5 fails to show about one in thirty results of `revalidatePath` (vercel/next.js#86055), so this reloads. */
  async function save(page, name) {
    await press(page, name);
    await open(page, new URL(page.url()).pathname);
  }

  test("a member reads and writes, and the title comes from the database", async ({ page }) => {
    await signIn(page, "max", TEAM);
    await expect(button(page, /^Remove/)).toHaveText(["Remove max", "Remove olga"]);
    await press(page, "Add list");
    await expect(page.getByRole("status")).toHaveText("Give the list a title.");
    await page.getByLabel("Title").fill("Terrace");
    await save(page, "Add list");
    await link(page, "Terrace").click();
    await expect(page).toHaveTitle("Terrace");

    await page.getByLabel("To-do").fill("Buy chairs");
    await save(page, "Add to-do");
    await expect(button(page, "Buy chairs")).toBeVisible();
    await save(page, "Plan the work");
    await expect(page.getByRole("button", { pressed: true })).toHaveText("Plan the work");
    const lists = await (await page.request.get(`${baseURL}/todos/api/teams/café`)).json();
    expect(lists.map(({ title }) => title).sort()).toEqual(["Spring menu", "Terrace"]);
  });

  test("an owner removes a member and deletes a list", async ({ page }) => {
    await signIn(page, "olga", LIST);
    await press(page, "Delete list");
    await expect(page).toHaveURL(baseURL + TEAM);
    await changingNothing(() => press(page, "Remove olga"));
    await save(page, "Remove max");
    await expect(button(page, /^Remove/)).toHaveText(["Remove olga"]);
    expect(await column("SELECT id FROM List")).toEqual(["ovens"]);
  });

  test("a member can do neither", async ({ page }) => {
    await signIn(page, "max", TEAM);
    await changingNothing(async () => {
      await press(page, "Remove max");
      await open(page, LIST);
      expect(await press(page, "Delete list")).toBe(500);
    });
  });

  test("someone from another team sees nothing of this one", async ({ page }) => {
    await signIn(page, "sam", "/todos/teams/bakery");
    for (const address of [TEAM, "/todos/api/teams/café"]) {
      expect((await page.request.get(baseURL + address)).status(), address).toBe(404);
    }
    for (const address of [TEAM, LIST, "/todos/teams/bakery/menu"]) {
      const response = await page.goto(baseURL + address);
      await expect(page.getByText("This page could not be found.")).toBeVisible();
      expect(await response.text(), address).not.toMatch(/Spring menu|Order beans|olga/);
    }
    expect((await fetch(`${baseURL}/todos/api/teams/café`)).status).toBe(401);
  });

  test("a bound argument that the browser has changed is refused", async ({ page }) => {
    await signIn(page, "sam", "/todos/teams/bakery");
    await changingNothing(async () => {
      await page.getByLabel("Title").fill("Planted");
      await press(page, "Add list", ['"bakery"', '"café"']);
      await expect(page.getByRole("status")).toContainText(/no such team/i);
      await press(page, "Remove sam", ["\r\nm3\r\n", "\r\nm2\r\n"]);

      await open(page, "/todos/teams/bakery/ovens");
      await page.getByLabel("To-do").fill("Planted");
      await press(page, "Add to-do", ['"ovens"', '"menu"']);
      await expect(page.getByRole("status")).toHaveText("That wasn't saved.");

      for (const [name, change, reason] of [
        ["Sweep the flue", ['"flue"', '"beans"'], "There is nothing here"],
        ["Sweep the flue", ['"flue"', '{"not":""}'], "argument 1"],
        ["Delete list", ['"ovens"', '"menu"'], "There is nothing here"],
      ]) {
        await open(page, "/todos/teams/bakery/ovens");
        server.output = "";
        expect(await press(page, name, change), change[1]).toBe(500);
        await expect.poll(() => server.output).toContain(reason);
      }
    });
  });

  test("the middleware sends a signed-out visitor to sign-in, and they come back", async ({ page }) => {
    // The page streams, so only the middleware can answer with a redirect's own status.
    const response = await fetch(`${baseURL}${LIST}?view=all`, { redirect: "manual" });
    expect(response.status).toBe(307);
    expect(new URL(response.headers.get("location"), baseURL).pathname).toBe("/todos/sign-in");
    await signIn(page, "max", `${LIST}?view=all`);
    await expect(page).toHaveTitle("Spring menu");
  });

  test("an action whose session has ended leads to sign-in, and back", async ({ page }) => {
    await signIn(page, "max", `${LIST}?view=all`);
    await database.execute("DELETE FROM Session");
    await changingNothing(async () => {
      await press(page, "Order beans");
      await expect(page).toHaveURL(({ pathname }) => pathname === "/todos/sign-in");
      await fillSignIn(page, "max", PASSWORD);
      await expect(page).toHaveURL(`${baseURL}${LIST}?view=all`);
      await expect(heading(page, "Spring menu")).toBeVisible();
    });
  });

  test("a test calls an action as a member, and as an outsider", async () => {
    writeFiles(APP, { "calls.test.js": CALLS });
    const tested = await startIn(APP, TSX, "--test", "calls.test.js").ended;
    expect(tested).toEqual({ status: 0, output: expect.stringContaining("pass 1") });
    expect(await column("SELECT text FROM Todo WHERE listId = 'menu' ORDER BY text")).toEqual([
      "By max",
      "Order beans",
    ]);
  });

  test("a scoped query in unstable_cache throws", async ({ page }) => {
    await signIn(page, "max", TEAM);
    expect((await page.request.get(`${baseURL}/todos/api/cached`)).status()).toBe(500);
    await expect.poll(() => server.output).toContain("was used in a shared cache");
  });

  test("only the exported actions can be called, and each asks for sign-in", async () => {
    const { node, edge } = JSON.parse(readFileSync(inApp(".next/server/server-reference-manifest.json"), "utf8"));
    const actions = Object.entries({ ...node, ...edge }).filter(([, { exportedName }]) => exportedName !== "signIn");
    const names = actions.map(([, { exportedName }]) => exportedName);
    expect(names.sort()).toEqual(["addTodo", "createList", "deleteList", "removeMember", "setDone"]);
    await changingNothing(async () => {
      for (const [id] of actions) {
        const request = { method: "POST", headers: { "next-action": id }, body: '["menu"]', redirect: "manual" };
        const { headers } = await fetch(baseURL + LIST, request);
        expect(headers.get("x-action-redirect")).toContain("/sign-in");
      }
    });
  });
});
