import { expect, test } from "vitest";
import { decider, explainer, isRuledBy, lacking, member, stranger, superuser } from "@/test/callers";
import { feedbackPolicy } from "./policy";

const own = { authorId: "ann" };
const decide = decider(feedbackPolicy, own);

test("every member sends feedback, and no outsider does", () => {
  expect(decide(member(), "create")).toBe("+every member");
  expect(decide(member(), "create", { authorId: "bob" })).toBe("-");
  expect(decide(stranger, "create")).toBe("-");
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

test("hr reads it, and no permission stands in for the role", () => {
  expect(decide(member({ roles: ["hr"] }), "view")).toBe("+people team");
  expect(decide({ ...lacking(), roles: new Set(["owner"]) }, "view")).toBe("-");
});

test("it is the policy of feedback", () => {
  expect(feedbackPolicy.type).toBe("feedback");
  expect(isRuledBy(feedbackPolicy, "create", "POST feedback")).toBe(true);
});
