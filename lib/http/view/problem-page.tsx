import { ShieldX, TriangleAlert } from "lucide-react";
import { headers } from "next/headers";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { PLAN_RULE } from "@/lib/access/plan-rules";
import { ForbiddenStatus } from "@/lib/authz-next/view/forbidden-status";
import type { Problem } from "@/lib/base/problem";
import { setStatus } from "@/lib/base/response-status";
import { ExplanationTree } from "./explanation-tree";
import { NotFoundNotice } from "./not-found-notice";

const TITLES: Record<number, string> = {
  400: "That request could not be read",
  403: "You may not do this",
  409: "This cannot be done now",
};

interface Props {
  readonly problem: Problem;
  /** What the person can do about a 403. */
  readonly remedy?: ReactNode;
}

/**
 * A refusal: the sentence that the API would send, with the rules behind it one click away.
 * If the server can't set the response's status, Next.js's `notFound()` or the kit's `ForbiddenStatus` does.
 */
export async function ProblemPage({ problem: { status, message, details }, remedy }: Props): Promise<ReactNode> {
  const statusIsSet = setStatus(await headers(), status);
  if (status === 404) return statusIsSet ? <NotFoundNotice /> : notFound();

  const title = details.rule === PLAN_RULE ? "This is not in your plan" : (TITLES[status] ?? "Not now");
  const Icon = status === 403 ? ShieldX : TriangleAlert;
  return (
    <div className="mx-auto max-w-2xl space-y-6 py-6">
      <title>{`${title} · Keyward`}</title>
      <div className="space-y-3">
        <p className="flex items-center gap-2 text-sm font-semibold text-bad">
          <Icon aria-hidden className="size-5" /> {status}
        </p>
        <h1>{title}</h1>
        <p className="text-lg">{message}</p>
      </div>
      {status === 403 && remedy}
      {details.rule && (
        <section aria-label="Why?" className="card">
          <details>
            <summary className="font-medium">Why? Show the rules</summary>
            <p className="my-3 text-sm text-muted">
              Rule: <code>{details.rule}</code>
            </p>
            {details.explanation && <ExplanationTree explanation={details.explanation} />}
          </details>
        </section>
      )}
      {status === 403 && !statusIsSet && <ForbiddenStatus />}
    </div>
  );
}
