import { revalidatePath } from "next/cache";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { parse } from "@/lib/base/input";
import { localPath, ownOrigin, signInPath } from "@/lib/base/origin";
import { orgPath } from "@/lib/base/paths";
import type { FieldError } from "@/lib/base/problem";
import type { Call, Endpoint } from "@/lib/service/endpoint";
import { runAndShow } from "@/lib/service/reading";
import { callOf, enter, identify } from "./enter";
import { type Attempt, settle } from "./failure";
import { readEnvelope, readForm, typedValues } from "./form-input";

/** What follows a successful action. */
export interface Outcome<Data = never> {
  /** A path below the organization, or a whole address. Without one the form stays where it is. */
  readonly goTo?: string;
  readonly notice?: string;
  /** Shown once, with a button to copy it. */
  readonly secret?: string;
  readonly data?: Data;
}

export interface FormState<Data = never> extends Outcome<Data> {
  /** The status that the API would have given. */
  readonly status: number;
  readonly message?: string;
  readonly rule?: string;
  readonly errors?: readonly FieldError[];
  readonly typed?: Readonly<Record<string, readonly string[]>>;
  readonly version?: number;
}

export type FormAction<Data = never> = (previous: FormState<Data> | null, form: FormData) => Promise<FormState<Data>>;

// #region action
/**
 * Serves an endpoint as a server action. An action is a public POST route that anyone can replay,
 * whether or not they were shown its button, so it passes the same gate as its API twin.
 */
export function action<Input, Output, Data = never>(
  endpoint: Endpoint<Input, Output>,
  then: (result: Output, call: Call<Input>) => Outcome<Data> | Promise<Outcome<Data>>,
): FormAction<Data> {
  return async (_previous, form) => {
    const request = await headers();
    let attempt: Attempt = { gate: endpoint, params: {} };
    let outcome: Outcome<Data>;
    try {
      const envelope = readEnvelope(form);
      const { params, version } = envelope;
      attempt = { gate: endpoint, params };
      const caller = enter(attempt, await identify("action", endpoint, params, request), "POST", request);
      const call = callOf(parse(endpoint.input, await readForm(form, envelope)), params, request, version);
      outcome = await then((await runAndShow(endpoint, caller, call)) as Output, call);
    } catch (error) {
      const { status, message, details } = await settle(error, attempt);
      if (status === 401) redirect(signInPath(localPath(request.get("referer"), ownOrigin(request))));
      const typed = form instanceof FormData ? typedValues(form) : undefined;
      return { status, message, rule: details.rule, errors: details.errors, version: details.version, typed };
    }
    if (outcome.data === undefined) revalidatePath("/", "layout");
    if (outcome.goTo !== undefined) redirect(orgPath(attempt.params.org, outcome.goTo));
    return { ...outcome, status: 200 };
  };
}
// #endregion
