import { recordChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { searchText } from "@/lib/base/search";
import { db } from "@/lib/db";
import { authorize } from "@/lib/endpoints/authorize";
import type { Call } from "@/lib/endpoints/endpoint";
import { records } from "@/lib/service/records";
import { withAny } from "@/lib/endpoints/with-any";
import { NEXT_VERSION, changeAccess, write } from "@/lib/endpoints/write";
import { recordLoss } from "@/lib/features/delegation/losses";
import { accountPolicy } from "./policy";
import type { AccountItem, NewAccount } from "./schema";

export const WITH_GRANTS = { grants: { select: { userId: true } } } as const;

export const accountRecords = records({
  policy: accountPolicy,
  load: async (query) =>
    withAny("statements", await db().account.findMany({ ...query, include: WITH_GRANTS }), (some) =>
      db().account.findMany(some),
    ),
  count: (query) => db().account.count(query),
  link: {
    relation: "grants",
    row: "account",
    id: "accountId",
    load: (query) => db().accountGrant.findMany({ ...query }),
  },
  label: (account) => account.name,
  show: ({ name, version }) => ({ name, version }),
});

export function createAccount(caller: Caller, { input }: Call<NewAccount>): Promise<AccountItem> {
  return write(caller, async (caller) => {
    const data = { ...input, orgId: caller.orgId, search: searchText(input.name) };
    authorize(caller, accountPolicy, "create", { ...data, grants: [], statements: [] });
    const { id } = await db().account.create({ data });
    await recordChange(caller, "account.create", id);
    return accountRecords.written(caller, id);
  });
}

export function updateAccount(caller: Caller, { id, version, input }: Call<Partial<NewAccount>>): Promise<AccountItem> {
  return write(caller, async (caller) => {
    const { name } = { ...(await accountRecords.require(caller, "update", { id, version })), ...input };
    await db().account.update({ where: { id }, data: { name, search: searchText(name), ...NEXT_VERSION } });
    await recordChange(caller, "account.update", id, input);
    return accountRecords.written(caller, id);
  });
}

export function deleteAccount(caller: Caller, { id, version }: Call): Promise<void> {
  return changeAccess(caller, async (caller) => {
    await accountRecords.require(caller, "delete", { id, version });
    const holders = { accounts: { some: { accountId: id } } };
    await recordLoss(caller, { of: `account ${id}`, field: "accountIds", value: id, holders });
    await db().account.delete({ where: { id } });
    await recordChange(caller, "account.delete", id);
  });
}
