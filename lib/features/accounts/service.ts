import { line } from "@/lib/base/input";
import { recordLoss } from "../delegation/losses";
import { simpleFeature } from "../simple-feature";
import { accountPolicy } from "./policy";

export const { endpoints: accounts, records: accountRecords } = simpleFeature("accounts", accountPolicy, {
  fields: { name: line(100) },
  link: "grants",
  beforeDelete: (caller, id) => {
    const holders = { accounts: { some: { accountId: id } } };
    return recordLoss(caller, { of: `account ${id}`, field: "accountIds", value: id, holders });
  },
});
