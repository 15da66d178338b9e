import type { Caller } from "@/lib/auth/caller";
import { memberSubjects } from "@/lib/auth/members";
import { Problem, invalid, missing } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import type { Call, Catalog } from "@/lib/service/endpoint";
import { type Page, pageFrom } from "@/lib/service/paging";
import type { Records } from "@/lib/service/records";
import { mayBeTold } from "./policy";
import type { Ability, Decision, DecisionQuery, RecordsQuery, WhoCanQuery } from "./schema";

// Inspecting gives no new sight of records: one that the inspector may not view does not exist here either.

function recordsOfType({ records }: Catalog, type: string): Records {
  const found = records.find(({ policy }) => policy.type === type);
  if (found === undefined)
    throw invalid("type", `Must be one of: ${records.map(({ policy }) => policy.type).join(", ")}.`);
  return found;
}

export async function listRecords(
  caller: Caller,
  { input, catalog }: Call<RecordsQuery>,
): Promise<Page<{ id: string; label: string }>> {
  const records = recordsOfType(catalog, input.type);
  const { items, next } = await records.rows(caller, records.policy.for(caller).where("view"), input);
  return { items: items.map((row) => ({ id: records.idOf(row), label: records.label(row) })), next };
}

export async function decide(caller: Caller, { input, catalog }: Call<DecisionQuery>): Promise<Decision> {
  const { personId, action, recordId } = input;
  const records = recordsOfType(catalog, input.type);
  const { policy } = records;
  if (!policy.actions.includes(action)) throw invalid("action", `Must be one of: ${policy.actions.join(", ")}.`);

  const [person] = await memberSubjects(caller.orgId, personId);
  if (person === undefined) throw missing();
  const row = recordId === undefined ? undefined : await records.require(caller, "view", { id: recordId });
  if (!mayBeTold(caller, policy, action, person.subject)) {
    throw new Problem(403, "This answer depends on a staff record that you may not see.", { rule: "person.view" });
  }
  const access = policy.for(person.subject);
  return { sentence: policy.describe(action), explanation: access.explain(action, row), filter: access.where(action) };
}

/** The members who may do anything to a record, and the rule that decides each action. */
export async function whoCan(
  caller: Caller,
  { input, catalog }: Call<WhoCanQuery>,
): Promise<Page<Ability> & { total: number }> {
  const records = recordsOfType(catalog, input.type);
  const { policy } = records;
  const row = await records.require(caller, "view", { id: input.recordId });
  const actions = policy.actions.filter((action) => action !== "create");
  const sought = searchText(input.q);

  const able = (await memberSubjects(caller.orgId)).filter(
    ({ name, subject }) =>
      (sought === "" || searchText(name).includes(sought)) &&
      actions.some((action) => policy.for(subject).can(action, row) && mayBeTold(caller, policy, action, subject)),
  );
  const { items, next } = pageFrom(able, input);
  const abilities = items.map(({ id, name, subject }) => {
    const answers = actions.map((action): [string, Ability["actions"][string]] => {
      const { allowed, rule } = policy.for(subject).explain(action, row);
      return [action, mayBeTold(caller, policy, action, subject) ? { allowed, rule } : null];
    });
    return { id, name, actions: Object.fromEntries(answers) };
  });
  return { items: abilities, next, total: able.length };
}
