import { describe, expect, test } from "vitest";
import { decider, explainer, holding, isRuledBy, lacking, member, superuser } from "@/test/callers";
import { accountPolicy, statementPolicy } from "./policy";

const grantedTo = (...users) => ({ orgId: "acme", grants: users.map((userId) => ({ userId })), statements: [] });

describe.each([
  ["account", accountPolicy, grantedTo, ["create", "update", "delete"], "POST accounts"],
  [
    "statement",
    statementPolicy,
    (...users) => ({ account: grantedTo(...users) }),
    ["create"],
    "POST accounts/[id]/statements",
  ],
])("%s", (type, policy, row, writes, route) => {
  const decide = decider(policy);

  test("reading needs a grant on the account, or account:view:any", () => {
    expect(decide(member(), "view", row("bob", "ann"))).toBe(
      type === "account" ? "+granted" : "+reader of the account",
    );
    expect(decide(holding("account:view:any"), "view", row())).toBe(
      type === "account" ? "+every account" : "+reader of the account",
    );
    expect(decide(lacking("account:view:any"), "view", row("bob"))).toBe("-");
    expect(decide(lacking("account:view:any"), "view", row())).toBe("-");
  });

  test.each(writes)("to %s needs account:view:any and settings:manage, and a grant is not enough", (action) => {
    expect(decide(holding("account:view:any", "settings:manage"), action, row())).toBe("+bookkeeper");
    expect(decide(lacking("account:view:any"), action, row("ann"))).toBe("-");
    expect(decide(lacking("settings:manage"), action, row("ann"))).toBe("-");
  });

  test(`it is the policy of ${route}`, () => {
    expect(policy.type).toBe(type);
    expect(isRuledBy(policy, "create", route)).toBe(true);
  });
});

test("an account with statements can be renamed, and not deleted", () => {
  const explain = explainer(accountPolicy, { grants: [], statements: [{}] });
  expect(explain(superuser, "update").allowed).toBe(true);
  expect(explain(superuser, "delete")).toMatchObject({
    allowed: false,
    conflict: true,
    rule: "in use",
    reason: expect.stringContaining("is kept"),
  });
});

test("whoever may view every account may view every statement, and the holder of a grant only some", () => {
  expect(statementPolicy.for(holding("account:view:any")).canEvery("view")).toBe(true);
  expect(statementPolicy.for(member()).canEvery("view")).toBe(false);
  const elsewhere = { account: { ...grantedTo("ann"), orgId: "globex" } };
  expect(decider(statementPolicy)(holding("account:view:any"), "view", elsewhere)).toBe("-");
});
