import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { ACCESS_SENTENCES } from "@/lib/audit/access-sentences";
import { record } from "@/lib/audit/events";
import { renameUser } from "@/lib/authentication/users";
import { prisma } from "@/lib/db/prisma";
import { folderId } from "@/lib/demo/documents";
import { HISTORY } from "@/lib/demo/history";
import { PERSONAS, orgId, userId } from "@/lib/demo/personas";
import { productId } from "@/lib/demo/trade";
import { postId } from "@/lib/demo/writing";
import { declarationOf } from "@/lib/writes/declarations";
import { api, callerOf, withDemo } from "@/test/calls";
import { catalog } from "../catalog";
import { describeEvents } from "./describe";

withDemo();

const textOf = (parts) =>
  parts.map((part) => (part.kind === "aside" ? ` (${part.text})` : (part.text ?? part))).join("");

async function read(reader, limit = 1) {
  const { items } = await api(reader, "GET audit", {}, { limit });
  return describeEvents(await callerOf(reader), catalog, items);
}
const sentences = async (reader, limit) => (await read(reader, limit)).map(({ sentence }) => textOf(sentence));
const latest = async (reader) => (await sentences(reader))[0];
const account = (persona, name = PERSONAS[persona].name) => ({ id: userId[persona], name, superuser: false });
const log = (entry) =>
  record({ account: account("admin"), viewing: null }, { orgId: orgId.acme, target: "", detail: "", ...entry });

test("the demo's history reads as sentences, and ends in what is stored", async () => {
  const told = await sentences("owner", 100);
  expect(told).toEqual(
    expect.arrayContaining([
      "Adam Osei gave Mara Lindqvist the Manager role",
      "Adam Osei gave the team Engineering the Developer role",
      "Adam Osei granted Tomás Silva “Read the audit log” and denied Tomás Silva “Write posts”",
      "Mara Lindqvist shared the folder Suppliers with the team Buying as editor",
      "Olivia Hart rejected the request of Jonah Reyes for the Finance role",
      "Jonah Reyes tried to list the reports and was refused",
    ]),
  );
  expect(told.join()).not.toMatch(/0190|performed|no longer/);

  const routes = { "member.update": "GET members/[id]", "team.update": "GET teams/[id]" };
  for (const { action, target, after } of HISTORY.filter(({ org, action }) => org === "acme" && routes[action])) {
    expect(await api("owner", routes[action], target)).toMatchObject(after);
  }
});

test("before and after hold names, and only what changed", async () => {
  await api("admin", "PATCH members/[id]", userId.payroll, { roles: ["hr", "lead"], grants: ["post:*"] });
  const [{ changes }] = await read("trainee");
  expect(changes.map(({ label, before, after }) => [label, before.map(textOf), after.map(textOf)])).toEqual([
    ["Roles", ["Finance"], ["Engineering lead"]],
    ["Personal grants", [], ["Posts: every permission"]],
  ]);
});

test("a record is named only to a reader who can open it, and a hidden one reads like a deleted one", async () => {
  await api("member", "PATCH posts/[id]", postId.memberDraft, { body: "More." });
  expect(await latest("owner")).toBe("Mei Tanaka edited the post Three quotes for packing boxes");
  expect(await latest("trainee")).toBe("Mei Tanaka edited a post");
  await api("owner", "PATCH folders/[id]", folderId.takeover, { parentId: null });
  expect(JSON.stringify(await read("owner"))).toMatch(/Northpeak takeover.*Board papers/);
  expect(JSON.stringify(await read("trainee", 100))).not.toMatch(/Northpeak|Board papers|Three quotes|Suppliers/);

  await api("member", "DELETE posts/[id]", postId.memberDraft);
  expect((await sentences("owner", 3))[2]).toBe("Mei Tanaka edited a post");
});

test("another organization's records and people are not named", async () => {
  await log({ kind: "change", action: "product.update", target: productId.beans });
  const row = {
    orgId: orgId.acme,
    kind: "change",
    detail: "",
    search: "",
    actorId: userId.admin,
    actorName: "Adam Osei",
  };
  await prisma().auditEvent.create({ data: { ...row, action: "person.update", target: userId.globexOwner } });
  expect(await sentences("root", 2)).toEqual([
    "Adam Osei edited the staff record of a former member",
    "Adam Osei edited a product",
  ]);
});

