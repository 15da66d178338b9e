import type { Caller } from "@/lib/access";
import { invalid } from "@/lib/base/problem";
import { dbFor } from "@/lib/writes/db";
import { type AccessDeclaration, declareWrites } from "@/lib/writes/declarations";
import { isActiveMember } from "./grants";
import { type Item, type ItemKind, linksWithin } from "./item";
import { documentOwnerPolicy, folderOwnerPolicy } from "./policy";

function ownership(kind: ItemKind): AccessDeclaration<{ id: string; ownerId: string | null }, string> {
  return {
    actions: "gives",
    fields: ["ownerId"],
    label: `Who owns a ${kind}`,
    affects: ({ id }) => linksWithin({ kind, id }),
  };
}

declareWrites(folderOwnerPolicy, { decidesAccess: ownership("folder") });
declareWrites(documentOwnerPolicy, { decidesAccess: ownership("document") });

/** Gives a folder or a document to another member. */
export async function transfer(caller: Caller, { kind, id }: Item, ownerId: string): Promise<object> {
  const { folder, document } = dbFor(caller).$using(folderOwnerPolicy).$using(documentOwnerPolicy);
  await (kind === "folder" ? folder : document).authorize("transfer", { id });
  if (!(await isActiveMember(caller.orgId, ownerId))) {
    throw invalid("ownerId", "There is no such active member in this organization.");
  }
  const change = { action: "transfer", where: { id }, data: { ownerId } } as const;
  return kind === "folder" ? folder.update(change) : document.update(change);
}

/** Whoever may give a folder away may also take over anything below it, except a superuser who isn't a member. */
export async function mayTakeOverBelow(caller: Caller, id: string): Promise<boolean> {
  if (caller.id === null || !(await isActiveMember(caller.orgId, caller.id))) return false;
  const why = await dbFor(caller)
    .$using(folderOwnerPolicy)
    .folder.findFirst({
      where: { id },
      select: { id: true },
      can: ["transfer"],
    });
  return why?.can.transfer === true;
}
