import { expect, test } from "vitest";
import { readClaimPath } from "./claim-path";

test.each([
  ["groups", ["groups"]],
  ["cognito:groups", ["cognito:groups"]],
  ["realm_access.roles", ["realm_access", "roles"]],
  ["https://example.test/v1.2/groups", ["https://example.test/v1.2/groups"]],
  ['["resource_access", "my.app", "roles"]', ["resource_access", "my.app", "roles"]],
])("%s leads through %j", (text, keys) => {
  expect(readClaimPath(text)).toEqual(keys);
});

test.each(["a..b", ".groups", "[]", '["a", 1]', '["a"', "[groups]"])("%s is not a path", (text) => {
  expect(readClaimPath(text)).toBeNull();
});
