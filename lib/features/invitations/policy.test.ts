import { expect, test } from "vitest";
import { decider, holding, isRuledBy, lacking } from "@/test/subjects";
import { invitationPolicy } from "./policy";

const decide = decider(invitationPolicy);

test.each(["view", "create", "delete"])("to %s needs member:manage", (action) => {
  expect(decide(holding("member:manage"), action)).toBe("+member manager");
  expect(decide(lacking("member:manage"), action)).toBe("-");
});

test("it is the policy of invitation, at invitations", () => {
  expect(invitationPolicy.type).toBe("invitation");
  expect(isRuledBy(invitationPolicy, "create", "POST invitations")).toBe(true);
});
