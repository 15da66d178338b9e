import { z } from "zod";
import { splitRoute } from "@/lib/access/route-limits";
import { holderIds } from "@/lib/db/holders";
import { type Context, type Endpoint, type Feature, endpoint, pageOf } from "@/lib/resources";
import { documentRecords, documents } from "../documents";
import { folderRecords, folders } from "../folders";
import { members } from "../members";
import { memberRecords } from "../members/resource";
import { roles } from "../roles";
import { roleRecords } from "../roles/resource";
import { teams } from "../teams";
import { teamRecords } from "../teams/resource";
import type { Changed } from "./changed-people";
import { decide, listRecords, readQuestion, whoCan } from "./inspect";
import { inspector } from "./policy";
import { endpointMatrix } from "./reach";
import {
  type WhatIf,
  ability,
  decision,
  decisionQuery,
  matrix,
  matrixQuery,
  recordLabel,
  recordsQuery,
  whatIf,
  whoCanQuery,
} from "./schema";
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
    input: matrixQuery,
    output: matrix,
    run: endpointMatrix,
  }),
  whatIfRole: whatIfFor(roles.update, "a change to a role", async ({ caller, id, version }) => {
    await roleRecords.require(caller, "update", { id, version });
    return { userIds: await holderIds({ roleIds: [id] }, caller.now) };
  }),
  whatIfMember: whatIfFor(members.update, "a change to a member", async ({ caller, id, version }) => {
    await memberRecords.require(caller, "update", { id, version });
    return { memberId: id };
  }),
  whatIfTeam: whatIfFor(teams.update, "a change to a team", async ({ caller, id, version, input }) => {
    await teamRecords.require(caller, "update", { id, version });
    return { userIds: [...(await holderIds({ teamIds: [id] }, caller.now)), ...(input.memberIds ?? [])] };
  }),
  whatIfFolder: whatIfFor(folders.update, "a folder's move or lock", ({ id }) => ({
    record: { records: folderRecords, id },
  })),
  whatIfDocument: whatIfFor(documents.update, "a document's move", ({ id }) => ({
    record: { records: documentRecords, id },
  })),
};

/** Previews a PATCH. `changed` says what it is about, and may refuse it before the costly part. */
function whatIfFor<Input>(
  update: Endpoint<Input>,
  what: string,
  changed: (context: Context<Input>) => Changed | Promise<Changed>,
): Endpoint<Input, WhatIf> {
  const { path, collection } = splitRoute(update.route);
  return endpoint(`POST access/what-if/${path}`, {
    summary: `Preview ${what}, storing nothing. Needs all that the PATCH does, such as ${collection}:write`,
    entry: inspector,
    writes: false,
    input: update.input,
    output: whatIf,
    run: async (context) =>
      previewChange(
        context.caller,
        context.catalog,
        (caller) => update.handle({ ...context, caller }),
        await changed(context),
      ),
  });
}

export const explorerPage = endpoint("GET access", { entry: inspector, readQuery: readQuestion });

export const explorerFeature: Feature = {
  api: Object.values(explorer),
  pages: { "admin/access": explorerPage, "admin/access/matrix": explorer.matrix },
};
