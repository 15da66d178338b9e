import type { Import } from "./quote";

interface Helper extends Import {
  readonly does: string;
}

/** The helpers that Keyward's pages and features are written with, and what takes their place in a smaller app. */
const HELPERS: readonly Helper[] = [
  {
    module: "lib/access",
    names: ["allow", "deny", "all", "any", "not", "anyone", "described"],
    does: "The kit's own functions. In your app, import them from `lib/authz`. An update is checked both before and after the change, unless a rule says `beforeOnly()` or `afterOnly()`. `.on(…)` limits a rule to some fields, and `.asConflict()` makes its refusal a 409.",
  },
  {
    module: "lib/access",
    names: ["policy"],
    does: "Starts a policy. It is the kit's `authz.policy`, with Keyward's tenant and superuser set. Its rules are about a `Caller`: who is asking, and all that they hold in one organization. The option `computed` names facts that code works out for a row, `version` names the column that counts its updates, and `bookkeeping` names columns, such as `search`, that field rules don't apply to.",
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
    module: "lib/guards",
    names: ["page", "action", "route"],
    does: "The kit's guards, wrapped to take an endpoint such as `posts.update`. An endpoint is an address, an entry rule, an input schema and a handler, which is the function that does the work. A page reads through one with `load`. The kit's own guards take the entry rule and the function directly.",
  },
  {
    module: "lib/resources",
    names: ["resource"],
    does: "Makes the list, read, create, update and delete endpoints of a model from its policy. Each handler is given `db`, the Prisma client that applies the policies for the caller. `search` names the text to search, and `access` says which writes change someone's access. Its `records.require` loads a record or throws a 404 or 403, like the kit's `db.post.authorize`.",
  },
  {
    module: "lib/resources",
    names: ["endpoint"],
    does: "Makes a single endpoint, for an address that `resource` doesn't cover. `entry` is the rule for getting in, and `run` is the handler.",
  },
  {
    module: "lib/resources",
    names: ["members", "membersOrPublic", "signedIn", "isPublic", "requires", "canSome"],
    does: "Entry rules. `requires` makes one from a condition. `canSome` is the kit's, and lets in anyone who could do an action to some record.",
  },
  {
    module: "lib/resources",
    names: ["mayUse", "explainUse"],
    does: "Whether the guard would let a caller through to an endpoint, and why. Menus and buttons ask this.",
  },
  {
    module: "lib/writes/db",
    names: ["dbFor"],
    does: "Gives the Prisma client that applies the policies for one caller. It is the `db` that guards and handlers are given, for code that has only a caller. For a model with several policies, `$using` picks one.",
  },
  {
    module: "lib/writes/write",
    names: ["write"],
    does: "Runs a change in one transaction, under a lock on the organization. Before the commit, it writes the [audit rows](audit-log), and checks the invariants and [step-up](step-up) if access has changed. Every write through `db` runs in it. With the kit alone, use `db.$transaction`.",
  },
  {
    module: "lib/db/prisma",
    names: ["prisma"],
    does: "Gives the plain Prisma client, which applies no policy.",
  },
  {
    module: "components/controls",
    names: ["whyHidden", "CanLink"],
    does: "`whyHidden` is a `fallback` for the kit's `Can` that [says why a control is hidden](hidden-ui). `CanLink` is a link inside such a `Can`.",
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
