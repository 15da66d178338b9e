import { spawn, spawnSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { createTables } from "@/scripts/database/create-tables";
import { freePort } from "@/scripts/launch/listen";
import { inPackage, inRoot } from "@/scripts/paths";
import { writeFiles } from "@/test/kit/new-app";
import { versionsOf } from "@/test/released/formats";
import { button, heading, hydrated, link } from "../support";
import { linkTree } from "../support/link-tree";
import { fillSignIn } from "./sign-in";

const VERSIONS = versionsOf("quick-start.md", readFileSync(inRoot("docs/quick-start.md"), "utf8"));

const blocksOf = (part) =>
  [...part.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, language, code]) => ({ language, code }));

// Outside the project, where Next.js would find Keyward's own proxy.ts.
const APP = path.join(os.tmpdir(), `keyward-quick-start-${randomUUID()}`);
const { dependencies } = JSON.parse(readFileSync(inRoot("package.json"), "utf8"));
const env = {
  PATH: [path.join(APP, "node_modules/.bin"), process.env.PATH].join(path.delimiter),
  KEYWARD: inRoot("bin/keyward.js"),
  APP,
  CREATE_NEXT_APP: inPackage("create-next-app/dist/index.js"),
  // So that create-next-app doesn't use the answers that it has remembered.
  XDG_CONFIG_HOME: `${APP}-settings`,
  HOME: process.env.HOME,
  NODE_OPTIONS: process.env.NODE_OPTIONS,
  NEXT_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  npm_config_offline: "true",
};

function shell(command, cwd = APP) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: "utf8" });
  return { status, output: stdout + stderr };
}

/** Runs a command as it is written, unless it would need the network or the reader's own folders. */
async function runCommand(command) {
  if (command.startsWith("npx create-next-app@16 ")) {
    const [, options] = command.split(" my-app ");
    const made = shell(`node "$CREATE_NEXT_APP" "$APP" ${options} --skip-install --disable-git`, os.tmpdir());
    expect(made.status, made.output).toBe(0);
    return linkTree(inRoot("node_modules"), path.join(APP, "node_modules"));
  }
  if (command === "cd my-app" || command === "npm start") return;
  if (command === "npx prisma db push") return createTables(`${APP}/prisma/schema.prisma`, `${APP}/dev.db`);
  if (command.startsWith("npm install ")) {
    for (const [, name, version] of command.matchAll(/ (\S+)@(\S+)/g)) {
      expect(`${dependencies[name]}.`.replace(/^[\^~]/, "").startsWith(`${version}.`), `${name}@${version}`).toBe(true);
    }
    return;
  }
  const { status, output } = shell(command.replace("npx ../keyward", 'node "$KEYWARD"').replace(/^npx /, ""));
  expect(status, `${command}\n${output}`).toBe(0);
}

function pasteFile(code) {
  const [, file, place] = /^\/\/ (\S+?)(?:, (at the end|in place of its last line))?\n/.exec(code);
  const before = place ? readFileSync(path.join(APP, file), "utf8") : "";
  writeFiles(APP, { [file]: (place === "in place of its last line" ? before.replace(/.*\n$/, "") : before) + code });
}

async function signIn(browser, baseURL, name) {
  const page = await (await browser.newContext({ baseURL })).newPage();
  await page.goto("/");
  await fillSignIn(page, name, `${name}'s password`);
  await expect(heading(page, "Notes")).toBeVisible();
  return page;
}

async function addNote(page, text, shared) {
  await page.getByLabel("Text").fill(text);
  await page.getByLabel("Shared").setChecked(shared);
  await button(page, "Add note").click();
}

/** The table under "Try it". */
async function tryIt(browser, baseURL) {
  const alice = await signIn(browser, baseURL, "alice");
  await addNote(alice, "For everyone", true);
  await expect(alice.getByRole("listitem")).toHaveText(["For everyone"]);
  await addNote(alice, "For me", false);
  await expect(alice.getByRole("listitem")).toHaveCount(2);
  const bob = await signIn(browser, baseURL, "bob");
  await expect(bob.getByRole("listitem")).toHaveText(["For everyone"]);
  const nobody = await (await browser.newContext({ baseURL })).newPage();
  await nobody.goto("/");
  await fillSignIn(nobody, "alice", "not her password");
  await expect(nobody.getByText("Sign in failed")).toBeVisible();

  const notesOf = async (page) => (await page.request.get("/api/notes")).json();
  const notes = await notesOf(alice);
  const [shared, secret] = ["For everyone", "For me"].map((text) => notes.find((note) => note.text === text));
  expect([await notesOf(bob), await notesOf(nobody)]).toEqual([[shared], [shared]]);

  const remove = (page, { id }) => page.request.delete("/api/notes", { data: { id } });
  const statusesFor = async (page) => [(await remove(page, shared)).status(), (await remove(page, secret)).status()];
  expect(await statusesFor(bob)).toEqual([403, 404]);
  expect(await (await remove(bob, shared)).json()).toMatchObject({
    detail: expect.stringContaining("you aren't its owner"),
  });
  expect(await statusesFor(nobody)).toEqual([401, 401]);

  await bob.context().clearCookies();
  await addNote(bob, "After signing out", true);
  await expect(bob.getByLabel("Password")).toBeVisible();
  expect(await notesOf(alice)).toEqual(notes);

  expect(await statusesFor(alice)).toEqual([200, 200]);
  expect(await notesOf(alice)).toEqual([]);
  for (const page of [alice, bob, nobody]) await page.context().close();
}

