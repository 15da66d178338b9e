import { v7 as uuid } from "uuid";
import { type Feature, byAmount, csvResponse, dayRangeQuery, members, resource } from "@/lib/resources";
import { recordLoss } from "@/lib/writes/cascades";
import { accountPolicy, statementPolicy } from "./policy";
import { accountItem, newAccount, newStatement, statementItem } from "./schema";

const account = resource(accountPolicy, {
  path: "accounts",
  item: accountItem,
  label: ({ name }) => name,
  link: "grants",
  search: ["name"],
  // Members are granted an account, and lose that grant when it is deleted.
  decidesAccess: { actions: { delete: "takes" }, fields: [], label: "Who holds an account", affects: "record" },
  beforeDelete: async (caller, { id }) => {
    const holders = { accounts: { some: { accountId: id } } };
    return { holderIds: await recordLoss(caller, { of: `account ${id}`, field: "accountIds", value: id, holders }) };
  },
});

export const accounts = {
  list: account.list(),
  read: account.read(),
  create: account.create(newAccount, ({ db, caller, input }) =>
    db.account.create({ data: { ...input, orgId: caller.orgId } }),
  ),
  update: account.update(newAccount.partial(), ({ db, id, input }) =>
    db.account.update({ where: { id }, data: input }),
  ),
  delete: account.delete(({ db, id }) => db.account.delete({ where: { id } })),
};

export const accountRecords = account.records;

const statement = resource(statementPolicy, {
  path: "accounts/[id]/statements",
  // A statement must belong to the account in the address, so another account's statement id can't be swapped in.
  parent: {
    param: "statementId",
    where: async ({ caller, id }) => ({ accountId: (await accountRecords.require(caller, "view", { id })).id }),
  },
  item: statementItem,
  label: ({ date, description }) => `${date} ${description}`,
  search: ["description"],
  decidesAccess: false,
});

export const statements = {
  list: statement.list({
    summary: "List an account's statements, latest first",
    input: dayRangeQuery,
    searchAlso: (word) => byAmount(word, "amountCents"),
    where: ({ input: { from, to } }) => ({
      AND: [from ? { date: { gte: from } } : {}, to ? { date: { lte: to } } : {}],
    }),
    csv: async (_context, everyItem) => {
      const rows = (await everyItem()).map(({ date, description, amountCents }) => [
        date,
        description,
        amountCents / 100,
      ]);
      return csvResponse("statements", ["Date", "Description", "Amount"], rows);
    },
  }),
  read: statement.read(),
  create: statement.create(
    newStatement,
    ({ db, caller, id: accountId, input }) => {
      // Lists are in the order of their ids.
      const id = uuid({ msecs: Date.parse(input.date) });
      return db.statement.create({ data: { ...input, id, accountId, orgId: caller.orgId } });
    },
    { summary: "Add a statement to an account", entry: members },
  ),
};

export const statementRecords = statement.records;

export const accountsFeature: Feature = {
  api: [...Object.values(accounts), ...Object.values(statements)],
  pages: {
    accounts: accounts.list,
    "accounts/[id]": accounts.read,
    "accounts/[id]/statements": statements.list,
    "accounts/[id]/statements/[statementId]": statements.read,
  },
  records: [accountRecords, statementRecords],
};
