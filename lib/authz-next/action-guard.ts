import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { Condition } from "../authz";
import { type ActionRefusal, serveAction, toRefusal } from "./action";
import { type Definition, endpointOf } from "./endpoint";
import { entryCheck } from "./entry-rule";
import type { Handler, Setup } from "./guard-setup";
import { type Schema, fieldsOf, validate, validateArguments, validateFields } from "./input";
import { checksFor, signInRedirect } from "./options";
import { paramsFromArgument } from "./params";
import { type Checks, runGuarded } from "./run-guarded";

/** For an action that keeps its own arguments and its own type of result. */
export interface OwnSignature<Schemas extends readonly Schema[] = readonly Schema[], Result = unknown> {
  /** A schema for each argument, bound or not, because the browser can change them all. Further ones are dropped. */
  readonly args: Schemas;
  /** Turns a refusal into the action's result. It may also throw, or redirect. */
  readonly refused: (refusal: ActionRefusal) => Result | Promise<Result>;
  /** Picks the params for `getCaller` from the unchecked arguments. By default, they are the last one's fields. */
  readonly params?: (...args: unknown[]) => unknown;
  /** False gives a signed-out caller to `refused`, as a 401, instead of redirecting them to sign-in. */
  readonly signIn?: boolean;
}

type WithOwnSignature = [entry: Condition<never>, signature: OwnSignature, run: Handler];

type ServerAction = (...sent: unknown[]) => Promise<unknown>;

export function actionGuard<Caller extends object, Db>(
  setup: Setup<Caller, Db>,
): (...given: Definition | WithOwnSignature) => ServerAction {
  const { options } = setup;

  async function checksOf(
    entry: Condition<never>,
    requireAccess: (caller: Caller | null) => void,
    paramSource: () => unknown,
  ): Promise<Checks<Caller | null>> {
    const request = { kind: "action", method: "POST", headers: await headers(), entry } as const;
    try {
      return checksFor(options, { ...request, params: paramsFromArgument(await paramSource()) }, requireAccess);
    } catch (error) {
      // The app's own `params` function has failed. That is answered like a failure of `getCaller`.
      return checksFor(options, request, requireAccess, () => {
        throw error;
      });
    }
  }

  function signInUrl({ request }: Checks<Caller | null>): string {
    return signInRedirect(options, request.headers, request.headers.get("referer"));
  }

  function withOneInput(...given: Definition): ServerAction {
    const { entry, schema, run } = endpointOf(...given);
    const requireAccess = entryCheck<Caller>("action", entry as Condition<Caller>);
    return async (...sent) => {
      // useActionState puts the previous state first.
      const last = sent.at(-1);
      const checks = await checksOf(entry, requireAccess, () => last);
      const work = async (caller: Caller | null): Promise<unknown> => {
        const input =
          schema &&
          (await (last instanceof FormData ? validateFields(schema, fieldsOf(last)) : validate(schema, last)));
        return setup.runFor(checks.request, caller, (context) => run({ ...context, input }));
      };
      return serveAction(checks, work, () => signInUrl(checks));
    };
  }

  function withOwnSignature(...[entry, signature, run]: WithOwnSignature): ServerAction {
    const requireAccess = entryCheck<Caller>("action", entry as Condition<Caller>);
    const { args, refused, params = (...sent): unknown => sent.at(-1), signIn = true } = signature;
    if (!Array.isArray(args) || typeof refused !== "function") {
      throw new TypeError("The second argument of action() must be a schema, or have both `args` and `refused`.");
    }
    return async (...sent) => {
      const checks = await checksOf(entry, requireAccess, () => params(...sent));
      const result = await runGuarded(checks, async (caller) => {
        const checked = await validateArguments(args, sent);
        return setup.runFor(checks.request, caller, (context) => run(context, ...checked));
      });
      if (result.ok) return result.value;
      if (result.problem.status === 401 && signIn) redirect(signInUrl(checks));
      return refused(toRefusal(result.problem));
    };
  }

  return (...given) => (hasOwnSignature(given) ? withOwnSignature(...given) : withOneInput(...given));
}

function hasOwnSignature(given: Definition | WithOwnSignature): given is WithOwnSignature {
  return given.length === 3 && !("~standard" in given[1]);
}
