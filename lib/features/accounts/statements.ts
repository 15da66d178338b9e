import { v7 as uuid } from "uuid";
import type { Caller } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import { csvResponse, everyPage } from "@/lib/endpoints/csv";
import type { Call } from "@/lib/endpoints/endpoint";
import type { DayRangeQuery, Page } from "@/lib/endpoints/paging";
import { write } from "@/lib/endpoints/write";
import { records } from "../records";
import { scoped } from "../scoped";
import { statementPolicy } from "./policy";
import type { NewStatement, StatementItem } from "./schema";
import { accountRecords } from "./service";

export const statementRecords = records(statementPolicy, {
  label: (statement) => `${statement.date} ${statement.description}`,
  show: ({ accountId, date, description, amountCents }) => ({ accountId, date, description, amountCents }),
});

export async function listStatements(caller: Caller, { id, input }: Call<DayRangeQuery>): Promise<Page<StatementItem>> {
  await accountRecords.require(caller, "view", { id });
  const { from, to } = input;
  return statementRecords.list(caller, input, {
    accountId: id,
    AND: [from ? { date: { gte: from } } : {}, to ? { date: { lte: to } } : {}],
  });
}

/** The statement must belong to the account in the address, so another account's statement id can't be swapped in. */
export function readStatement(caller: Caller, { id, params }: Call): Promise<StatementItem> {
  return statementRecords.read(caller, params.statementId ?? "", { accountId: id });
}

export async function exportStatements(caller: Caller, call: Call<DayRangeQuery>): Promise<Response> {
  const items = await everyPage((page) => listStatements(caller, { ...call, input: { ...call.input, ...page } }));
  const rows = items.map(({ date, description, amountCents }) => [date, description, amountCents / 100]);
  return csvResponse("statements", ["Date", "Description", "Amount"], rows);
}

export function addStatement(caller: Caller, { id: accountId, input }: Call<NewStatement>): Promise<StatementItem> {
  return write(caller, async (caller) => {
    await accountRecords.require(caller, "view", { id: accountId });
    const id = uuid({ msecs: Date.parse(input.date) });
    const statement = await scoped(caller).statement.create({
      data: { ...input, id, accountId, orgId: caller.orgId, search: searchText(input.description) },
    });
    return statementRecords.written(caller, statement);
  });
}
