import { expect, test } from "vitest";
import { BUILT_IN_ROLES, NAMED_ROLES } from "./roles";

const viewer = "product:view";
const member = `${viewer} post:create post:edit:own product:create product:edit:own order:create room:create document:create`;
const staff = {
  viewer,
  member,
  editor: `${member} post:edit:any product:edit:category`,
  supervisor: `${member} person:view:team`,
  manager: `${member} person:view:reports order:view:any order:approve product:edit:any`,
  hr: `${member} person:view:any person:edit:job`,
  finance: `${member} person:view:any person:view:pay person:edit:pay order:view:any account:view:any`,
};
const admin = [
  ...Object.values(staff),
  "product:delete report:contracts member:manage member:view-as role:manage",
  "settings:manage token:manage audit:view access:inspect",
  "document:manage:any person:view:chain",
].join(" ");
const expected = { ...staff, admin, owner: admin };

test.each(Object.entries(expected))("%s starts with exactly its permissions", (key, permissions) => {
  expect(new Set(BUILT_IN_ROLES[key].permissions)).toEqual(new Set(permissions.split(" ")));
});

test("there are nine built-in roles, each named after its key", () => {
  expect(Object.values(BUILT_IN_ROLES).map(({ name }) => name.toLowerCase())).toEqual(Object.keys(expected));
});

test("a role that policies ask for by name is built in, so it cannot be deleted", () => {
  expect(Object.keys(BUILT_IN_ROLES)).toEqual(expect.arrayContaining([...NAMED_ROLES]));
});
