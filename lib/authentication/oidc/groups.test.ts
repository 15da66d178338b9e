import { expect, test } from "vitest";
import { groupsIn } from "./groups";

test("a claim is a list of names or one name, at any depth", () => {
  expect(groupsIn({ groups: ["a", "b", "a"] }, ["groups"])).toEqual(["a", "b"]);
  expect(groupsIn({ groups: "sales team" }, ["groups"])).toEqual(["sales team"]);
  expect(groupsIn({ access: { "my.app": { roles: ["a"] } } }, ["access", "my.app", "roles"])).toEqual(["a"]);
});

test("a claim that is not there is no groups", () => {
  expect(groupsIn({ access: { my: { app: ["a"] } } }, ["access", "my.app"])).toEqual([]);
  expect(groupsIn({ access: null }, ["access", "roles"])).toEqual([]);
  expect(groupsIn({}, ["constructor", "name"])).toEqual([]);
  expect(groupsIn({ _claim_names: { address: "src1" } }, ["groups"])).toEqual([]);
});

test.each([
  { _claim_names: { groups: "src1" } },
  { _claim_names: { groups: "src1" }, groups: ["a"] },
  { hasgroups: true },
  { groups: ["a", 7] },
  { groups: { a: true } },
  { groups: ["a\0"] },
])("with %j the groups are not known", (claims) => {
  expect(groupsIn(claims, ["groups"])).toBeNull();
});
