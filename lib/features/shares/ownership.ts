import type { Subject } from "@/lib/access";
import { recordAccessChange } from "@/lib/audit/events";
import type { Caller } from "@/lib/auth/caller";
import { invalid } from "@/lib/base/problem";
import { NEXT_VERSION } from "@/lib/endpoints/write";
import { endLapsedLinks, linksWithin } from "../links/cleanup";
import { scoped } from "../scoped";
import { NAME } from "../users/name";
import { isActiveMember } from "./grants";
import type { Item } from "./item";
import { documentOwnerPolicy, folderOwnerPolicy } from "./policy";

interface Transferred {
  readonly ownerId: string | null;
  readonly owner: { readonly name: string } | null;
  readonly version: number;
}

/** Gives a folder or a document to another member. Call it inside a write. */
export async function transfer(caller: Caller, item: Item, ownerId: string): Promise<Transferred> {
  const where = { id: item.id };
  const { folder, document } = scoped(caller).$using(folderOwnerPolicy).$using(documentOwnerPolicy);
  const before = await (item.kind === "folder" ? folder : document).authorize("transfer", where);
  if (!(await isActiveMember(caller.orgId, ownerId))) {
    throw invalid("ownerId", "There is no such active member in this organization.");
  }
  const select = { ownerId: true, owner: NAME, version: true } as const;
  const change = { where, data: { ownerId, ...NEXT_VERSION }, action: "transfer", select } as const;
  const after = item.kind === "folder" ? await folder.update(change) : await document.update(change);
  await recordAccessChange(caller, {
    action: `${item.kind}.transfer`,
    target: item.id,
    label: `Who owns a ${item.kind}`,
    before: { ownerId: before.ownerId },
    after: { ownerId },
  });
  await endLapsedLinks(caller, linksWithin(item));
  return after;
}

/** Whoever may give a folder away may also take over anything below it. */
export async function mayTakeOverBelow(caller: Subject, id: string): Promise<boolean> {
  const why = await scoped(caller)
    .$using(folderOwnerPolicy)
    .folder.findFirst({
      where: { id },
      select: { id: true },
      can: ["transfer"],
    });
  return why?.can.transfer === true;
}
