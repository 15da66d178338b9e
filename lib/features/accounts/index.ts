import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { maySome, members } from "@/lib/endpoints/gate";
import { dayRangeQuery, pageOf } from "@/lib/endpoints/paging";
import { statementPolicy } from "./policy";
import { newStatement, statementItem } from "./schema";
import { accountRecords, accounts } from "./service";
import { addStatement, exportStatements, listStatements, readStatement, statementRecords } from "./statements";

export { accounts };

export const statements = {
  list: endpoint("GET accounts/[id]/statements", {
    summary: "List an account's statements, latest first",
    entry: members,
    about: maySome(statementPolicy, "view"),
    input: dayRangeQuery,
    output: pageOf(statementItem),
    run: listStatements,
    csv: exportStatements,
  }),
  read: endpoint("GET accounts/[id]/statements/[statementId]", {
    summary: "Read one statement",
    entry: members,
    about: maySome(statementPolicy, "view"),
    output: statementItem,
    run: readStatement,
  }),
  create: endpoint("POST accounts/[id]/statements", {
    summary: "Add a statement to an account",
    entry: members,
    about: maySome(statementPolicy, "create"),
    input: newStatement,
    output: statementItem,
    status: 201,
    run: addStatement,
  }),
};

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
