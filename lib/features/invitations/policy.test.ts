import { expect, test } from "vitest";
import { decider, explainer, holding, isRuledBy, lacking } from "@/test/callers";
import { invitationPolicy } from "./policy";

const decide = decider(invitationPolicy, { inviterId: "bob", exceedsCaller: false });

test.each(["view", "create", "delete"])("to %s needs member:manage", (action) => {
  expect(decide(holding("member:manage"), action, { inviterId: "ann" })).toBe("+member manager");
  expect(decide(lacking("member:manage"), action, { inviterId: "ann" })).toBe("-");
});

test("someone else's invitation can be viewed and withdrawn, but not made", () => {
  const decisions = ["view", "delete", "create"].map((action) => decide(holding("member:manage"), action));
  expect(decisions).toEqual(["+member manager", "+member manager", "-"]);
});

test("it is the policy of invitation, at invitations", () => {
  expect(invitationPolicy.type).toBe("invitation");
  expect(isRuledBy(invitationPolicy, "create", "POST invitations")).toBe(true);
});

test("one that offers more than the caller could give is withdrawn only by its sender", () => {
  const explain = explainer(invitationPolicy, { inviterId: "bob", exceedsCaller: true });
  expect(explain(holding("member:manage"), "delete")).toMatchObject({
    allowed: false,
    rule: "no escalation",
    reason: expect.stringContaining("could not give"),
  });
  expect(explain(holding("member:manage"), "delete", { inviterId: "ann" }).allowed).toBe(true);
});
