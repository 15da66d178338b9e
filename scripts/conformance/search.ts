import { z } from "zod";
import { all, allow } from "@/lib/authz";
import { parse } from "@/lib/base/input";
import type { DecisionPoint, ResourceType } from "@/lib/features/authzen/decision-point";
import { actionSearch, resourceSearch, subjectSearch } from "@/lib/features/authzen/schema";
import { searchActions, searchResources, searchSubjects } from "@/lib/features/authzen/search";
import { type Outcome, casesOf, readJson, runCases } from "./cases";
import { type StoredRecord, type Table, withTable } from "./database";
import { type Person, TENANT, authz, me, role, subjectsOf } from "./people";

const recordPolicy = authz.model<StoredRecord>("record").policy({
  actions: ["view", "edit", "delete"],
  columns: { owner: "required", department: "required" },
  rules: (row) => [
    allow(["view", "edit", "delete"], "owner", row.owner.is(me.id)),
    allow("view", "same department", row.department.is(me.department)),
    allow("view", "manager", role("manager")),
    allow("edit", "department's manager", all(role("manager"), row.department.is(me.department))),
  ],
});

function recordsIn(table: Table): ResourceType<Person> {
  return {
    policy: recordPolicy,
    find: ({ id }) => table.findUnique({ where: { id } }),
    async ids(filter, { limit, cursor = "" }) {
      const where = { AND: [filter, { id: { gt: cursor } }] };
      const ids = (await table.findMany({ where, orderBy: { id: "asc" }, take: limit + 1 })).map(({ id }) => id);
      return { items: ids.slice(0, limit), next: ids.length > limit ? (ids[limit - 1] ?? null) : null };
    },
  };
}

/** Order does not count, among the results or among the keys of one. */
function sorted({ results }: { results: readonly object[] }): string[] {
  return results.map((result) => Object.entries(result).sort().join(" ")).sort();
}

const usersFile = z.array(z.object({ id: z.string(), role: z.string(), department: z.string() }));
const recordsFile = z.array(z.object({ id: z.number().transform(String), department: z.string(), owner: z.string() }));
const resultsFile = z.object({
  evaluation: casesOf(z.object({ results: z.array(z.looseObject({})) }).transform(sorted)),
});

export function runSearch(folder: string): Promise<Outcome[]> {
  const people = readJson(folder, "search/users.json", usersFile).map((user) => ({ ...user, roles: [user.role] }));
  const records = readJson(folder, "search/records.json", recordsFile);

  return withTable(async (table) => {
    await table.createMany({ data: records.map((record) => ({ ...record, tenant: TENANT })) });
    const point: DecisionPoint<Person> = {
      subject: (id) => Promise.resolve(people.find((person) => person.id === id) ?? null),
      subjects: subjectsOf(people),
      types: [recordsIn(table)],
    };
    const run = (kind: string, search: (request: unknown) => Promise<{ results: object[] }>): Promise<Outcome[]> => {
      const { evaluation: cases } = readJson(folder, `search/${kind}-results.json`, resultsFile);
      return runCases(`${kind} search`, cases, async (request) => sorted(await search(request)));
    };
    return [
      ...(await run("subject", (request) => searchSubjects(point, parse(subjectSearch, request)))),
      ...(await run("resource", (request) => searchResources(point, parse(resourceSearch, request)))),
      ...(await run("action", (request) => searchActions(point, parse(actionSearch, request)))),
    ];
  });
}
