import { revalidatePath } from "next/cache";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { Caller } from "@/lib/access";
import type { ActionRefusal } from "@/lib/authz-next";
import { toRefusal } from "@/lib/authz-next/action";
import { CHANGED_RULE } from "@/lib/base/conflicts";
import { parse } from "@/lib/base/input";
import { localPath, ownOrigin, signInPath } from "@/lib/base/origin";
import { orgPath } from "@/lib/base/paths";
import { invalid } from "@/lib/base/problem";
import { catalog } from "@/lib/features/catalog";
import type { Context, Endpoint } from "@/lib/resources";
import { SAME_PERSON } from "./checks";
import { type FormMeta, readForm, readFormMeta, typedValues } from "./form-input";
import type { FormState, Outcome } from "./form-state";
import { canOpenPage } from "./locate";
import { once } from "./once";

/** Says what follows a form that was saved, such as a page to go to. */
export type Then<Input, Output, Data> = (
  result: Output,
  context: Context<Input>,
) => Outcome<Data> | Promise<Outcome<Data>>;

/** Runs an endpoint on a form's fields, once however often the form was sent. The guard has let the caller through. */
export async function submitForm<Input, Output, Data>(
  endpoint: Endpoint<Input, Output>,
  then: Then<Input, Output, Data>,
  { caller, db, form, meta }: Pick<Context, "caller" | "db"> & { form: FormData; meta: FormMeta },
): Promise<Outcome<Data>> {
  const { version, nonce } = meta;
  const params = form.has("_confirmed") ? { ...meta.params, confirmed: "yes" } : meta.params;
  const sent = await readForm(form, meta);
  const input = parse(endpoint.input, sent);
  const context = { caller, db, input, id: params.id ?? "", params, version, headers: await headers(), catalog };
  const run = (): Promise<Output> => endpoint.handle(context);
  const result = await (endpoint.writes && nonce
    ? once([nonce, caller.account?.id, endpoint.route, params, sent], run)
    : run());
  return avoidRefusedPage(await then(result as Output, context), result, caller);
}

/** Turns what a guarded action returns into the form's next state, or a redirect. */
export async function answerForm<Data>(
  form: FormData,
  guarded: (form: FormData, meta: FormMeta) => Promise<Outcome<Data> | ActionRefusal>,
): Promise<FormState<Data>> {
  const meta = readFormMeta(form);
  if (meta === null) {
    return {
      ...toRefusal(invalid("", "This form could not be read. Reload the page and try again.")),
      ...typed(form, null),
    };
  }
  const outcome = await guarded(form, meta);
  if ("status" in outcome)
    return { ...(await refuse(outcome, meta)), ...(outcome.status !== 401 && typed(form, meta)) };
  if (outcome.warning !== undefined) return { ...outcome, ...typed(form, meta), status: 200 };
  if (outcome.data === undefined) revalidatePath("/", "layout");
  if (outcome.goTo !== undefined) redirect(orgPath(meta.params.org, outcome.goTo));
  return { ...outcome, status: 200 };
}

async function refuse(refusal: ActionRefusal, { scripted }: FormMeta): Promise<FormState> {
  const { status, message, rule, fields } = refusal;
  const request = await headers();
  const signIn = signInPath(localPath(request.get("referer"), ownOrigin(request)));
  // With JavaScript, the form saves what was typed and then navigates to sign-in itself.
  if (status === 401) return scripted ? { status, message, goTo: signIn } : redirect(signIn);
  // Without JavaScript, the page would be rendered again for the other account, with no explanation.
  if (rule === SAME_PERSON && !scripted) redirect(`${signIn}&error=SomeoneElse`);
  // Send the form the newer version, or the fields that are now writable. It keeps what was typed on top of that.
  if (status === 412 || rule === CHANGED_RULE || (status === 403 && fields)) revalidatePath("/", "layout");
  return refusal;
}

/** With JavaScript, the form still has what was typed. Without it, the values have to be sent back. */
function typed(form: unknown, meta: FormMeta | null): Partial<FormState> {
  return form instanceof FormData && !meta?.scripted ? typedValues(form) : {};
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
