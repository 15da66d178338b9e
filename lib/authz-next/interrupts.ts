import { forbidden, notFound, redirect } from "next/navigation";
import { Problem, missing, unauthenticated } from "../authz";

// notFound(), forbidden(), unauthorized() and redirect() work by throwing an error whose `digest` says what to do.

function digestOf(error: unknown): string[] {
  return error instanceof Error && "digest" in error ? String(error.digest).split(";") : [];
}

/** The refusal that `notFound()`, `forbidden()` or `unauthorized()` stands for, if the error is from one of them. */
export function refusalIn(error: unknown): Problem | undefined {
  const [kind, status] = digestOf(error);
  if (kind !== "NEXT_HTTP_ERROR_FALLBACK") return undefined;
  if (status === "404") return missing();
  return status === "401" ? unauthenticated() : new Problem(403, "You may not do this.");
}

/** The response that `redirect()` or `permanentRedirect()` stands for, if the error is from one of them. */
export function redirectIn(error: unknown): Response | undefined {
  const [kind, , ...rest] = digestOf(error);
  if (kind !== "NEXT_REDIRECT") return undefined;
  return new Response(null, { status: Number(rest.at(-2)), headers: { location: rest.slice(0, -2).join(";") } });
}

/**
 * Gives a refusal the `digest` of `notFound()`, `forbidden()` or a redirect to sign-in. If nothing catches it, Next.js
 * then shows that page, and not the error page. It stays a `Problem` for code that does catch it. `shown` is what the
 * caller is to be told, if that differs.
 */
export function letNextShow(problem: Problem, shown = problem, signInUrl?: string): void {
  try {
    if (signInUrl !== undefined) redirect(signInUrl);
    if (shown.status === 404) notFound();
    if (shown.status === 403) forbidden();
  } catch (interrupt) {
    Object.assign(problem, { digest: (interrupt as { digest?: string }).digest });
  }
}
