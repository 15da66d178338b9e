import { expect, test } from "vitest";
import { decider, expectTable, explainer, holding, member, superuser } from "@/test/callers";
import { tokenPolicy } from "./policy";

const own = { holderId: "ann" };

test("a member has their own tokens, token:manage revokes anyone's, and only a member in a browser makes one", () => {
  const callers = {
    member: member(),
    "token:manage": holding("token:manage"),
    "token with tokens:write": member({ via: "token", scopes: ["tokens:write"] }),
    "token with tokens:read": member({ via: "token", scopes: ["tokens:read"] }),
    JWT: member({ via: "jwt" }),
    "session with unknown groups": member({ groupsUnknown: true }),
    superuser,
  };
  const records = {
    own,
    "another's": { holderId: "bob" },
  };
  const expected = `
    own
      member: view (except hash), create, delete
      token:manage: view (except hash), create, delete
      token with tokens:write: view (except hash), delete
      token with tokens:read: view (except hash)
      JWT: view (except hash), delete
      session with unknown groups: view (except hash), delete
      superuser: view (except hash), delete
    another's
      member: nothing
      token:manage: view (except hash), delete
      token with tokens:write: nothing
      token with tokens:read: nothing
      JWT: nothing
      session with unknown groups: nothing
      superuser: view (except hash), delete
  `;
  expectTable(tokenPolicy, { callers, records }, expected);
});

test("a token's refusal says where to make one, and token:manage ends at the organization", () => {
  expect(explainer(tokenPolicy)(member({ via: "jwt" }), "create", own)).toMatchObject({
    type: "token",
    rule: "made in a browser",
    reason: expect.stringContaining("browser"),
  });
  expect(decider(tokenPolicy)(holding("token:manage"), "view", { ...own, orgId: "globex" })).toBe("-another tenant");
});

test("a session whose directory groups are unknown makes no token, which would have the stored roles", () => {
  expect(decider(tokenPolicy)(member({ groupsUnknown: true }), "create", { holderId: "ann" })).toBe("-groups unknown");
});
