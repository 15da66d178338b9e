import { z } from "zod";
import { all, allow, any, fact } from "@/lib/authz";
import { parse } from "@/lib/base/input";
import { SetupError } from "@/lib/base/settings";
import type { DecisionPoint } from "@/lib/features/authzen/decision-point";
import { evaluate, evaluateAll } from "@/lib/features/authzen/evaluate";
import { evaluation, evaluations } from "@/lib/features/authzen/schema";
import { type Outcome, casesOf, readJson, readText, runCases } from "./cases";
import { type Person, TENANT, authz, me, role, subjectsOf } from "./people";

const everyone = fact<Person>("it is open to every user", () => true);
const editor = any(role("editor"), role("admin"), role("evil_genius"));

const userPolicy = authz.model<{ tenant: string }>("user").policy({
  actions: ["can_read_user"],
  rules: () => [allow("can_read_user", "everyone", everyone)],
});

const todoPolicy = authz.model<{ tenant: string; ownerID: string | null }>("todo").policy({
  actions: ["can_read_todos", "can_create_todo", "can_update_todo", "can_delete_todo"],
  columns: { ownerID: "nullable" },
  rules: (row) => [
    allow("can_read_todos", "everyone", everyone),
    allow("can_create_todo", "editor", editor),
    allow(["can_update_todo", "can_delete_todo"], "owner", all(editor, row.ownerID.is(me.email))),
    allow("can_update_todo", "evil genius", role("evil_genius")),
    allow("can_delete_todo", "admin", role("admin")),
  ],
});

/** The scenario's users are published as prose: a table of the start of each id, an email, and roles. */
function readPeople(folder: string): Person[] {
  const rows = [...readText(folder, "README.md").matchAll(/^\| *`(\w+)` *\| *(\S+@\S+) *\|(.+)\|/gm)];
  if (rows.length === 0) throw new SetupError(`The README.md in ${folder} has no table of the Todo scenario's users.`);
  return rows.map(([, id = "", email, roles = ""]) => ({ id, email, roles: roles.trim().split(/ *, */) }));
}

/** This scenario stores no todos: each request describes its own. */
function decisionPointOf(people: readonly Person[]): DecisionPoint<Person> {
  return {
    subject: (id) => Promise.resolve(people.find((person) => id.startsWith(person.id)) ?? null),
    subjects: subjectsOf(people),
    types: [userPolicy, todoPolicy].map((policy) => ({
      policy,
      find: ({ properties }) => Promise.resolve({ tenant: TENANT, ownerID: properties?.ownerID ?? null }),
      ids: () => Promise.resolve({ items: [], next: null }),
    })),
  };
}

const decisionsFile = z.object({
  evaluation: casesOf(z.boolean().transform((decision) => ({ decision }))),
  evaluations: casesOf(z.array(z.object({ decision: z.boolean() })).transform((list) => ({ evaluations: list }))),
});

export async function runTodo(folder: string): Promise<Outcome[]> {
  const point = decisionPointOf(readPeople(folder));
  const cases = readJson(folder, "todo/decisions.json", decisionsFile);
  return [
    ...(await runCases("evaluation", cases.evaluation, (request) => evaluate(point, parse(evaluation, request)))),
    ...(await runCases("batch", cases.evaluations, (request) => evaluateAll(point, parse(evaluations, request)))),
  ];
}
