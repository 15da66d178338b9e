import { collection } from "@/lib/endpoints/collection";
import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { maySome } from "@/lib/endpoints/gate";
import { pageOf } from "@/lib/endpoints/paging";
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
