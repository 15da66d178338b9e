import { expect, test } from "vitest";
import { expectTable, explainer, isRuledBy, lacking, member, stranger, superuser } from "@/test/callers";
import { feedbackPolicy } from "./policy";

const own = { authorId: "ann" };

test("every member but the leadership sends feedback in their own name, and only hr reads it", () => {
  const callers = {
    member: member(),
    hr: member({ roles: ["hr"] }),
    "owner with every permission": { ...lacking(), roles: new Set(["owner"]) },
    outsider: stranger,
  };
  const records = {
    own,
    "another's": { authorId: "bob" },
  };
  const expected = `
    own
      member: create
      hr: view, create
      owner with every permission: nothing
      outsider: nothing
    another's
      member: nothing
      hr: view
      owner with every permission: nothing
      outsider: nothing
  `;
  expectTable(feedbackPolicy, { callers, records }, expected);
});

test.each([
  ["an admin", member({ roles: ["member", "admin"] })],
  ["an owner", member({ roles: ["owner"] })],
  ["the superuser", superuser],
])("%s cannot send any", (_, subject) => {
  expect(explainer(feedbackPolicy, own)(subject, "create")).toMatchObject({
    allowed: false,
    rule: "leadership",
    reason: expect.stringContaining("comes from staff"),
  });
});

test("it is the policy of feedback", () => {
  expect(feedbackPolicy.type).toBe("feedback");
  expect(isRuledBy(feedbackPolicy, "create", "POST feedback")).toBe(true);
});
