import { allow, attribute, createAuthz, deny } from "./authz";
import { schema } from "./generated/authz/schema";

export type Caller = { id: string } | null;

const authz = createAuthz<Caller>().withSchema(schema);
const me = attribute("you", (caller: Caller) => caller?.id);

export const folderPolicy = authz.policy("Folder", { actions: ["view", "update"] }, (folder) => {
  const isShared = folder.orAnyAncestor((above) => above.shares.some((share) => share.userId.is(me)));
  const isLocked = folder.orAnyAncestor((above) => above.locked.is(true));
  return [
    allow("view", "shared", isShared),
    // Only the name. A move changes who has access, so it needs a rule of its own.
    allow("update", "shared", isShared).on("name"),
    deny("update", "locked", isLocked).asConflict(),
  ];
});
