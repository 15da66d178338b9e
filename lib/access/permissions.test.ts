import { expect, test } from "vitest";
import { PERMISSIONS, effectivePermissions, expand, isPermissionPattern, withPermission } from "./permissions";

const EDIT = ["product:edit:own", "product:edit:category", "product:edit:any"];

test.each([
  ["product:edit:own", ["product:edit:own"]],
  ["product:edit:*", EDIT],
  ["product:*", ["product:view", "product:create", "product:delete", ...EDIT]],
  ["*", Object.keys(PERMISSIONS)],
])("%s covers whole segments and nothing else", (pattern, covered) => {
  expect(expand([pattern])).toEqual(new Set(covered));
  expect(isPermissionPattern(pattern)).toBe(true);
});

test.each([
  "",
  "product",
  "product:",
  "product:edit",
  "prod*",
  "product:e*",
  "*:view",
  "product:*:own",
  "product:view:*",
  "member:view:*",
  "Product:View",
  " product:view",
  "constructor",
])("%j covers nothing", (pattern) => {
  expect(expand([pattern]).size).toBe(0);
  expect(isPermissionPattern(pattern)).toBe(false);
});

test.each([
  [["post:create", "room:create"], [], ["post:create", "room:create"]],
  [["post:create"], ["post:create"], []],
  [["post:*"], ["post:edit:any"], ["post:create", "post:edit:own"]],
  [["post:create", "post:edit:own"], ["post:edit:*"], ["post:create"]],
  [["*", "post:create"], ["*"], []],
  [[], ["post:create"], []],
])("a deny beats every grant: %j less %j leaves %j", (granted, denied, left) => {
  expect(effectivePermissions(granted, denied)).toEqual(new Set(left));
});

test("every permission has a description of its own", () => {
  const descriptions = Object.values(PERMISSIONS);
  expect(new Set(descriptions.filter(Boolean)).size).toBe(descriptions.length);
});

test.each([
  [["room:*"], "post:create", true, ["room:*", "post:create"]],
  [["room:*", "post:create"], "post:create", false, ["room:*"]],
  [["post:*", "post:create", "order:*"], "post:edit:any", false, ["post:create", "post:edit:own", "order:*"]],
])("%j with %s held: %s", (patterns, permission, held, expected) => {
  expect(withPermission(patterns, permission, held)).toEqual(expected);
});
