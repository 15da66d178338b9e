import { headers } from "next/headers";
import type { ReactNode } from "react";
import { splitRoute } from "@/lib/access/route-limits";
import type { Caller } from "@/lib/auth/caller";
import { type Page, servePage } from "@/lib/authz-next/page";
import { parse } from "@/lib/base/input";
import { LIMITS } from "@/lib/base/limits";
import { signInPath } from "@/lib/base/origin";
import { fillPath, orgPath } from "@/lib/base/paths";
import { newSecret } from "@/lib/base/secrets";
import type { Endpoint } from "@/lib/endpoints/endpoint";
import { type Gate, type Params, passesGate, requireAccess } from "@/lib/endpoints/gate";
import type { ListQuery, Page as ItemPage } from "@/lib/endpoints/paging";
import { catalog } from "@/lib/features/catalog";
import type { PickerOptions } from "@/lib/features/choices/schema";
import { type PickerQuery, loadPickerOptions } from "@/lib/features/choices/service";
import type { ChoiceKind } from "@/lib/features/choices/sources";
import { callOf } from "./call";
import { canOpenPage } from "./can-open-page";
import { checksFor, slugOf } from "./checks";
import { currentCaller } from "./current-caller";
import { registeredRoutes } from "./locate";
import { type Query, knownTo, queryOf } from "./page-query";
import { paramsOf } from "./params";
import { ProblemPage } from "./view/problem-page";
import { RenderedFor } from "./view/rendered-for";
import { RequestAccess } from "./view/request-access";
import { viewerKeyOf } from "./view/viewer-key";

export interface PageContext {
  readonly caller: Caller;
  readonly params: Params;
  /** The `[id]` of the address, or "" when it has none. */
  readonly id: string;
  readonly query: Query;
  /** The address of a page in this organization. */
  readonly href: (path: string) => string;
  /** The same address, or undefined if that page would refuse the caller. A `Link` without an address is plain text. */
  readonly linkTo: (path: string) => string | undefined;
  /** Reads through another endpoint's gate, exactly as the API would. The input defaults to the page's query. */
  readonly load: <Input, Output>(endpoint: Endpoint<Input, Output>, input?: object, params?: Params) => Promise<Output>;
  /** What a picker starts with. It searches the rest on the server. */
  readonly pickerOptions: (kind: ChoiceKind, options?: PickerQuery) => Promise<PickerOptions>;
  /** All of a short list, up to `LIMITS.choices` items. Empty if the caller doesn't pass the list's gate. */
  readonly choices: <Item>(list: Endpoint<ListQuery, ItemPage<Item>>) => Promise<Item[]>;
  /** Whether the caller passes a gate. */
  readonly may: (gate: Gate) => boolean;
  /** @deprecated Use `load`. */
  readonly ask: PageContext["load"];
  /** @deprecated Use `pickerOptions`. */
  readonly offer: PageContext["pickerOptions"];
}

/**
 * Guards a page. `render` fetches all that it shows before it returns, and no page has a
 * `loading.tsx`: once streaming has begun, the status is 200 whatever happens next.
 */
export function page(gate: Gate, render: (context: PageContext) => ReactNode | Promise<ReactNode>): Page {
  return async function Guarded(props) {
    const request = { kind: "page", method: "GET", headers: await headers() } as const;
    const params = paramsOf(await props.params);
    const query = queryOf(await props.searchParams);
    // A page and its layouts share one cached read of the caller.
    const checks = { ...checksFor(request, gate, params), getCaller: () => currentCaller(slugOf(gate, params)) };
    return servePage(checks, {
      render: async (caller) => renderedFor(caller, await render(contextOf(caller, params, query, request.headers))),
      renderProblem: (problem, caller) => {
        const remedy = caller && <RequestAccess caller={caller} gate={gate} params={params} />;
        return renderedFor(caller, <ProblemPage problem={problem} remedy={remedy} />);
      },
      signInUrl: () => signInPath(addressOf(gate, params, query)),
    });
  };
}

function renderedFor(caller: Caller | undefined, content: ReactNode): ReactNode {
  const person = caller?.account?.id ?? "";
  return (
    <RenderedFor key={person} person={person} viewerKey={viewerKeyOf(caller)} nonce={newSecret()}>
      {content}
    </RenderedFor>
  );
}

function contextOf(caller: Caller, params: Params, query: Query, request: Headers): PageContext {
  const context: Omit<PageContext, "ask" | "offer"> = {
    caller,
    params,
    query,
    id: params.id ?? "",
    href: (path) => orgPath(params.org, path),
    linkTo: (path) => (canOpenPage(caller, orgPath(params.org, path)) ? orgPath(params.org, path) : undefined),
    pickerOptions: (kind, options) => loadPickerOptions(caller, catalog, kind, options),
    may: (gate) => passesGate(caller, gate, params),
    choices: async (list) =>
      passesGate(caller, list)
        ? (await list.run(caller, callOf({ limit: LIMITS.choices }, params, request))).items
        : [],
    load: async (endpoint, input = knownTo(endpoint.input, query), more = {}) => {
      if (endpoint.writes) throw new Error(`A page may only read, and ${endpoint.route} writes.`);
      const target = { ...params, ...more };
      requireAccess(caller, endpoint, target);
      return endpoint.run(caller, callOf(parse(endpoint.input, input), target, request));
    },
  };
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Pages from the earlier manual still use these names.
  return { ...context, ask: context.load, offer: context.pickerOptions };
}

/** Next.js doesn't tell a page its own address, so this rebuilds it for the return from sign-in. */
function addressOf(gate: Gate, params: Params, query: Query): string {
  const pattern =
    registeredRoutes.find((registered) => registered.kind === "page" && registered.gate === gate)?.pattern ??
    splitRoute(gate.route).path;
  const search = new URLSearchParams(query).toString();
  return fillPath(pattern, params) + (search && `?${search}`);
}
