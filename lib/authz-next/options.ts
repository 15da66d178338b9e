import type { ReactNode } from "react";
import { Problem, unauthenticated } from "../authz";
import { localPath, originOf, withCallbackUrl } from "./addresses";
import { duplicateKeyProblem } from "./duplicate-key";
import type { Checks, GuardedRequest } from "./run-guarded";

type Awaitable<Value> = Value | Promise<Value>;

/** The options that connect the guards to your app. Only `getCaller` is required. */
export interface AppOptions<Caller> {
  /** Who is asking. Null or undefined means signed out. If it throws, the request fails with a 500. */
  readonly getCaller: (headers: Headers) => Awaitable<Caller | null | undefined>;
  /** The sign-in page, which is given `?callbackUrl=`, or a function that builds its address. next-auth's by default. */
  readonly signInUrl?: string | ((returnTo: string) => string);
  /** The site's public origin. Set it if a reverse proxy does not send X-Forwarded-Host and X-Forwarded-Proto. */
  readonly origin?: string;
  /** The largest JSON body that `route` reads for a schema. 1 MiB by default, like a server action's. */
  readonly maxBodyBytes?: number;
  /** Renders a page's 400, 403 or 409 in place of `<ProblemView>`. The guard still sets the 403 status. */
  readonly renderProblem?: (problem: Problem) => ReactNode;
  /** Called for each 401, 403 and 404, for example to write an audit log. */
  readonly onRefusal?: (problem: Problem, caller: Caller | null, request: GuardedRequest) => Awaitable<void>;
  /** Called for each error that the caller sees only as a 500. `console.error` by default. */
  readonly onError?: (error: unknown, request: GuardedRequest) => Awaitable<void>;
}

export async function callerOf<Caller>(options: AppOptions<Caller>, headers: Headers): Promise<Caller | null> {
  // Not `??`: the `false` from `isValid && user` must not count as a caller.
  return (await options.getCaller(headers)) || null;
}

export function ownOrigin<Caller>({ origin }: AppOptions<Caller>, headers: Headers): string {
  return origin ? new URL(origin).origin : (originOf(headers) ?? "http://localhost");
}

/** `returnTo` comes from the request, so it is cut down to a path on this site. */
export function signInUrl<Caller>(options: AppOptions<Caller>, headers: Headers, returnTo: string | null): string {
  const { signInUrl: url = "/api/auth/signin" } = options;
  const path = localPath(returnTo, ownOrigin(options, headers));
  return typeof url === "function" ? url(path) : withCallbackUrl(url, path);
}

export function checksFor<Caller>(
  options: AppOptions<Caller>,
  request: GuardedRequest,
  requireAccess: (caller: Caller | null) => void,
): Checks<Caller | null> {
  const { onRefusal, onError = (error: unknown): void => console.error(error) } = options;
  return {
    request,
    requireAccess,
    getCaller: () => callerOf(options, request.headers),
    // Next.js checks the origin of a server action itself, and respects `serverActions.allowedOrigins`.
    requiredOrigin: () => (request.kind === "route" ? ownOrigin(options, request.headers) : null),
    toProblem: async (error, caller) => {
      // An error from `getCaller` is the app's own fault, whatever its code.
      const duplicate = caller !== undefined && duplicateKeyProblem(error);
      if (duplicate) return duplicate;
      if (!(error instanceof Problem)) {
        await onError(error, request);
        return new Problem(500, "Something went wrong on our side.");
      }
      const signingInMayHelp = !caller && error.status === 403 && error.details.explanation !== undefined;
      return signingInMayHelp ? unauthenticated() : error;
    },
    onRefusal: (problem, caller) => onRefusal?.(problem, caller, request),
  };
}