test.each([
  ["products/[id]", "Trail tent"],
  ["directory", "Ben Adler"],
  ["roles", "Developer"],
])("a route rule on %s keeps its names out of the log", async (path, name) => {
  expect((await sentences("trainee", 100)).join()).toContain(name);
  const { id } = await api("owner", "POST route-rules", {}, { method: "GET", path, roles: ["owner"] });
  expect(JSON.stringify(await read("trainee", 100))).not.toContain(name);
  await api("owner", "DELETE route-rules/[id]", id);
});

test("a role that took a deleted role's key doesn't lend it its name", async () => {
  const { id } = await api("owner", "POST roles", {}, { key: "temp", name: "Night shift" });
  await api("owner", "PATCH members/[id]", userId.engineer, { roles: ["temp"] });
  const given = await read("owner");
  await api("owner", "DELETE roles/[id]", id);
  await api("owner", "POST roles", {}, { key: "temp", name: "Harmless" });
  expect((await sentences("owner", 4))[3]).toBe("Olivia Hart gave Ben Adler the Night shift role (deleted)");
  const [alone] = await describeEvents(await callerOf("owner"), catalog, given);
  expect(textOf(alone.sentence)).toBe("Olivia Hart gave Ben Adler the Night shift role (deleted)");
});

test("someone who takes another's name can't pass as them, even after changing back or leaving", async () => {
  await renameUser(account("editor"), "Olivia Hart");
  await api("editor", "PATCH posts/[id]", postId.welcome, { body: "Hello." });
  const posed = await read("owner");
  expect(await latest("owner")).toMatch(/^Olivia Hart \(editor@acme.test\) edited/);
  expect(await latest("trainee")).toMatch(/^Olivia Hart \(account …\d+\) edited/);

  await renameUser(account("editor", "Olivia Hart"), "Elena Rossi");
  const again = async () => textOf((await describeEvents(await callerOf("owner"), catalog, posed))[0].sentence);
  expect(await again()).toMatch(/^Olivia Hart \(now Elena Rossi, editor@acme.test\) edited/);
  await api("owner", "DELETE members/[id]", userId.editor);
  expect(await latest("owner")).toBe("Olivia Hart removed Elena Rossi (former member) from the organization");
  expect(await again()).toMatch(/^Olivia Hart \(account …\d+\) edited/);
});

test("rows of an unknown action or an unexpected shape are still shown", async () => {
  const odd = { roles: 7, claims: "[", minutes: "x", until: "never", userId: {}, constructor: 1, grants: [null] };
  for (const action of Object.keys(ACCESS_SENTENCES)) {
    await log({ kind: "access", action });
    await log({ kind: "access", action, before: odd, after: { roles: "hr finance" } });
  }
  await log({ kind: "access", action: "constructor" });
  const { items, next } = await api("owner", "GET audit", {}, { limit: 100 });
  const rest = await api("owner", "GET audit", {}, { limit: 100, cursor: next });
  const described = await describeEvents(await callerOf("owner"), catalog, [...items, ...rest.items]);
  const told = described.map(({ sentence }) => textOf(sentence));
  expect(told[0]).toBe("Adam Osei performed the action constructor");
  expect(told.join()).not.toMatch(/undefined|NaN|\[object/);
});

test("every change of access that the source logs or declares has a sentence", () => {
  const sources = ["lib", "scripts"]
    .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => `${root}/${file}`))
    .filter(
      (file) =>
        file.endsWith(".ts") && !/\.test\.|generated|features.audit|audit.(access-sentences|subjects)|demo/.test(file),
    )
    .map((file) => readFileSync(file, "utf8"))
    .filter((source) => /record(AccessChange|AccountChange|End)\(|writeAsSystem\(|event: /.test(source));
  const logged = /(?:action: |event: \(\) => |recordEnd\(\w+, )"([\w-]+\.[\w-]+)"/g;
  const written = sources.flatMap((source) => [...source.matchAll(logged)].map(([, action]) => action));
  const declared = catalog.api.flatMap(({ writes, recordRule: { policy, action } }) => {
    const { decidesAccess: access } = declarationOf(policy, { decidesAccess: false });
    const isAccess =
      writes && access !== false && (access.actions === "gives" || access.actions?.[action] !== undefined);
    return isAccess && !access.event && action !== "view-as" ? `${policy.type.replaceAll(" ", "-")}.${action}` : [];
  });
  expect([written.length > 20, declared.length > 20]).toEqual([true, true]);
  expect([...written, ...declared].filter((action) => !(action in ACCESS_SENTENCES))).toEqual([]);
});
