import { collection } from "@/lib/service/collection";
import { type Feature, endpoint } from "@/lib/service/endpoint";
import { maySome } from "@/lib/service/gate";
import { pageOf } from "@/lib/service/paging";
import { auditPolicy } from "./policy";
import { auditItem, auditQuery } from "./schema";
import { auditRecords, exportEvents, listEvents } from "./service";

export const audit = {
  list: endpoint("GET audit", {
    summary: "List audit events, newest first",
    entry: maySome(auditPolicy, "view"),
    input: auditQuery,
    output: pageOf(auditItem),
    run: listEvents,
    csv: exportEvents,
  }),
  read: collection("audit", auditPolicy, auditItem, { section: true }).read(auditRecords),
};

export const auditFeature: Feature = { api: Object.values(audit), pages: { "admin/audit": audit.list } };
