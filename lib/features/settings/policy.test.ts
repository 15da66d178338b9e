import { expect, test } from "vitest";
import { decider, holding, isRuledBy, lacking } from "@/test/callers";
import { settingsPolicy } from "./policy";

const decide = decider(settingsPolicy, { id: "acme" });

test.each(["view", "update", "set-logo", "remove-logo"])("to %s needs settings:manage", (action) => {
  expect(decide(holding("settings:manage"), action)).toBe("+settings manager");
  expect(decide(lacking("settings:manage"), action)).toBe("-");
});

test.each([
  ["update", "PATCH settings"],
  ["set-logo", "PUT settings/logo"],
  ["remove-logo", "DELETE settings/logo"],
])("to %s the organization is %s to a route rule", (action, route) => {
  expect(settingsPolicy.type).toBe("organization");
  expect(isRuledBy(settingsPolicy, action, route)).toBe(true);
});
