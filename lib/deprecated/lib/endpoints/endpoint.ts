import type { Caller } from "@/lib/access";
import type { Route } from "@/lib/access/route-limits";
import * as current from "@/lib/resources/endpoint";
import type { GateOptions } from "./gate";

export {
  /** @deprecated Use `Catalog` from `@/lib/resources/catalog`. */
  type Catalog,
  /** @deprecated Use `Feature` from `@/lib/resources/catalog`. */
  type Feature,
  /** @deprecated Use `catalogOf` from `@/lib/resources/catalog`. */
  catalogOf,
} from "@/lib/resources/catalog";

/** @deprecated Use `Context` from `@/lib/resources/endpoint`, which also has `caller` and `db`. */
export type Call<Input = unknown> = Omit<current.Context<Input>, "caller" | "db">;

export type Service<Input, Output> = (caller: Caller, call: Call<Input>) => Promise<Output>;

export interface Endpoint<Input = unknown, Output = unknown> extends current.Endpoint<Input, Output> {
  run(caller: Caller, call: Call<Input>): Promise<Output>;
}

interface Definition<Input, Output>
  extends
    GateOptions,
    Pick<current.Definition<Input, Output>, "entry" | "summary" | "input" | "output" | "status" | "notJsonStatus"> {
  readonly run: Service<Input, Output>;
  readonly csv?: Service<Input, Response>;
}

/** @deprecated Use `endpoint` from `@/lib/resources/endpoint`. A service given to this one calls `write` itself. */
export function endpoint<Input = unknown, Output = void>(
  route: Route,
  { about, repeats, run, csv, ...rest }: Definition<Input, Output>,
): Endpoint<Input, Output> {
  const made = current.endpoint<Input, Output>(route, {
    ...rest,
    recordRule: about ?? rest.entry,
    sameDataAs: repeats,
    lock: false,
    run: (context) => run(context.caller, context),
    csv: csv && ((context) => csv(context.caller, context)),
  });
  return { ...made, run };
}
