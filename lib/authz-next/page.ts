import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import type { Problem } from "../authz";
import { type Checks, runGuarded } from "./run-guarded";

/** The `params` or `searchParams` that Next.js gives. */
export type RawParams = Readonly<Record<string, string | string[] | undefined>>;

export type Page = (props: { params: Promise<RawParams>; searchParams: Promise<RawParams> }) => Promise<ReactNode>;

export interface PageViews<Caller> {
  /**
   * Must fetch all of its data before it returns. Once streaming has begun, the status is 200 whatever happens next.
   */
  render(caller: Caller): ReactNode | Promise<ReactNode>;
  /** Renders a 400, 403, 404 or 409. */
  renderProblem(problem: Problem, caller: Caller | undefined): ReactNode;
  signInUrl(): string;
}

/** Renders the page or the refusal. A 401 redirects to sign-in, and a server error goes to the app's error page. */
export async function servePage<Caller>(checks: Checks<Caller>, views: PageViews<Caller>): Promise<ReactNode> {
  // Boxed, because awaiting a ReactNode changes its type.
  const result = await runGuarded(checks, async (caller) => ({ content: await views.render(caller) }));
  if (result.ok) return result.value.content;

  const { problem, caller } = result;
  if (problem.status === 401) redirect(views.signInUrl());
  if (problem.status >= 500) throw problem;
  return views.renderProblem(problem, caller);
}
