import { isDeepStrictEqual } from "node:util";
import type { CallerParams } from "./params";

/** One call of `getCaller`. */
export interface Reading<Caller> {
  /** Undefined where the route's params aren't known. */
  readonly params: CallerParams | undefined;
  /** The names that `getCaller` asked for. */
  readonly used: ReadonlySet<string>;
  readonly caller: Promise<Caller>;
}

const EVERY_NAME = "*";

/**
 * Calls `getCaller`, unless an earlier reading of the same request answers the same question. A layout has fewer params
 * than its page, so only the params that `getCaller` has used are compared.
 */
export async function readOnce<Caller>(
  readings: Reading<Caller>[],
  params: CallerParams | undefined,
  getCaller: (params: CallerParams) => Promise<Caller>,
): Promise<Caller> {
  // The loop also reaches the readings that are added while it waits.
  for (const earlier of readings) {
    await earlier.caller.catch(() => undefined);
    if (answers(earlier, params)) return earlier.caller;
  }
  const used = new Set<string>();
  const caller = getCaller(watched(params, used)).finally(() => {
    // In case `getCaller` has caught the error, and answered without the param.
    if (params === undefined && used.size > 0) throw noParams();
  });
  readings.push({ params, used, caller });
  return caller;
}

function answers({ params: earlier, used }: Reading<unknown>, params: CallerParams | undefined): boolean {
  if (earlier === undefined || params === undefined) return used.size === 0 || earlier === params;
  if (used.has(EVERY_NAME)) return isDeepStrictEqual(earlier, params);
  return [...used].every((name) => earlier[name] === params[name]);
}

/** Notes each name that is asked for. Unknown params throw, because Prisma would ignore `{ slug: undefined }`. */
function watched(params: CallerParams | undefined, used: Set<string>): CallerParams {
  const known = (name: string | symbol): CallerParams => {
    used.add(String(name));
    if (params === undefined) throw noParams();
    return params;
  };
  return new Proxy(
    {},
    {
      get: (_, name): unknown => Reflect.get(known(name), name),
      has: (_, name) => Reflect.has(known(name), name),
      getOwnPropertyDescriptor: (_, name) => Reflect.getOwnPropertyDescriptor(known(name), name),
      ownKeys: () => Reflect.ownKeys(known(EVERY_NAME)),
    },
  );
}

function noParams(): TypeError {
  return new TypeError(
    "getCaller reads the route's params, and getContext() has none here. Outside a guarded page, as in a layout, " +
      "pass them: getContext(anyone, params).",
  );
}
