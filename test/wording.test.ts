import { expect, test } from "vitest";
import { routeLimits } from "@/lib/access/route-limits";
import { toClause } from "@/lib/authz/clause";
import { inWords } from "@/lib/authz/phrases";
import { catalog } from "@/lib/features/catalog";
import { member, stranger } from "./callers";

const modules = Object.values(
  import.meta.glob(["../lib/features/*/policy.ts", "../lib/access/levels.ts"], { eager: true }),
);
const endpoints = [...catalog.api, ...catalog.handlers, ...Object.values(catalog.pages)];
const policies = new Set([
  ...modules.flatMap((module) => Object.values(module).filter((value) => value?.rulesOf)),
  ...endpoints.map(({ entry }) => entry.policy),
]);
const questions = [...policies].flatMap((policy) => policy.actions.map((action) => ({ policy, action })));
const rules = questions.flatMap(({ policy, action }) => policy.rulesOf(action));
const firstSentence = (text) => text.split(/(?<=\.) /)[0];

test("no rule needs the fallback for a label without an opposite, or shows a computed column's name", () => {
  expect(rules.length).toBeGreaterThan(300);
  for (const { effect, when, after } of rules) {
    expect(inWords(toClause(when))).not.toMatch(/isn't true that|exceeds?-caller|the-last|from-the|in-route/);
    // An allow that always holds is never the reason for a refusal.
    if (effect === "allow" && !(after && when.kind === "fact"))
      expect(inWords(toClause(when, true))).not.toContain("isn't true that");
  }
});

test("every reason leads with a sentence of at most 200 characters", () => {
  const written = rules.flatMap(({ reason }) => (typeof reason === "string" ? reason : []));
  const generated = questions.flatMap(({ policy, action }) =>
    [member(), stranger].map((subject) => policy.for(subject).explain(action).reason),
  );
  expect([...written, ...generated].filter((reason) => firstSentence(reason).length > 200)).toEqual([]);
  expect(generated.filter((reason) => reason.includes("no rule allows it"))).toEqual([]);
});

test("a route rule with many long roles still gives a short reason", () => {
  const route = "DELETE documents/[id]/shares/[shareId]";
  const keys = ["a", "b", "c", "d", "e", "f"].map((letter) => letter.repeat(40));
  const [{ reason }] = routeLimits(route, "delete", true);
  expect(reason(member({ routeRules: { [route]: keys } }))).toBe(
    `A route rule limits ${route} to these roles: ${keys[0]}, ${keys[1]} and 4 more.`,
  );
});
