import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { generateBlog } from "@/scripts/blog/generate";
import { createTables } from "@/scripts/database/create-tables";
import { inRoot } from "@/scripts/paths";
import { incoming } from "../authz/next-headers";
import { typeCheck } from "../type-check";
import { appWith, build, manifestOf, spyOn } from "./checked-app";
import { copyApp, sourcesOf } from "./copy-app";
import { writeFiles } from "./new-app";

vi.mock("next/headers", () => import("../authz/next-headers"));

const EXAMPLE = inRoot("examples/integrations");
const SOURCES = sourcesOf(EXAMPLE);
const ORIGIN = "http://localhost:3000";
const PASSWORD = randomUUID();
const HIDDEN = "There is nothing here, or you do not have access to it.";
const SIGN_IN = "Sign in, or send a valid token, to continue.";

let typeErrors, prisma, authRoute, trpcRoute, editNote, alice, bob;

beforeAll(async () => {
  const folder = copyApp("integrations", EXAMPLE);
  generateBlog(folder);
  typeErrors = typeCheck(folder).errors;
  // To Vitest, `@/` is Keyward's own folder.
  for (const [file, text] of Object.entries(SOURCES)) {
    writeFiles(folder, { [file]: text.replaceAll('from "@/', 'from "@/.variants/integrations/') });
  }
  const database = path.join(folder, "notes.db");
  await createTables(path.join(folder, "prisma/schema.prisma"), database);
  vi.stubEnv("DATABASE_URL", `file:${database}`);
  vi.stubEnv("BETTER_AUTH_URL", ORIGIN);
  vi.stubEnv("BETTER_AUTH_SECRET", randomUUID());

  const load = (file) => import(path.join(folder, file));
  ({ prisma } = await load("lib/prisma.ts"));
  ({ editNote } = await load("app/actions.ts"));
  authRoute = await load("app/api/auth/[...all]/route.ts");
  trpcRoute = await load("app/api/trpc/[trpc]/route.ts");
  [alice, bob] = [await signUp("alice"), await signUp("bob")];
});

beforeEach(async () => {
  await prisma.note.deleteMany();
  await prisma.note.createMany({
    data: [
      { id: "private", text: "For me", ownerId: alice.id },
      { id: "shared", text: "For everyone", shared: true, ownerId: alice.id },
    ],
  });
});

afterAll(() => prisma?.$disconnect());

function requestTo(address, person, body, headers = {}) {
  return new Request(ORIGIN + address, {
    method: body === undefined ? "GET" : "POST",
    headers: {
      host: new URL(ORIGIN).host,
      origin: ORIGIN,
      "content-type": "application/json",
      cookie: person?.cookie ?? "",
      ...headers,
    },
    body: JSON.stringify(body),
  });
}

/** Posts to Better Auth's own route, and returns the user and the cookies that it answers with. */
async function postAuth(address, person, body) {
  const response = await authRoute.POST(requestTo(`/api/auth/${address}`, person, body));
  const cookies = response.headers.getSetCookie().map((cookie) => cookie.split(";")[0]);
  return { status: response.status, id: (await response.json()).user?.id, cookie: cookies.join("; ") };
}

const accountOf = (name) => ({ name, email: `${name}@example.com`, password: PASSWORD });
const signUp = (name, fields) => postAuth("sign-up/email", null, { ...accountOf(name), ...fields });
const signIn = (name, fields) => postAuth("sign-in/email", null, { ...accountOf(name), ...fields });

function trpc(procedure, person, input, headers) {
  const request = requestTo(`/api/trpc/${procedure}`, person, input, headers);
  return trpcRoute[request.method](request, { params: Promise.resolve({ trpc: procedure }) });
}

async function notesOf(person) {
  const { result } = await (await trpc("notes", person)).json();
  return result.data.map(({ id }) => id).sort();
}

async function changingNothing(attempt) {
  const before = await prisma.note.findMany();
  const result = await attempt();
  expect(await prisma.note.findMany()).toEqual(before);
  return result;
}

/** Makes every query for notes fail in the database, with a message that names the table. Returns the server's log. */
async function breakDatabase() {
  await prisma.$executeRawUnsafe("ALTER TABLE Note RENAME TO Gone");
  onTestFinished(() => prisma.$executeRawUnsafe("ALTER TABLE Gone RENAME TO Note"));
  return spyOn(console, "error");
}

test("the example type-checks", () => {
  expect(typeErrors).toEqual([]);
});

test("each code block in the manual is a whole file of the example", () => {
  const blocks = [...readFileSync(inRoot("docs/integrations.md"), "utf8").matchAll(/^```\w*\n(.*?)\n(.*?)^```$/gms)];
  expect(blocks).toHaveLength(8);
  for (const [, title, code] of blocks) expect(code, title).toBe(SOURCES[path.normalize(title.replace("// ", ""))]);
});

test("the build check accepts the example with its own settings, and needs each of them", async () => {
  const files = Object.fromEntries(Object.entries(SOURCES).filter(([file]) => file !== "tsconfig.json"));
  const root = appWith({ ...files, ...manifestOf(["1", "app/actions.ts", "editNote"]) });
  const settings = { strict: true, unguarded: ["app/api/auth/**"], builders: ["safeAction"] };
  for (const [name, value] of Object.entries(settings)) {
    expect(SOURCES["next.config.ts"]).toContain(`${name}: ${JSON.stringify(value)}`);
  }
  await build({}, { root, ...settings });
  await expect(build({}, { root, ...settings, builders: [] })).rejects.toThrow('export "editNote"');
  await expect(build({}, { root, ...settings, unguarded: [] })).rejects.toThrow("app/api/auth/[...all]/route.ts");
});

