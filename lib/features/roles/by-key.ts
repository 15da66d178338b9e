import type { Caller } from "@/lib/access";
import { without } from "@/lib/base/lists";
import { Problem, invalid } from "@/lib/base/problem";
import type { Role } from "@/lib/db/prisma";
import type { Params } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";

/**
 * The organization's roles with these keys. Throws a 400 on `field` if a key is unknown. A form also sends the id of
 * the newest role at the time it was rendered, because a later role may have reused a deleted role's key.
 */
export async function rolesByKey(
  caller: Caller,
  field: string,
  keys: readonly string[],
  { newestRole }: Params = {},
): Promise<Role[]> {
  const roles = await dbFor(caller).role.findMany({ where: { key: { in: [...keys] } } });
  const [unknown] = without(
    keys,
    roles.map(({ key }) => key),
  );
  if (unknown !== undefined) throw invalid(field, `There is no role "${unknown}".`);
  const later = roles.find(({ id }) => newestRole !== undefined && id > newestRole);
  if (later) throw new Problem(412, `The role "${later.key}" is now “${later.name}”, made after this form was opened.`);
  return roles;
}
