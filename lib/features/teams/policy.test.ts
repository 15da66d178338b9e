import { expect, test } from "vitest";
import { decider, explainer, holding, isRuledBy, lacking, member, stranger, superuser } from "@/test/callers";
import { teamMemberPolicy, teamPolicy } from "./policy";

const decide = decider(teamPolicy, { children: [] });

test("members see teams and who is in them, and outsiders do not", () => {
  expect([member(), stranger].map((subject) => decide(subject, "view"))).toEqual(["+colleague", "-"]);
  const place = decider(teamMemberPolicy, { team: { orgId: "acme" } });
  expect([member(), stranger].map((subject) => place(subject, "view"))).toEqual(["+reader of the team", "-"]);
});

test.each(["create", "update", "delete"])("to %s a team needs member:manage", (action) => {
  expect([decide(holding("member:manage"), action), decide(lacking("member:manage"), action)]).toEqual([
    "+member manager",
    "-",
  ]);
});

test("a team with others below it is not deleted", () => {
  expect(explainer(teamPolicy)(superuser, "delete", { children: [{}] })).toMatchObject({
    rule: "not empty",
    conflict: true,
    reason: expect.stringContaining("Move or delete them first"),
  });
});

test("changes follow the rules on their routes", () => {
  expect(isRuledBy(teamPolicy, "update", "PATCH teams/[id]")).toBe(true);
});
