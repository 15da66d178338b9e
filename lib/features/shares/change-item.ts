import type { Context, Records } from "@/lib/resources";
import type { ItemKind } from "./item";
import { transfer } from "./ownership";

const ACTION_FOR = {
  name: "update",
  title: "update",
  body: "update",
  parentId: "move",
  folderId: "move",
  locked: "lock",
} as const;

type Field = keyof typeof ACTION_FOR;
type Action = (typeof ACTION_FOR)[Field];
type Fields = Partial<Record<Field, unknown>>;

/**
 * One PATCH may edit, move, lock and transfer a folder or a document. Each is a separate action, and if one is refused
 * none happens. For a move, `db` checks both ends, refuses a cycle or a 65th level, and updates the paths.
 */
export async function changeItem<Input extends Fields & { ownerId?: string }>(
  {
    caller,
    id,
    input,
    record,
  }: Pick<Context<Input>, "caller" | "id" | "input"> & { record: Fields & { ownerId: string | null } },
  kind: ItemKind,
  records: Pick<Records, "require">,
  update: (action: Action, data: Omit<Input, "ownerId">) => PromiseLike<object>,
): Promise<object> {
  // A form sends back fields that it has not changed, and those need no action.
  const sent = (Object.keys(ACTION_FOR) as Field[]).filter((field) => input[field] !== undefined);
  const changed = sent.filter((field) => input[field] !== record[field]);
  const newOwnerId = input.ownerId !== record.ownerId || sent.length === 0 ? input.ownerId : undefined;
  if (changed.length === 0 && !newOwnerId) await records.require(caller, ACTION_FOR[sent[0] ?? "name"], { id });

  let saved: object = record;
  // Unlock first and lock last, so that the lock doesn't block the other changes.
  for (const action of input.locked ? (["update", "move", "lock"] as const) : (["lock", "update", "move"] as const)) {
    const fields = changed.filter((field) => ACTION_FOR[field] === action);
    if (fields.length === 0) continue;
    await records.require(caller, action, { id });
    saved = await update(action, Object.fromEntries(fields.map((field) => [field, input[field]])) as Input);
  }
  return newOwnerId ? transfer(caller, { kind, id }, newOwnerId) : saved;
}
