import type { Caller } from "@/lib/access";
import { parse } from "@/lib/base/input";
import { Problem, invalid, missing, refused } from "@/lib/base/problem";
import { searchText } from "@/lib/base/search";
import { membersAsCallers } from "@/lib/callers/members";
import {
  type Catalog,
  type Context,
  type Endpoint,
  type Page,
  type Params,
  type Records,
  firstPage,
  limitAt,
  readingEndpoints,
  viewingEndpoints,
} from "@/lib/resources";
import { allows, evaluatorOf, explanationOf } from "@/lib/resources/evaluator";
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
function assertOpen(endpoints: readonly Endpoint[], caller: Caller): void {
  const limit = limitAt(endpoints, caller);
  if (limit) throw refused(limit);
}

/** The record as it is stored, since the policy will be asked about other people. */
async function visibleRecord(caller: Caller, catalog: Catalog, records: Records, id: string): Promise<object> {
  assertOpen(viewingEndpoints(catalog, records.policy), caller);
  const row = (await records.find(caller, id)) && (await records.lookUp(caller, id));
  if (row === null) throw missing();
  return row;
}

/** What the explorer's address asks, and the policy that it asks of. */
export function readQuestion(query: Params, catalog: Catalog): PageQuery & Pick<Records, "policy"> {
  const question = parse(pageQuery, query);
  return { ...question, policy: recordsOfType(catalog, question).policy };
}

export async function listRecords({
  caller,
  input,
  catalog,
}: Context<RecordsQuery>): Promise<Page<{ id: string; label: string }>> {
  const records = recordsOfType(catalog, input);
  assertOpen(readingEndpoints(catalog, records.policy), caller);
  const { items, next } = await records.rows(caller, {}, input);
  return { items: items.map((row) => ({ id: records.idOf(row), label: records.label(row) })), next };
}

export async function decide({ caller, input, catalog }: Context<DecisionQuery>): Promise<Decision> {
  const { personId, action, recordId: id } = input;
  const records = recordsOfType(catalog, input);
  const { policy } = records;

  const person = (await membersAsCallers(caller, personId))[0]?.caller;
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
export async function whoCan({
  caller,
  input,
  catalog,
}: Context<WhoCanQuery>): Promise<Page<Ability> & { total: number }> {
  const records = recordsOfType(catalog, input);
  const { policy } = records;
  const evaluator = evaluatorOf(catalog, policy);
  const row = await visibleRecord(caller, catalog, records, input.recordId);
  const actions = policy.actions.filter((action) => action !== "create");
  const sought = searchText(input.q);

  const able = (await membersAsCallers(caller)).filter(
    ({ name, caller: person }) =>
      (sought === "" || searchText(name).includes(sought)) &&
      actions.some(
        (action) => allows(evaluator, person, action, row) && maySeeExplanation(caller, policy, action, person),
      ),
  );
  const { items, next } = firstPage(
    able.filter(({ id }) => id > (input.cursor ?? "")),
    input.limit,
  );
  const abilities = items.map(({ id, name, caller: person }) => {
    const answers = actions.map((action): [string, Ability["actions"][string]] => {
      const { allowed, rule } = explanationOf(evaluator, person, action, row);
      return [action, maySeeExplanation(caller, policy, action, person) ? { allowed, rule } : null];
    });
    return { id, name, actions: Object.fromEntries(answers) };
  });
  return { items: abilities, next, total: able.length };
}
