import { PERMISSION_GROUPS, permissionLabel } from "@/lib/access/permission-labels";
import { type Permission, expand } from "@/lib/access/permissions";
import { unique, without } from "@/lib/base/lists";
import type { Choice } from "@/lib/features/choices/schema";

export const WILDCARD_HINT = "An “every permission” choice also covers permissions that are added later.";

const NOT_HELD = "You don't have this yourself.";
const AFFECTS_OTHERS = "It would change your own access, or that of someone who has more than you.";

/** Every permission, and each wildcard that covers a whole resource or more than one permission. */
const OFFERED = [
  ...PERMISSION_GROUPS.flatMap(({ resource, permissions }) => {
    const narrower = permissions.map((permission) => permission.replace(/[^:]+$/, "*"));
    return [...permissions, `${resource}:*`, ...narrower.filter((wildcard) => expand([wildcard]).size > 1)];
  }),
  "*",
];

/** What ticking or clearing one box would do to the permissions that the list covers. */
interface Effect {
  readonly added: readonly Permission[];
  readonly removed: readonly Permission[];
}

function permissionChoices(stored: readonly string[], whyNot: (effect: Effect) => string | false): Choice[] {
  const before = expand(stored);
  return unique([...OFFERED, ...stored]).map((pattern) => {
    const after = expand(stored.includes(pattern) ? without(stored, [pattern]) : [...stored, pattern]);
    const reason = whyNot({ added: without(after, before), removed: without(before, after) });
    return {
      value: pattern,
      label: permissionLabel(pattern),
      code: pattern,
      ...(reason && { disabledBecause: reason }),
    };
  });
}

type Held = ReadonlySet<Permission>;

/** For a member's grants, or a new role. `held` is what the caller has without temporary roles. */
export function grantChoices(stored: readonly string[], held: Held): Choice[] {
  return permissionChoices(stored, ({ added }) => without(added, held).length > 0 && NOT_HELD);
}

/** Anything can be denied, but lifting a deny gives the permission. */
export function denyChoices(stored: readonly string[], held: Held): Choice[] {
  return permissionChoices(
    stored,
    ({ removed }) => without(removed, held).length > 0 && "You can't lift this deny, as you don't have the permission.",
  );
}

/** `changeable` is what the caller could add to the role or take from it, given who holds it. */
export function rolePermissionChoices(
  stored: readonly string[],
  held: Held,
  changeable: readonly Permission[],
): Choice[] {
  return permissionChoices(stored, ({ added, removed }) => {
    if (without(added, held).length > 0) return NOT_HELD;
    return without([...added, ...removed], changeable).length > 0 && AFFECTS_OTHERS;
  });
}