/** Two people, with a private note each, load the same pages in every way that Next.js serves them. */
async function tryNotePages(browser, baseURL) {
  const people = [];
  for (const name of ["alice", "bob"]) {
    const page = await signIn(browser, baseURL, name);
    const secret = `Secret of ${name}`;
    await addNote(page, secret, false);
    people.push({ page, secret, address: await link(page, secret).getAttribute("href") });
  }
  const [alice, bob] = people;
  await addNote(alice.page, "Common ground", true);
  const common = await link(alice.page, "Common ground").getAttribute("href");

  // The browser shows which requests its router makes, so the test needn't know their form.
  const fetches = new Map();
  for (const { page, secret, address } of people) {
    page.on("request", (request) => {
      const headers = request.headers();
      delete headers.cookie;
      if (headers.rsc) fetches.set(request.url(), headers);
    });
    await page.goto("/");
    await hydrated(page);
    await link(page, "Common ground").click();
    await expect(page.getByText(`Other notes: ${secret}`)).toBeVisible();
    await expect(page).toHaveTitle("Common ground");
    await page.goBack();
    await link(page, secret).click();
    await expect(page).toHaveTitle(secret);
    await expect(page).toHaveURL(address);
  }
  await bob.page.goto(alice.address);
  await expect(bob.page.getByText("This page could not be found.")).toBeVisible();
  const prefetches = [...fetches.values()].filter((headers) => "next-router-prefetch" in headers);
  expect([prefetches.length > 0, fetches.size > prefetches.length]).toEqual([true, true]);

  const pages = ["/", common, alice.address, bob.address];
  const requests = [
    ...[...pages, "/api/notes"].map((address) => [address, {}]),
    // A crawler gets the metadata in the page's head, where others get it streamed.
    ...pages.map((address) => [address, { "user-agent": "Twitterbot/1.0" }]),
    ...fetches,
  ];
  const loads = Array.from({ length: 200 }, (_, at) => requests[at % requests.length]).flatMap(([address, headers]) =>
    people.map(async (person) => {
      const response = await person.page.request.get(address, { headers, timeout: 0 });
      return { person, address, response, text: await response.text() };
    }),
  );
  for (const { person, address, response, text } of await Promise.all(loads)) {
    const other = person === alice ? bob : alice;
    expect(response.status(), address).toBeLessThan(500);
    expect(text, address).not.toContain(other.secret);
    if ([...pages, "/api/notes"].includes(address) && address !== other.address) {
      expect(text, address).toContain(person.secret);
    }
    if (text.includes(person.secret)) expect(response.headers()["cache-control"], address).toContain("private");
  }
  expect(await (await fetch(baseURL)).text()).toContain("Loading…");
  for (const { page } of people) await page.context().close();
}

test.afterEach(() => {
  for (const folder of [APP, env.XDG_CONFIG_HOME]) rmSync(folder, { recursive: true, force: true });
});

for (const [version, text] of VERSIONS) {
  test(`the quick start of ${version} leads to a guarded page, action and route handler @slow @any-database`, async ({
    browser,
  }) => {
    test.setTimeout(10 * 60_000);
    const [setUp, forgetAGuard] = text.split(/^## 6\..*$/m).map(blocksOf);
    for (const { language, code } of setUp) {
      if (language !== "sh") pasteFile(code);
      else for (const command of code.trim().split("\n")) await runCommand(command);
    }

    // What `npm start` runs. npm itself would not pass on the signal that stops it.
    const port = String(await freePort());
    const start = ["node_modules/next/dist/bin/next", "start", "--hostname", "localhost", "--port", port];
    const server = spawn(process.execPath, start, { cwd: APP, env, stdio: "ignore" });
    const ended = once(server, "close");
    try {
      const url = `http://localhost:${port}`;
      await expect(() => fetch(`${url}/api/notes`)).toPass({ timeout: 60_000 });
      await tryIt(browser, url);
      if (version === "today") {
        expect(readFileSync(path.join(APP, "next.config.ts"), "utf8")).toContain("cacheComponents: true");
        await tryNotePages(browser, url);
      }
    } finally {
      server.kill();
      await ended;
    }

    const [unguarded, message] = forgetAGuard;
    pasteFile(unguarded.code);
    expect(shell("npm run build")).toMatchObject({ status: 1, output: expect.stringContaining(message.code.trim()) });

    // An action is as public in a package as in the app's own folders. This takes a build, so it is tried only once.
    if (version !== VERSIONS.at(-1)[0]) return;
    rmSync(path.join(APP, "app/api/export"), { recursive: true });
    writeFiles(APP, {
      "node_modules/shared/actions.js": '"use server";\nexport async function wipe() {}',
      "app/wipe/page.jsx": `import { wipe } from "shared/actions.js";
import { anyone } from "@/lib/authz-next";
import { page } from "@/lib/guards";
export default page(anyone, () => <form action={wipe} />);`,
    });
    const fault = 'node_modules/shared/actions.js: export "wipe" has no rule';
    expect(shell("npm run build")).toMatchObject({ status: 1, output: expect.stringContaining(fault) });
  });
}
