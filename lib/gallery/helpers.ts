import type { Import } from "./quote";

interface Helper extends Import {
  readonly does: string;
}

/** The helpers that Keyward's pages and services are written with, and what takes their place in a smaller app. */
const HELPERS: readonly Helper[] = [
  {
    module: "lib/access",
    names: ["allow", "deny", "all", "any", "not", "anyone", "described"],
    does: "The kit's own functions. In your app, import them from `lib/authz`. An update is checked both before and after the change, unless a rule says `beforeOnly()` or `afterOnly()`. `.on(…)` limits a rule to some fields, and `.asConflict()` makes its refusal a 409.",
  },
  {
    module: "lib/access",
    names: ["policy", "resource"],
    does: "Starts a policy. It is the kit's `authz.policy`, with Keyward's tenant and superuser set. Its rules are about a `Subject`, which is the caller's access without their session. The option `computed` names facts that a service works out for a row, and `bookkeeping` names columns, such as `version`, that any permitted update may also set.",
  },
  {
    module: "lib/access",
    names: ["has", "role", "claim", "isMember", "isAdmin", "me"],
    does: "Facts about the caller, made with the kit's `fact` and `attribute`.",
  },
  {
    module: "lib/access",
    names: ["routeLimitsFor"],
    does: "Adds deny rules for [route rules](route-rules), [token scopes](api-tokens) and [impersonation](view-as). Leave it out if you have none of them.",
  },
  {
    module: "lib/access",
    names: ["notByTemporaryRole", "onlyTemporarily"],
    does: "Keeps a [temporary role](temporary-access) from changing who has access. Leave it out if your roles don't expire.",
  },
  {
    module: "lib/http",
    names: ["page", "action", "route", "handler"],
    does: "Guards. The first argument, such as `posts.update`, is an endpoint: a gate (an address and the rule for getting in), an input schema and a service function. A page reads through one with `load`. The kit's guards take the entry rule and the function directly.",
  },
  {
    module: "lib/features/scoped",
    names: ["scoped"],
    does: "Gives the Prisma client that applies the policies for one caller. The kit's guards hand it to you as `db`. For a model with several policies, `$using` picks one.",
  },
  {
    module: "lib/features/records",
    names: ["records"],
    does: "Builds the list and read functions of a model. Its `require` loads a record or throws a 404 or 403, like the kit's `db.post.authorize`.",
  },
  {
    module: "lib/endpoints/write",
    names: ["write", "changeAccess"],
    does: "Runs a change in one transaction, under a lock on the organization. With the kit alone, use `db.$transaction`.",
  },
];

/** The helpers among these imports, each with only the names that are imported. */
export function helpersIn(imports: readonly Import[]): Helper[] {
  return HELPERS.map((helper) => {
    const imported = imports.flatMap(({ module, names }) => (module === helper.module ? names : []));
    return { ...helper, names: helper.names.filter((name) => imported.includes(name)) };
  }).filter(({ names }) => names.length > 0);
}

/** The folders, such as `lib/access`, of those imports that are neither a package nor the kit. */
export function ownFoldersIn(imports: readonly Import[]): string[] {
  const folders = imports.flatMap(({ module }) => /^(components|lib\/(?!authz)[\w-]+)/.exec(module)?.[0] ?? []);
  return [...new Set(folders)].sort();
}
