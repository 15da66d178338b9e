import { describe, expect, test } from "vitest";
import { accountGrantPolicy } from "@/lib/features/accounts/policy";
import { mappedRolePolicy } from "@/lib/features/group-mappings/policy";
import { invitationPolicy } from "@/lib/features/invitations/policy";
import { personPolicy } from "@/lib/features/people/policy";
import { contractPolicy } from "@/lib/features/reports/policy";
import { participantPolicy } from "@/lib/features/rooms/policy";
import { brandPolicy, logoPolicy } from "@/lib/features/settings/policy";
import { tokenPolicy } from "@/lib/features/tokens/policy";
import { userPolicy } from "@/lib/features/users/policy";
import { decider, holding, lacking, member, stranger } from "../callers";

// Keyward's policies for what the scoped client reaches on the way to something else.

const room = (userId) => ({ orgId: "acme", key: null, participants: [{ userId }] });

test.each([
  ["a password's hash and the superuser flag", userPolicy, ["passwordHash", "superuser"]],
  ["a token's hash", tokenPolicy, ["hash"]],
  ["an invitation's hash", invitationPolicy, ["hash"]],
  ["a person's own access", personPolicy, ["grants", "denies", "claims", "adultFrom"]],
  [
    "an organization's plan or security settings with its brand",
    brandPolicy,
    ["accessVersion", "plan", "confirmSensitive"],
  ],
])("nobody reads %s", (_, policy, columns) => {
  expect(policy.omit).toEqual(columns);
});

test("a person's search text and version go with whichever field is changed", () => {
  expect(personPolicy.bookkeeping).toEqual(["search", "version"]);
});

test("the superuser passes every allow, so a policy for reading has no other action", () => {
  const policies = [accountGrantPolicy, mappedRolePolicy, participantPolicy, contractPolicy, brandPolicy, userPolicy];
  expect(policies.map(({ actions }) => actions)).toEqual(policies.map(() => ["view"]));
});

test("a grant is for its holder, and for whoever manages members", () => {
  const decide = decider(accountGrantPolicy);
  expect(decide(member(), "view", { userId: "ann" })).toBe("+holder");
  expect(decide(holding("member:manage"), "view", { userId: "bob" })).toBe("+member manager");
  expect(decide(lacking("member:manage"), "view", { userId: "bob" })).toBe("-");
});

test("a mapping's roles are for readers of the mapping", () => {
  const decide = decider(mappedRolePolicy, { mapping: { orgId: "acme" } });
  const admin = member({ roles: ["admin"], permissions: ["member:manage"] });
  expect([decide(admin, "view"), decide(lacking(), "view")]).toEqual(["+reader of the mapping", "-"]);
});

test("a room's participants are for those in the room", () => {
  const decide = (userId) => decider(participantPolicy)(lacking(), "view", { room: room(userId) });
  expect([decide("ann"), decide("bob")]).toEqual(["+in the room", "-"]);
});

test("the contracts report opens a contract's end and no other field", () => {
  const decide = decider(contractPolicy);
  expect(contractPolicy.type).toBe("contract");
  expect(decide(holding("report:contracts"), "view", {}, "contractEnd")).toBe("+contracts");
  expect(decide(holding("report:contracts"), "view", {}, "salaryCents")).toBe("-");
  expect(decide(lacking("report:contracts"), "view", {}, "contractEnd")).toBe("-");
});

test("an organization's brand and logo are for its visitors", () => {
  expect(["acme", "globex"].map((id) => decider(brandPolicy)(stranger, "view", { id }))).toEqual([
    "+visitor",
    "-another tenant",
  ]);
  expect(decider(logoPolicy)(stranger, "view")).toBe("+visitor");
});

test.each(["set-logo", "remove-logo"])("to %s needs settings:manage", (action) => {
  expect(decider(logoPolicy)(holding("settings:manage"), action)).toBe("+settings manager");
  expect(decider(logoPolicy)(lacking("settings:manage"), action)).toBe("-");
});

describe("an account", () => {
  const nothing = { memberships: [], posts: [], orders: [], messages: [], feedback: [], invitations: [] };
  const decide = decider(userPolicy, { id: "bob", ...nothing });
  const colleague = { memberships: [{ orgId: "acme" }] };
  const author = { messages: [{ orgId: "acme", room: room("ann") }] };

  test("is seen by its owner, by colleagues and by readers of what they wrote", () => {
    expect(decide(member(), "view", { id: "ann" })).toBe("+oneself");
    expect(decide(member(), "view", colleague)).toBe("+colleague");
    expect(decide(member(), "view", author)).toBe("+author");
  });

  test("is hidden from another organization and from strangers", () => {
    expect(decide(lacking(), "view", { memberships: [{ orgId: "globex" }] })).toBe("-");
    expect(decide(stranger, "view", colleague)).toBe("-");
  });

  test.each(["email", "emailSearch"])("shows its %s only to its owner and their administrators", (field) => {
    expect(decide(member(), "view", { id: "ann" }, field)).toBe("+oneself");
    expect(decide(holding("member:manage"), "view", colleague, field)).toBe("+colleague");
    expect(decide(holding("member:view-as"), "view", colleague, field)).toBe("+colleague");
    expect(decide(lacking("member:manage", "member:view-as"), "view", colleague, field)).toBe("-addresses are private");
    expect(decide(lacking(), "view", author, field)).toBe("-addresses are private");
  });
});
