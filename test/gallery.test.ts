import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { PATTERNS, STARTERS } from "@/lib/gallery";
import { commandsFor } from "@/lib/gallery/commands";
import { quotesOf } from "@/lib/gallery/pattern";
import { search } from "@/lib/gallery/search";
import { EXAMPLE_SOURCES } from "@/scripts/blog/sources";
import { diffsIn } from "@/scripts/gallery/patch";
import { filesIn } from "@/scripts/launch/stamp";
import { inRoot } from "@/scripts/paths";

const ids = PATTERNS.map(({ id }) => id);

test("each pattern has a file, code for the reader's app and a test that are named by its id", () => {
  expect(readdirSync(inRoot("lib/gallery/patterns")).sort()).toEqual(ids.map((id) => `${id}.ts`).sort());
  expect(readdirSync(inRoot("examples/in-your-app")).sort()).toEqual([...ids, "base", "README.md"].sort());
  expect(readdirSync(inRoot("e2e/patterns")).sort()).toEqual(ids.map((id) => `${id}.spec.ts`).sort());
});

test("each pattern states its problem in two sentences", () => {
  for (const { id, problem } of PATTERNS) expect(problem.match(/\.( |$)/g), id).toHaveLength(2);
});

test("each link in the prose leads to a pattern", () => {
  const prose = JSON.stringify(PATTERNS) + readFileSync(inRoot("lib/gallery/helpers.ts"), "utf8");
  const targets = [...prose.matchAll(/\]\(([\w-]+)\)/g)].map(([, id]) => id);
  expect(targets).toContain("sharing");
  expect(targets.filter((id) => !ids.includes(id))).toEqual([]);
});

test("the package has every file that the gallery is built from", () => {
  const { files } = JSON.parse(readFileSync(inRoot("package.json"), "utf8"));
  const quoted = PATTERNS.flatMap(quotesOf).flatMap(({ kind, file }) => (kind === "source" ? file : []));
  const packed = filesIn(...files);
  expect([...quoted, ...filesIn(...EXAMPLE_SOURCES)].filter((file) => !packed.includes(file))).toEqual([]);
});

test("the starters, and no others, are also shown in the blog", () => {
  expect(new Set(PATTERNS.filter(({ inBlog }) => inBlog))).toEqual(new Set(STARTERS));
});

test.each(readdirSync(inRoot("examples/recipes")))("a page shows every file of %s, and the same commands", (name) => {
  const { patch, steps } = STARTERS.find(({ id }) => name === `${id}.patch`).inBlog;
  const text = readFileSync(inRoot(patch), "utf8");
  expect(steps.flatMap(({ quotes }) => quotes.map(({ file }) => file))).toEqual([...diffsIn(text).keys()]);
  for (const command of commandsFor(patch)) expect(text).toContain(`    ${command}\n`);
});

test.each([
  ["only the author may edit", "owner-only"],
  ["How do I let users edit their own comments?", "owner-only"],
  ["keep each customer's data separate", "tenant-isolation"],
  ["two companies must share the blog without seeing each other's data", "tenant-isolation"],
  ["keep companies apart", "tenant-isolation"],
  ["organisation", "tenant-isolation"],
  ["an author shares a draft with a colleague", "sharing"],
  ["let a coworker review my post", "sharing"],
  ["people may edit only their own comments", "owner-only"],
  ["RBAC", "permissions"],
  ["ReBAC", "sharing"],
  ["IDOR", "owner-only"],
  ["multi-tenant", "tenant-isolation"],
  ["multitenancy", "tenant-isolation"],
  ["share a document with another user", "sharing"],
  ["sharing", "sharing"],
  ["require login", "default-deny"],
  ["impersonate", "view-as"],
  ["hide a button", "hidden-ui"],
  ["API key", "api-tokens"],
  ["csrf", "forgery"],
  ["SIGNALR hub", "live-participants"],
  ["section-override", "section-override"],
  ["permisions", "permissions"],
  ["impersonaton", "view-as"],
  ["multi tenent", "tenant-isolation"],
  ["sharring a docuemnt", "sharing"],
  ["audti log", "audit-log"],
  ["give a contractor admin rights for one day", "temporary-access"],
  ["hide salary from coworkers", "field-level"],
  ["stop a manager approving his own expenses", "separation-of-duties"],
  ["log someone out right away when I fire them", "fresh-roles"],
  ["the free plan can only have 3 users", "entitlements"],
  ["show the delete button only to admins", "hidden-ui"],
])("a search for “%s” finds %s first", (query, id) => {
  expect(search(PATTERNS, query)[0]?.id).toBe(id);
});

test("a search finds nothing for words that no pattern has, or for no words", () => {
  for (const query of ["zebra", "zebra giraffe", "(*"]) expect(search(PATTERNS, query), query).toEqual([]);
});
