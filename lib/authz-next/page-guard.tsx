import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { type Condition, Problem } from "../authz";
import { type Endpoint, dataOf, ruleOf } from "./endpoint";
import { entryCheck } from "./entry-rule";
import type { Handler, Setup } from "./guard-setup";
import type { Context } from "./guards";
import { letNextShow } from "./interrupts";
import { encodesMetadataParams } from "./next-internals";
import type { EntryRequest } from "./options";
import { type Page, type RawParams, servePage } from "./page";
import { decoded, paramsFromUrl } from "./params";
import type { RenderTools } from "./rendering";
import { runGuarded } from "./run-guarded";
import { ForbiddenStatus } from "./view/forbidden-status";
import { ProblemView } from "./view/problem-view";

/** A layout and a `default` file get no `searchParams`. */
interface Props {
  readonly params: Promise<RawParams>;
  readonly searchParams?: Promise<RawParams>;
}

interface PageGuards<Caller> {
  page: (entry: Condition<Caller> | Endpoint, render: Handler<ReactNode | Promise<ReactNode>>) => Page;
  metadata: (entry: Condition<Caller> | Endpoint, make: Handler) => (props: Props, parent: unknown) => Promise<unknown>;
}

export function pageGuards<Caller extends object, Db>(
  setup: Setup<Caller, Db>,
  tools: RenderTools<Caller>,
): PageGuards<Caller> {
  const { options } = setup;

  const page: PageGuards<Caller>["page"] = (entry, render) => {
    const requireAccess = entryCheck("page", ruleOf(entry));
    return async function GuardedPage(props: Props) {
      const request = await tools.request();
      const [params, searchParams = {}] = await Promise.all([props.params, props.searchParams]);
      const plain = decoded(params);
      const forCaller = paramsFromUrl(plain);
      tools.current()?.pageParams.push(forCaller);
      const asked = { ...request, params: forCaller, entry: ruleOf(entry) };
      return servePage(tools.checks(asked, requireAccess), {
        render: (caller) =>
          runPage(asked, caller, async (context) =>
            render({ ...context, params, searchParams, ...(await dataOf(entry, context, searchParams, plain)) }),
          ),
        renderProblem: (problem, caller) => renderProblem(problem, caller ?? null, asked),
        signInUrl: () => tools.signInUrl(request),
      });
    };
  };

  /** A page may hand `db`, or a query that it has started, to a component. By then the guard can't catch a refusal. */
  async function runPage(
    request: EntryRequest,
    caller: Caller | null,
    render: (context: Context<Caller | null, Db>) => Promise<ReactNode>,
  ): Promise<ReactNode> {
    const early: Problem[] = [];
    let hasReturned = false;
    const context = setup.contextFor(caller, async (error) => {
      if (hasReturned) await tools.showRefusal(error, request, caller);
      else if (error instanceof Problem) early.push(error);
    });
    const content = await setup.run({ context, request }, () => render(context));
    hasReturned = true;
    for (const problem of early) letNextShow(problem, options.toProblem?.(problem, caller, request));
    return content;
  }

  function renderProblem(problem: Problem, caller: Caller | null, request: EntryRequest): ReactNode {
    const hasStatus = options.setStatus?.(problem.status, request) === true;
    if (problem.status === 404 && !hasStatus) notFound();
    return (
      <>
        {options.renderProblem ? options.renderProblem(problem, caller, request) : <ProblemView problem={problem} />}
        {problem.status === 403 && !hasStatus && <ForbiddenStatus />}
      </>
    );
  }

  const metadata: PageGuards<Caller>["metadata"] = (entry, make) => {
    const requireAccess = entryCheck("page", ruleOf(entry));
    return async (props, parent) => {
      const request = await tools.request();
      const [params, searchParams = {}] = await Promise.all([props.params, props.searchParams]);
      const plain = encodesMetadataParams() ? decoded(params) : params;
      const asked = { ...request, params: paramsFromUrl(plain), entry: ruleOf(entry) };
      const result = await runGuarded(tools.checks(asked, requireAccess), (caller) =>
        setup.runFor(request, caller, async (context) =>
          make({ ...context, params, searchParams, parent, ...(await dataOf(entry, context, searchParams, plain)) }),
        ),
      );
      if (result.ok) return result.value;
      if (result.problem.status >= 500) throw result.problem;
      // It is the page that shows the refusal.
      return {};
    };
  };

  return { page, metadata };
}
