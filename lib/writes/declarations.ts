import type { Caller, CallerWithId } from "@/lib/access";
import type { ModelPolicy } from "@/lib/authz";
import type { Held } from "@/lib/db/holders";
import type { Prisma } from "@/lib/db/prisma";

type Awaitable<Value> = Value | Promise<Value>;

/**
 * What a write does to someone's access. Each is logged with before and after.
 * - `gives`: it may widen access. It needs step-up, and the caller's temporary roles don't count.
 * - `takes`: it can only narrow access, as revoking a token does. It needs step-up.
 * - `logged`: it needs neither, as when someone asks for a role.
 */
export type Effect = "gives" | "takes" | "logged";

/** Who may have lost something that an invariant depends on: anyone, some members, or the makers of these links. */
export type Affected =
  | "everyone"
  | { readonly userId: string }
  | { readonly userIds: readonly string[] }
  | { readonly links: Prisma.ShareLinkWhereInput };

/** One record's part in a write. `before` is null for a create, and `after` for a delete. */
export interface Change<Row, Action extends string = string> {
  readonly caller: CallerWithId;
  readonly action: Action;
  readonly before: Row | null;
  readonly after: Row | null;
}

/** How a kind of record decides access. */
export interface AccessDeclaration<Row, Action extends string> {
  /** The columns that decide it, or a function that describes them. No other value reaches the audit log. */
  readonly fields: readonly (keyof Row & string)[] | ((row: Row, action: Action) => object);
  /** The actions that always change access. Any other update `gives` access if it changes one of `fields`. */
  readonly actions?: Effect | { readonly [Name in Action]?: Effect | ((change: Change<Row, Action>) => Effect) };
  /** Fields whose value must not be logged, with a noun for each: `{ key: "key" }` logs "a key" or "a new key". */
  readonly secret?: Readonly<Record<string, string>>;
  /** The `fields` of a record that doesn't exist. With this, a create and a delete are logged too. */
  readonly blank?: object;
  /** What the log calls the record. Whoever reads the log may have no right to its name. */
  readonly label: string | ((row: Row, action: Action) => string);
  /** The id that the log files it under, if not the record's own. */
  readonly target?: (row: Row) => string;
  /** The log's name for the change, if not `type.action`. */
  readonly event?: (change: Change<Row, Action>) => string;
  /** Narrows the invariants from "everyone". Use "record" if no role, membership or level on a document can change. */
  readonly affects?: "record" | ((row: Row) => Affected);
  /**
   * In place of `affects`, for a record that gives access through a role or a team. Only those who held that before the
   * change can lose anything, and nobody does if just its `name` changes.
   */
  readonly held?: (row: Row) => Held;
}

/** What the write path must know of a policy's records. */
export interface Declaration<Row = object, Action extends string = string, Full = Row> {
  /** Whether changing such a record can change what someone may do. Required, so that nobody forgets to ask. */
  readonly decidesAccess: false | AccessDeclaration<Full, Action>;
  /** What goes into the `search` column. */
  readonly search?: readonly (keyof Row & string)[] | ((row: Full) => readonly (string | null)[]);
  /** The log's name for a change of content, if not `type.action`. Null if another record's audit row covers it. */
  readonly logAs?: Readonly<Partial<Record<Action, string | null>>>;
  /** Ends or logs what goes with a deleted record. What it returns is added to the log's "before". */
  readonly beforeDelete?: (caller: CallerWithId, row: Full) => Promise<object | void>;
  readonly afterWrite?: (change: Change<Row, Action>) => Awaitable<void>;
}

export type TablePolicy = ModelPolicy<Caller> & {
  readonly model: Prisma.ModelName;
  readonly fields: readonly string[];
};
export type TypesOf<P extends TablePolicy> = Prisma.TypeMap["model"][P["model"]];
export type IncludeOf<P extends TablePolicy> = TypesOf<P>["operations"]["findMany"]["args"] extends {
  include?: infer I;
}
  ? I
  : never;

/** A Prisma `include`, or a function that loads what to add to a row. */
export type RelatedOf<P extends TablePolicy> =
  IncludeOf<P> | ((row: TypesOf<P>["payload"]["scalars"]) => Promise<object>);

/** A whole row as it is stored, with these relations. */
export type Stored<P extends TablePolicy, Related = object> = [Related] extends [(row: never) => Promise<infer Added>]
  ? TypesOf<P>["payload"]["scalars"] & Added
  : Prisma.Result<Prisma.TransactionClient[Uncapitalize<P["model"]>], { include: Related }, "findFirstOrThrow">;

export interface DeclarationOf<P extends TablePolicy, Related> extends Declaration<
  TypesOf<P>["payload"]["scalars"],
  P["actions"][number],
  Stored<P, Related>
> {
  /** The relations that `decidesAccess`, `search` and `beforeDelete` need. They are loaded whatever the caller may see. */
  readonly related?: Related;
}

export type Row = Record<string, unknown>;
export type AnyDeclaration = Declaration<Row> & { readonly related?: Row | ((row: Row) => Promise<object>) };

const declarations = new WeakMap<object, AnyDeclaration>();

/** `resource` calls this. Call it yourself for a policy that writes but has no endpoints of its own. */
export function declareWrites<P extends TablePolicy, const Related extends RelatedOf<P> = never>(
  policy: P,
  declaration: DeclarationOf<P, Related>,
): void {
  const { search } = declaration;
  // A search would reveal a hidden value one letter at a time.
  const hidden = [...policy.hideable, ...policy.omit].find((name) => Array.isArray(search) && search.includes(name));
  if (hidden) throw new TypeError(`${policy.model}.${hidden} can be hidden, so it can't be searched.`);
  declarations.set(policy, declaration as unknown as AnyDeclaration);
}

/** Without a fallback, a write under an undeclared policy fails. */
export function declarationOf(policy: ModelPolicy<Caller>, fallback?: AnyDeclaration): AnyDeclaration {
  const declaration = declarations.get(policy) ?? fallback;
  if (declaration) return declaration;
  throw new TypeError(
    `Say whether the ${policy.type} policy's records decide access, with resource() or declareWrites().`,
  );
}
