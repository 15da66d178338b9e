import { beforeAll, expect, test } from "vitest";
import { allow, anyone, deny, not } from "@/lib/authz";
import { ann, as, authz, idsWhere, openPolicy, prisma } from "./world";

// A task points at its project by `orgId`, which is required, and `projectCode`. Prisma's own
// `project: null` asks that both be null, so it finds no task, and its opposite finds them all.

beforeAll(() => prisma.task.create({ data: { id: 4, orgId: "acme" } }));

const isOpen = (task) => task.project.matches((project) => project.open.is(true));
const hasProject = (task) => task.project.matches(() => anyone);

test.each([
  ["an allow on having a project", (task) => [allow("view", "it", hasProject(task))], [1, 2, 3]],
  ["an allow on having none", (task) => [allow("view", "it", not(hasProject(task)))], [4]],
  [
    "a deny on having none",
    (task) => [allow("view", "all", anyone), deny("view", "it", not(hasProject(task)))],
    [1, 2, 3],
  ],
  ["a negated condition on the project", (task) => [allow("view", "it", not(isOpen(task)))], [2, 4]],
])("%s", async (_, rules, expected) => {
  expect(await idsWhere(as(ann, authz.policy("Task", rules)).task)).toEqual(expected);
});

test.each([
  [{ project: null }, [4]],
  [{ project: { isNot: null } }, [1, 2, 3]],
  [{ project: { isNot: { open: true } } }, [2, 4]],
])("the filter %j", async (where, expected) => {
  expect(await idsWhere(as(ann, openPolicy("Task"), openPolicy("Project")).task, where)).toEqual(expected);
});
