import type { ReactNode } from "react";
import type { Page } from "@/lib/authz-next/page";
import { page as current } from "@/lib/guards";
import type { PageContext } from "@/lib/requests/page-context";
import type { Endpoint } from "@/lib/resources/endpoint";

export {
  /** @deprecated Use `action` from `@/lib/guards`. */
  action,
  /** @deprecated Use `route` from `@/lib/guards`. */
  route,
  /** @deprecated Use `route` from `@/lib/guards`. */
  route as handler,
} from "@/lib/guards";

type WithOldNames = PageContext & { readonly ask: PageContext["load"]; readonly offer: PageContext["pickerOptions"] };

/** @deprecated Use `page` from `@/lib/guards`, with `load` for `ask` and `pickerOptions` for `offer`. */
export function page(endpoint: Endpoint, render: (context: WithOldNames) => ReactNode | Promise<ReactNode>): Page {
  return current(endpoint, (context) => render({ ...context, ask: context.load, offer: context.pickerOptions }));
}