describe("Better Auth", () => {
  test("the right password makes a caller, and a wrong one or a made-up cookie doesn't", async () => {
    expect(await notesOf(await signIn("alice"))).toEqual(["private", "shared"]);
    expect(await notesOf(await signIn("bob"))).toEqual(["shared"]);
    expect(await notesOf(await signIn("alice", { password: "not her password" }))).toEqual(["shared"]);
    const { token } = await prisma.session.findFirst({ where: { userId: alice.id } });
    expect(await notesOf({ cookie: `better-auth.session_token=${token}.unsigned` })).toEqual(["shared"]);
  });

  test("a revoked session ends at once, although the cookie cache still holds it", async () => {
    const [laptop, phone] = [await signIn("alice"), await signIn("alice")];
    expect(await notesOf(phone)).toEqual(["private", "shared"]);
    const token = /session_token=([^.]+)/.exec(phone.cookie)[1];
    expect(await postAuth("revoke-session", laptop, { token })).toMatchObject({ status: 200 });

    const cached = await authRoute.GET(requestTo("/api/auth/get-session", phone));
    expect(await cached.json()).toMatchObject({ user: { id: alice.id } });
    expect(await notesOf(phone)).toEqual(["shared"]);
    expect(await notesOf(laptop)).toEqual(["private", "shared"]);
  });

  test("a role is given and taken away at once", async () => {
    const member = await signUp("carol");
    const setRole = (role) => prisma.user.update({ where: { id: member.id }, data: { role } });
    await setRole("admin");
    const admin = await signIn("carol");
    expect(await notesOf(member)).toEqual(["private", "shared"]);
    await setRole("member");
    expect(await notesOf(admin)).toEqual(["shared"]);
  });

  test("nobody can choose their own role", async () => {
    await signUp("mallory", { role: "admin" });
    await postAuth("update-user", bob, { role: "admin" });
    expect(await prisma.user.count({ where: { role: "admin" } })).toBe(0);
  });
});

describe("next-safe-action", () => {
  function edit(person, id, text = "Edited") {
    incoming.headers = new Headers({ cookie: person?.cookie ?? "" });
    return editNote({ id, text });
  }

  test("the owner edits a note", async () => {
    expect(await edit(alice, "private")).toMatchObject({ data: { text: "Edited" } });
    expect(await prisma.note.findUnique({ where: { id: "private" } })).toMatchObject({ text: "Edited" });
  });

  test("others are told why not, and nothing changes", async () => {
    await changingNothing(async () => {
      expect(await edit(bob, "shared")).toEqual({ serverError: expect.stringContaining("you aren't its owner") });
      expect(await edit(bob, "private")).toEqual({ serverError: HIDDEN });
      expect(await edit(bob, "no such note")).toEqual({ serverError: HIDDEN });
      expect(await edit(null, "shared")).toEqual({ serverError: SIGN_IN });
    });
  });

  test("input is checked only for someone who is signed in", async () => {
    await changingNothing(async () => {
      expect(await edit(alice, { not: "" })).toEqual({ validationErrors: { id: expect.anything() } });
      expect(await edit(null, { not: "" })).toEqual({ serverError: SIGN_IN });
    });
  });

  test("any other error is logged, and not sent", async () => {
    const log = await breakDatabase();
    expect(await edit(alice, "private")).toEqual({ serverError: "Something went wrong." });
    expect(String(log.mock.lastCall)).toContain("Note");
  });
});

describe("tRPC", () => {
  async function errorOf(...call) {
    const response = await trpc(...call);
    const { message, data } = (await response.json()).error;
    expect(Object.keys(data).sort()).toEqual(["code", "httpStatus", "path"]);
    return [response.status, data.code, message];
  }

  test("the owner deletes a note", async () => {
    expect((await trpc("deleteNote", alice, "private")).status).toBe(200);
    expect(await prisma.note.findMany()).toMatchObject([{ id: "shared" }]);
  });

  test("a refusal has its own code and message, and nothing changes", async () => {
    await changingNothing(async () => {
      const reason = expect.stringContaining("you aren't its owner");
      expect(await errorOf("deleteNote", bob, "shared")).toEqual([403, "FORBIDDEN", reason]);
      expect(await errorOf("deleteNote", bob, "private")).toEqual([404, "NOT_FOUND", HIDDEN]);
      expect(await errorOf("deleteNote", null, "shared")).toEqual([401, "UNAUTHORIZED", expect.any(String)]);
      expect(await errorOf("deleteNote", alice, { not: "" })).toEqual([400, "BAD_REQUEST", "BAD_REQUEST"]);
    });
  });

  test("each call in a batch is decided by itself", async () => {
    await prisma.note.create({ data: { id: "his", text: "Bob's", ownerId: bob.id } });
    const replies = await (await trpc("deleteNote,deleteNote?batch=1", bob, { 0: "shared", 1: "his" })).json();
    expect(replies).toMatchObject([{ error: { data: { code: "FORBIDDEN" } } }, { result: { data: { id: "his" } } }]);
    expect(await notesOf(alice)).toEqual(["private", "shared"]);
  });

  test("another site can't send a mutation, not even as a GET", async () => {
    await changingNothing(async () => {
      expect((await trpc("deleteNote", alice, "private", { origin: "https://other.example" })).status).toBe(403);
      expect((await trpc('deleteNote?input="private"', alice)).status).toBe(405);
    });
  });

  test("no cache may store a reply", async () => {
    expect((await trpc("notes", alice)).headers.get("cache-control")).toContain("no-store");
  });

  test("any other error is logged, and sent with no message or stack", async () => {
    const log = await breakDatabase();
    expect(await errorOf("notes", alice)).toEqual([500, "INTERNAL_SERVER_ERROR", "INTERNAL_SERVER_ERROR"]);
    expect(String(log.mock.lastCall)).toContain("Note");
  });
});
