// docs/hierarchies.md: every block
import type { ScopedClient } from "./authz-prisma";
import type { PrismaClient } from "./generated/prisma/client";
import { type Condition, type Terms, all, allow, any, attribute, createAuthz, deny, described } from "./authz";
import { schema } from "./generated/authz/schema";

type Caller = { id: string } | null;
type Folder = Terms<Caller, typeof schema, "Folder">;

const me = attribute("you", (caller: Caller) => caller?.id);
const authz = createAuthz<Caller>().withSchema(schema);

const owned = (folder: Folder): Condition<Caller> => folder.orAnyAncestor((above) => above.ownerId.is(me));
const shared = (folder: Folder): Condition<Caller> =>
  folder.orAnyAncestor((above) => above.shares.some((share) => share.userId.is(me)));

const folders = authz.policy(
  "Folder",
  { actions: ["view", "create", "update", "move", "lock", "delete"] },
  (folder) => {
    const goodPlace = described(
      "it goes to the top, or into a folder of yours",
      any(folder.parentId.isNull(), folder.parent.matches(owned)),
    );
    return [
      allow("view", "shared", shared(folder)),
      allow(["view", "delete"], "owner", owned(folder)),
      allow("create", "own place", all(folder.ownerId.is(me), goodPlace)),
      allow("update", "owner", owned(folder)).on("name"),
      allow("lock", "owner", owned(folder)).on("locked"),
      allow("move", "owner", owned(folder)).on("parentId"),
      allow("move", "own destination", goodPlace).on("parentId").afterOnly(),
      deny(
        ["create", "update", "move", "delete"],
        "locked",
        folder.orAnyAncestor((above) => above.locked.is(true)),
      )
        .because("This folder, or one above it, is locked.")
        .asConflict(),
    ];
  },
);

const shares = authz.policy("Share", (share) => [
  allow(["view", "create", "delete"], "owner of the folder", share.folder.matches(owned)),
]);

export const policies = [folders, shares] as const;

type Db = ScopedClient<PrismaClient, typeof policies>;

export async function createAndMove(db: Db, caller: { id: string }, id: string, parentId: string) {
  await db.folder.create({ data: { name: "Plans", parentId, ownerId: caller.id } });
  await db.folder.update({ where: { id }, data: { parentId }, action: "move" });
}
