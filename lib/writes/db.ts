import type { Caller } from "@/lib/access";
import type { ModelPolicy } from "@/lib/authz";
import { factsOf } from "@/lib/authz/schema";
import { type ScopeOptions, type ScopedClient, type ScopedRow, createScope } from "@/lib/authz-prisma";
import { searchText } from "@/lib/base/search";
import { holderIds } from "@/lib/db/holders";
import { type Prisma, prisma, unscoped } from "@/lib/db/prisma";
// eslint-disable-next-line import-x/no-restricted-paths -- only a list of policies, which import nothing above lib/access
import { policies } from "@/lib/features/policies";
import { type AnyDeclaration, type Row, type TablePolicy, declarationOf } from "./declarations";
import { type FoundBefore, type Written, logWrite } from "./log";
import { beforeCommit, write } from "./write";

/** Prisma, scoped to one caller. */
export type Db = ScopedClient<Prisma.TransactionClient, typeof policies>;

/** The same, with this policy for its model. */
export type DbWith<P extends TablePolicy> = ScopedClient<
  Prisma.TransactionClient,
  readonly (Exclude<(typeof policies)[number], { readonly model: P["model"] }> | P)[]
>;

/** A row as the scoped client gives it, with these relations. */
export type RowOf<P extends TablePolicy, Include = object> = ScopedRow<
  Prisma.TransactionClient,
  (typeof policies)[number],
  P,
  { include: Include }
>;

type Options = ScopeOptions<Prisma.TransactionClient, typeof policies>;

/** The kit's options that send every write through `write`, and then do what its policy's declaration says. */
export function scopeOptions(fallback?: AnyDeclaration): Options {
  const beforeWrite = async ({ caller, policy, action, before }: Written): Promise<void> => {
    const declared = declarationOf(policy, fallback);
    const row = await withRelated(policy, declared, before as Row);
    const held = declared.decidesAccess === false ? undefined : declared.decidesAccess.held?.(row);
    const holders = held && (await holderIds(held, caller.now));
    const lost = action === "delete" ? await declared.beforeDelete?.(caller, row) : undefined;
    rowsBefore.set(
      caller,
      (rowsBefore.get(caller) ?? new Map<string, Before>()).set(keyOf(policy, row), { row, lost, holders }),
    );
  };

  const afterWrite = async (written: Written): Promise<void> => {
    const { caller, policy, before, after } = written;
    const declared = declarationOf(policy, fallback);
    const earlier = before && rowsBefore.get(caller)?.get(keyOf(policy, before));
    if (after) await storeSearchText(policy, declared, after);
    await declared.afterWrite?.(written);
    // The log waits until the handler is done, because it may go on to change related records, such as a team's members.
    beforeCommit(async () => {
      const now = after && (await withRelated(policy, declared, after));
      return logWrite(declared, { ...written, before: earlier?.row ?? before, after: now }, earlier ?? {});
    });
  };

  return {
    prisma,
    policies,
    aroundWrite: ({ caller }, run) => write(caller, run),
    aroundTransaction: (caller, run) => write(caller, run),
    // The hooks serve any model. Their caller comes from `write`, and so has an id.
    ...({ beforeWrite, afterWrite } as Pick<Options, "beforeWrite" | "afterWrite">),
  };
}

/** A handler is given its `db`. This is for other code, and for reading as someone else. */
export const dbFor: (caller: Caller) => Db = createScope(scopeOptions());

interface Before extends FoundBefore {
  readonly row: Row;
}

/** What `beforeWrite` has found, for `afterWrite`. */
const rowsBefore = new WeakMap<Caller, Map<string, Before>>();

function whereIs({ schema, model }: ModelPolicy<Caller>, row: Row): Row {
  return Object.fromEntries(factsOf(schema, model).key.map((column) => [column, row[column]]));
}

function keyOf(policy: ModelPolicy<Caller>, row: Row): string {
  return policy.model + JSON.stringify(whereIs(policy, row));
}

async function withRelated(policy: ModelPolicy<Caller>, { related }: AnyDeclaration, row: Row): Promise<Row> {
  if (related === undefined) return row;
  if (typeof related === "function") return { ...(await related(row)), ...row };
  return { ...(await unscoped(policy.model).findFirst({ where: whereIs(policy, row), include: related })), ...row };
}

async function storeSearchText(policy: ModelPolicy<Caller>, declared: AnyDeclaration, row: Row): Promise<void> {
  const { search: source } = declared;
  if (source === undefined) return;
  const texts =
    typeof source === "function"
      ? source(await withRelated(policy, declared, row))
      : source.map((name) => row[name] as string | null);
  const search = searchText(...texts);
  if (search !== row.search) await unscoped(policy.model).updateMany({ where: whereIs(policy, row), data: { search } });
}
