import type { Caller } from "@/lib/auth/caller";
import { memberSubjects } from "@/lib/auth/members";
import { parse } from "@/lib/base/input";
import { Problem, invalid, missing, refused } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import type { Call, Catalog } from "@/lib/endpoints/endpoint";
import { allows, evaluatorOf, explanationOf } from "@/lib/endpoints/evaluator";
import type { Gate, Params } from "@/lib/endpoints/gate";
import { type Page, firstPage } from "@/lib/endpoints/paging";
import { limitAt, readingGates, viewingGates } from "@/lib/endpoints/reading";
import type { Records } from "@/lib/endpoints/records";
import { maySeeExplanation } from "./policy";
import {
  type Ability,
  type Decision,
  type DecisionQuery,
  type PageQuery,
  type RecordsQuery,
  type WhoCanQuery,
  pageQuery,
} from "./schema";
import { filterShownTo } from "./withhold";

// Inspecting gives no new sight of records: one that the inspector may not view does not exist here either.

function recordsOfType({ records }: Catalog, { type, action }: { type: string; action?: string }): Records {
  const found = records.find(({ policy }) => policy.type === type);
  if (found === undefined)
    throw invalid("type", `Must be one of: ${records.map(({ policy }) => policy.type).join(", ")}.`);
  const { actions } = found.policy;
  if (action !== undefined && !actions.includes(action))
    throw invalid("action", `Must be one of: ${actions.join(", ")}.`);
  return found;
}

/** Nor is it a way round a route rule or a token's scopes. */
function assertOpen(gates: readonly Gate[], caller: Caller): void {
  const limit = limitAt(gates, caller);
  if (limit) throw refused(limit);
}

/** The record as it is stored, since the policy will be asked about other people. */
async function visibleRecord(caller: Caller, catalog: Catalog, records: Records, id: string): Promise<object> {
  assertOpen(viewingGates(catalog, records.policy), caller);
  const row = (await records.find(caller, id)) && (await records.lookUp(caller, id));
  if (row === null) throw missing();
  return row;
}

/** What the explorer's address asks, and the policy that it asks of. */
export function readQuestion(query: Params, catalog: Catalog): PageQuery & Pick<Records, "policy"> {
  const question = parse(pageQuery, query);
  return { ...question, policy: recordsOfType(catalog, question).policy };
}

export async function listRecords(
  caller: Caller,
  { input, catalog }: Call<RecordsQuery>,
): Promise<Page<{ id: string; label: string }>> {
  const records = recordsOfType(catalog, input);
  assertOpen(readingGates(catalog, records.policy), caller);
  const { items, next } = await records.rows(caller, {}, input);
  return { items: items.map((row) => ({ id: records.idOf(row), label: records.label(row) })), next };
}

export async function decide(caller: Caller, { input, catalog }: Call<DecisionQuery>): Promise<Decision> {
  const { personId, action, recordId: id } = input;
  const records = recordsOfType(catalog, input);
  const { policy } = records;

  const person = (await memberSubjects(caller, personId))[0]?.subject;
  if (person === undefined) throw missing();
  const row = id === undefined ? undefined : await visibleRecord(caller, catalog, records, id);
  if (!maySeeExplanation(caller, policy, action, person)) {
    throw new Problem(403, "This answer depends on a staff record that you may not see.", { rule: "person.view" });
  }
  const explanation = explanationOf(evaluatorOf(catalog, policy), person, action, row);
  const pathsTo = id === undefined ? undefined : await records.paths?.(caller, person, id);
  return {
    sentence: policy.describe(action),
    summary: policy.summarize(action),
    explanation: pathsTo ? { ...explanation, paths: pathsTo(action) } : explanation,
    filter: filterShownTo(caller, person, policy.for(person).where(action)),
  };
}

/** The members who may do anything to a record, and the rule that decides each action. */
export async function whoCan(
  caller: Caller,
  { input, catalog }: Call<WhoCanQuery>,
): Promise<Page<Ability> & { total: number }> {
  const records = recordsOfType(catalog, input);
  const { policy } = records;
  const evaluator = evaluatorOf(catalog, policy);
  const row = await visibleRecord(caller, catalog, records, input.recordId);
  const actions = policy.actions.filter((action) => action !== "create");
  const sought = searchText(input.q);

  const able = (await memberSubjects(caller)).filter(
    ({ name, subject }) =>
      (sought === "" || searchText(name).includes(sought)) &&
      actions.some(
        (action) => allows(evaluator, subject, action, row) && maySeeExplanation(caller, policy, action, subject),
      ),
  );
  const { items, next } = firstPage(
    able.filter(({ id }) => id > (input.cursor ?? "")),
    input.limit,
  );
  const abilities = items.map(({ id, name, subject }) => {
    const answers = actions.map((action): [string, Ability["actions"][string]] => {
      const { allowed, rule } = explanationOf(evaluator, subject, action, row);
      return [action, maySeeExplanation(caller, policy, action, subject) ? { allowed, rule } : null];
    });
    return { id, name, actions: Object.fromEntries(answers) };
  });
  return { items: abilities, next, total: able.length };
}
