import { z } from "zod";
import { type Feature, type PageGate, endpoint } from "@/lib/endpoints/endpoint";
import { gate } from "@/lib/endpoints/gate";
import { pageOf } from "@/lib/endpoints/paging";
import { documentChanges } from "../documents/schema";
import { documentRecords, updateDocument } from "../documents/service";
import { folderChanges } from "../folders/schema";
import { folderRecords, updateFolder } from "../folders/service";
import { memberRecords } from "../members/records";
import { memberChanges } from "../members/schema";
import { updateMember } from "../members/service";
import { roleRecords } from "../roles/records";
import { roleChanges } from "../roles/schema";
import { updateRole } from "../roles/service";
import { teamChanges } from "../teams/schema";
import { updateTeam } from "../teams/service";
import { decide, listRecords, readQuestion, whoCan } from "./inspect";
import { inspector } from "./policy";
import { endpointMatrix } from "./reach";
import { ability, decision, decisionQuery, matrix, recordLabel, recordsQuery, whatIf, whoCanQuery } from "./schema";
import { previewChange } from "./what-if";

export const explorer = {
  records: endpoint("GET access/records", {
    summary: "List the records of one type that the caller may inspect",
    entry: inspector,
    input: recordsQuery,
    output: pageOf(recordLabel),
    run: listRecords,
  }),
  decision: endpoint("GET access/decision", {
    summary: "Explain what one member may do to one record",
    entry: inspector,
    input: decisionQuery,
    output: decision,
    run: decide,
  }),
  whoCan: endpoint("GET access/who-can", {
    summary: "List who may do what to one record",
    entry: inspector,
    input: whoCanQuery,
    output: z.object({ items: z.array(ability), next: z.string().nullable(), total: z.number() }),
    run: whoCan,
  }),
  matrix: endpoint("GET access/matrix", {
    summary: "Show which role reaches which endpoint",
    entry: inspector,
    output: matrix,
    run: endpointMatrix,
  }),
  whatIfRole: endpoint("POST access/what-if/roles/[id]", {
    summary: "Preview a change to a role, storing nothing. Needs all that the PATCH does, such as roles:write",
    entry: inspector,
    writes: false,
    input: roleChanges,
    output: whatIf,
    run: async (caller, call) => {
      await roleRecords.require(caller, "update", call);
      return previewChange(caller, call.catalog, (caller) => updateRole(caller, call));
    },
  }),
  whatIfMember: endpoint("POST access/what-if/members/[id]", {
    summary: "Preview a change to a member, storing nothing. Needs all that the PATCH does, such as members:write",
    entry: inspector,
    writes: false,
    input: memberChanges,
    output: whatIf,
    run: async (caller, call) => {
      await memberRecords.require(caller, "update", call);
      return previewChange(caller, call.catalog, (caller) => updateMember(caller, call), { memberId: call.id });
    },
  }),
  whatIfTeam: endpoint("POST access/what-if/teams/[id]", {
    summary: "Preview a change to a team, storing nothing. Needs all that the PATCH does, such as teams:write",
    entry: inspector,
    writes: false,
    input: teamChanges,
    output: whatIf,
    run: (caller, call) => previewChange(caller, call.catalog, (caller) => updateTeam(caller, call)),
  }),
  whatIfFolder: endpoint("POST access/what-if/folders/[id]", {
    summary: "Preview a folder's move or lock, storing nothing. Needs all that the PATCH does, such as folders:write",
    entry: inspector,
    writes: false,
    input: folderChanges,
    output: whatIf,
    run: (caller, call) =>
      previewChange(caller, call.catalog, (caller) => updateFolder(caller, call), {
        record: { records: folderRecords, id: call.id },
      }),
  }),
  whatIfDocument: endpoint("POST access/what-if/documents/[id]", {
    summary: "Preview a document's move, storing nothing. Needs all that the PATCH does, such as documents:write",
    entry: inspector,
    writes: false,
    input: documentChanges,
    output: whatIf,
    run: (caller, call) =>
      previewChange(caller, call.catalog, (caller) => updateDocument(caller, call), {
        record: { records: documentRecords, id: call.id },
      }),
  }),
};

export const explorerPage: PageGate = { ...gate("GET access", inspector), readQuery: readQuestion };

export const explorerFeature: Feature = {
  api: Object.values(explorer),
  pages: { "admin/access": explorerPage, "admin/access/matrix": explorer.matrix },
};
