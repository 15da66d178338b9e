import { revalidatePath } from "next/cache";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { Caller } from "@/lib/auth/caller";
import { toRefusal } from "@/lib/authz-next/action";
import { runGuarded } from "@/lib/authz-next/run-guarded";
import { parse } from "@/lib/base/input";
import { localPath, ownOrigin, signInPath } from "@/lib/base/origin";
import { orgPath } from "@/lib/base/paths";
import { Problem, invalid } from "@/lib/base/problem";
import type { Call, Endpoint } from "@/lib/endpoints/endpoint";
import { runEndpoint } from "@/lib/endpoints/run-endpoint";
import { callOf } from "./call";
import { canOpenPage } from "./can-open-page";
import { checksFor } from "./checks";
import { type FormMeta, readForm, readFormMeta, typedValues } from "./form-input";
import type { FormAction, FormState, Outcome } from "./form-state";
import { once } from "./once";

const SAME_PERSON = "same person";

/**
 * Serves an endpoint as a server action. An action is a public POST route that anyone can replay, whether or not they
 * were shown its button, so it passes the same gate as the matching API route.
 */
export function action<Input, Output, Data = never>(
  endpoint: Endpoint<Input, Output>,
  then: (result: Output, call: Call<Input>) => Outcome<Data> | Promise<Outcome<Data>>,
): FormAction<Data> {
  return async (_previous, form) => {
    const request = { kind: "action", method: "POST", headers: await headers() } as const;
    const meta = readFormMeta(form);
    if (meta === null) return { ...toRefusal(unreadableForm()), ...typed(form, null) };
    const { params, version, nonce } = meta;

    const checks = checksFor(request, endpoint, params);
    const getCaller = async (): Promise<Caller> => {
      const caller = await checks.getCaller();
      if (endpoint.writes) assertSamePerson(meta, caller);
      return caller;
    };
    const guarded = await runGuarded({ ...checks, getCaller }, async (caller) => {
      const input = await readForm(form, meta);
      const call = callOf(parse(endpoint.input, input), params, request.headers, version);
      const run = (): Promise<unknown> => runEndpoint(endpoint, caller, call);
      const submission = [nonce, caller.account?.id, endpoint.route, params, input];
      const result = await (endpoint.writes && nonce ? once(submission, run) : run());
      return avoidRefusedPage(await then(result as Output, call), result, caller);
    });
    if (!guarded.ok) return refuse(guarded.problem, form, meta, request.headers);

    const outcome = guarded.value;
    if (outcome.warning !== undefined) return { ...outcome, ...typed(form, meta), status: 200 };
    if (outcome.data === undefined) revalidatePath("/", "layout");
    if (outcome.goTo !== undefined) redirect(orgPath(params.org, outcome.goTo));
    return { ...outcome, status: 200 };
  };
}

function refuse(problem: Problem, form: FormData, meta: FormMeta, request: Headers): FormState {
  const { status, message, details } = problem;
  const signIn = signInPath(localPath(request.get("referer"), ownOrigin(request)));
  // With JavaScript, the form saves what was typed and then navigates to sign-in itself.
  if (status === 401) return meta.scripted ? { status, message, goTo: signIn } : redirect(signIn);
  // Without JavaScript, the page would be rendered again for the other account, with no explanation.
  if (details.rule === SAME_PERSON && !meta.scripted) redirect(`${signIn}&error=SomeoneElse`);
  // Send the form the newer version, or the fields that are now writable. It keeps what was typed on top of that.
  if (status === 412 || (status === 403 && details.fields)) revalidatePath("/", "layout");
  return { ...toRefusal(problem), version: details.version, ...typed(form, meta) };
}

/** With JavaScript, the form still has what was typed. Without it, the values have to be sent back. */
function typed(form: unknown, meta: FormMeta | null): Partial<FormState> {
  return form instanceof FormData && !meta?.scripted ? typedValues(form) : {};
}

function unreadableForm(): Problem {
  return invalid("", "This form could not be read. Reload the page and try again.");
}

/** Every tab shares one cookie, so signing in elsewhere changes who would be saving a form that is already open. */
function assertSamePerson({ person }: FormMeta, { account }: Caller): void {
  if (!person || account === null || account.id === person) return;
  throw new Problem(
    409,
    `Nothing was saved. This page was opened by someone else, and you are now signed in as ${account.name}. Sign in as them again in another tab, or reload this one.`,
    { rule: SAME_PERSON },
  );
}

/** After a write, never redirect to a page that would refuse the caller. If they can't see their work, warn them. */
function avoidRefusedPage<Data>(outcome: Outcome<Data>, result: unknown, caller: Caller): Outcome<Data> {
  const { goTo } = outcome;
  const { slug } = caller.org;
  if (goTo === undefined || slug === "" || !orgPath(slug, goTo).startsWith(orgPath(slug, ""))) return outcome;

  const isOpen = canOpenPage(caller, orgPath(slug, goTo));
  if (result === undefined)
    return isOpen ? outcome : { ...outcome, goTo: canOpenPage(caller, orgPath(slug, "")) ? "" : "/" };
  const { warning } = Object(result) as Outcome;
  if (warning !== undefined) return { warning };
  return isOpen ? outcome : { warning: "This is saved, but the page that shows it is closed to you." };
}
