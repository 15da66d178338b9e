import { redirect } from "next/navigation";
import type { FieldError, Problem } from "../authz";
import { type Checks, runGuarded } from "./run-guarded";

/** Why an action did nothing. It is returned, because Next.js hides a thrown error's message in production. */
export interface ActionRefusal {
  /** The status that a route handler would have given. */
  readonly status: number;
  readonly message: string;
  readonly rule?: string;
  readonly errors?: readonly FieldError[];
  /** The nested record that was refused, such as `comments.create[1]`. */
  readonly path?: string;
  /** The fields that were refused or invalid. */
  readonly fields?: readonly string[];
  /** With a 412, the version that the record has now. */
  readonly version?: number;
}

export type ActionResult<Data = unknown> =
  | ({ readonly ok: true; readonly data: Data } & { readonly [Key in keyof ActionRefusal]?: undefined })
  | ({ readonly ok: false; readonly data?: undefined } & ActionRefusal);

/** A guarded server action, in each of the ways that it can be called. */
export interface Action<Sent, Data> {
  /** From code. */
  (input: Sent | FormData): Promise<ActionResult<Data>>;
  /** As `<form action={…}>`, where React drops the result. */

  (form: FormData): Promise<void>;
  /** With `useActionState(action, null)`. */
  (previous: ActionResult<Data> | null, input: Sent | FormData): Promise<ActionResult<Data>>;
}

/** Returns what `run` returns, or the refusal. A 401 leads to sign-in. */
export async function serveAction<Caller, Data>(
  checks: Checks<Caller>,
  run: (caller: Caller) => Data | Promise<Data>,
  signInUrl: () => string,
): Promise<ActionResult<Data>> {
  const result = await runGuarded(checks, run);
  if (result.ok) return { ok: true, data: result.value };
  if (result.problem.status === 401) redirect(signInUrl());
  return { ok: false, ...toRefusal(result.problem) };
}

export function toRefusal({ status, message, details }: Problem): ActionRefusal {
  const { rule, errors, path, fields, version } = details;
  return { status, message, rule, errors, path, fields, version };
}
