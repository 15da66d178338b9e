import type { ReactNode } from "react";
import type { Caller } from "@/lib/access";
import { PLAN_RULE } from "@/lib/access/plan-rules";
import { type EntryRequest, ProblemView } from "@/lib/authz-next";
import { titleOf } from "@/lib/authz-next/view/problem-view";
import { Problem, missing } from "@/lib/base/problem";
import { RefusedByProxy, endpointOf, paramsOf } from "../checks";
import { isSecretLink } from "../to-problem";
import { forCaller } from "./for-caller";
import { LinkNotValid } from "./link-not-valid";
import { RequestAccess } from "./request-access";

/** The kit's view of a refusal, with a way to ask for access. */
export function renderProblem(problem: Problem, caller: Caller | null, request: EntryRequest): ReactNode {
  if (problem.status === 404 && isSecretLink(endpointOf(request))) {
    return forCaller(caller, <LinkNotValid route={endpointOf(request).route} />);
  }
  if (problem.status === 404) return forCaller(caller, <NotFoundNotice />);
  const refusal = (problem instanceof RefusedByProxy && problem.refusal) || {
    endpoint: endpointOf(request),
    params: paramsOf(request),
  };
  const title = problem.details.rule === PLAN_RULE ? "This is not in your plan" : titleOf(problem);
  return forCaller(
    caller,
    <ProblemView problem={problem} title={title} sharedRules>
      <title>{`${title} · Keyward`}</title>
      {caller && problem.status === 403 && <RequestAccess caller={caller} {...refusal} />}
    </ProblemView>,
  );
}

export function NotFoundNotice(): ReactNode {
  return (
    <ProblemView problem={missing()}>
      <title>Not found · Keyward</title>
      <p className="text-sm text-muted">
        A thing that is hidden from you looks exactly like one that does not exist, so there is no “Why?” here.
      </p>
      <a href="/" className="button w-fit">
        Go to the home page
      </a>
    </ProblemView>
  );
}
