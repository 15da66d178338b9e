import { isDeepStrictEqual } from "node:util";
import type { Caller } from "@/lib/access";
import { recordAccessChange, recordChange } from "@/lib/audit/events";
import type { ModelPolicy } from "@/lib/authz";
import { factsOf } from "@/lib/authz/schema";
import type { AccessDeclaration, AnyDeclaration, Change, Row } from "./declarations";
import type { AccessEffect } from "./write";

/** What the scoped client says of one record that it has written. */
export interface Written extends Change<Row> {
  readonly policy: ModelPolicy<Caller>;
  /** The columns that an update set. */
  readonly fields: readonly string[];
}

/** What could be read only before the record changed. */
export interface FoundBefore {
  /** What `beforeDelete` returned. */
  readonly lost?: object | void;
  /** The holders of what is `held`. */
  readonly holders?: readonly string[];
}

/** Writes the audit rows of one record's change, as its declaration says, and returns what it did to access. */
export async function logWrite(
  { decidesAccess: access, logAs }: AnyDeclaration,
  written: Written,
  { lost, holders }: FoundBefore,
): Promise<AccessEffect | void> {
  const { caller, policy, action, before, after } = written;
  const row = after ?? before ?? {};
  // A compound key starts with the tenant.
  const id = String(row[factsOf(policy.schema, policy.model).key.at(-1) ?? "id"]);
  const { [action]: event = `${policy.type}.${action}` } = logAs ?? {};
  const logContent = async (fields: readonly string[]): Promise<void> => {
    if (event !== null) await recordChange(caller, event, id, fields);
  };
  const content = written.fields.filter((field) => field !== "search");
  if (access === false) return logContent(content);

  const [from, to] = [stateOf(access, before, action), stateOf(access, after, action)];
  const listed = typeof access.actions === "string" ? access.actions : access.actions?.[action];
  const differs = from !== undefined && to !== undefined && !isDeepStrictEqual(from, to);
  if (listed === undefined && !differs) return logContent(content);

  await recordAccessChange(caller, {
    action: access.event?.(written) ?? `${policy.type.replaceAll(" ", "-")}.${action}`,
    target: access.target?.(row) ?? id,
    label: typeof access.label === "string" ? access.label : access.label(row, action),
    before: from && { ...withoutSecrets(access, from, from), ...lost },
    after: to && withoutSecrets(access, to, from),
  });
  const isUpdate = before !== null && after !== null;
  const others = content.filter((field) => !Object.hasOwn(to ?? {}, field));
  if (listed === undefined && (!isUpdate || others.length > 0)) await logContent(others);

  const effect = typeof listed === "function" ? listed(written) : (listed ?? (isUpdate ? "gives" : "logged"));
  // A new record takes nothing from anyone.
  if (before === null || access.affects === "record") return { effect };
  if (holders === undefined) return { effect, affects: access.affects?.(row) ?? "everyone" };
  const isRename = isUpdate && isDeepStrictEqual({ ...from, name: null }, { ...to, name: null });
  return isRename ? { effect } : { effect, affects: { userIds: holders } };
}

type Access = AccessDeclaration<Row, string>;

function stateOf({ fields, blank }: Access, row: Row | null, action: string): Row | undefined {
  if (row === null) return blank as Row | undefined;
  if (typeof fields === "function") return fields(row, action) as Row;
  return Object.fromEntries(fields.map((name) => [name, row[name]]));
}

function withoutSecrets({ secret = {} }: Access, state: Row, earlier: Row | undefined): Row {
  const standIns = Object.entries(secret).map(([name, noun]): [string, string | null] => {
    const isNew = !isDeepStrictEqual(state[name], earlier?.[name]);
    return [name, state[name] === null ? null : `${isNew ? "a new" : "a"} ${noun}`];
  });
  return { ...state, ...Object.fromEntries(standIns) };
}
