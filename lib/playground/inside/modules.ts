import * as kit from "../../authz";

type Call = (...args: unknown[]) => unknown;

// Nothing checks types here, so a misspelled name would give only "cannot read property of undefined".

/** Throws for a name that the object doesn't have. */
function strict<Target extends object>(target: Target, complaint: (name: string) => string): Target {
  return new Proxy(target, {
    get(_, name): unknown {
      if (typeof name === "string" && !(name in target)) throw new TypeError(complaint(name));
      return Reflect.get(target, name);
    },
  });
}

/** A record's terms, which throw for an unknown field or method, and so on down its relations. */
function strictRecord(row: Readonly<Record<string, Call | Record<string, Call>>>): object {
  const terms = Object.entries(row).map(([name, term]): [string, unknown] => {
    if (typeof term === "function") return [name, withStrictRecords(term)];
    const follow = ["some", "matches"].find((method) => method in term);
    const own = follow ? { ...term, [follow]: withStrictRecords(term[follow] as Call) } : term;
    // The kit knows a column's term by its identity, so the term itself can't be wrapped.
    const fallback = strict({}, (method) => `${name} has no "${method}". Use ${Object.keys(term).join(", ")}.`);
    return [name, Object.setPrototypeOf(own, fallback)];
  });
  return strict(
    Object.fromEntries(terms),
    (name) => `There is no field "${name}". Use ${Object.keys(row).join(", ")}.`,
  );
}

/** Gives such a record to each callback among the arguments. */
function withStrictRecords(call: Call): Call {
  const strictly =
    (callback: Call): Call =>
    (row) =>
      callback(strictRecord(row as never));
  return (...args) => call(...args.map((arg) => (typeof arg === "function" ? strictly(arg as Call) : arg)));
}

/** Throws unless the arguments from some position on are conditions. */
function takingConditions(call: Call, from: number, usage: string): Call {
  return (...args) => {
    const isCondition = (arg: unknown): boolean => typeof arg === "object" && arg !== null && "kind" in arg;
    if ((from === 0 || args.length > from) && args.slice(from).every(isCondition)) return call(...args);
    throw new TypeError(
      `Write ${usage}. A condition is such as row.column.is(true) or not(…), and never uses ===, ! or a bare column.`,
    );
  };
}

function createAuthz(options: Parameters<typeof kit.createAuthz>[0]): object {
  const authz = kit.createAuthz(options);
  function withSchema(schema: kit.Schema): object {
    const policy = withStrictRecords(authz.withSchema(schema).policy as Call);
    const models = Object.keys(schema.models);
    return {
      policy(model: string, ...rest: unknown[]): unknown {
        if (!models.includes(model)) throw new TypeError(`There is no model "${model}". Use ${models.join(", ")}.`);
        return policy(model, ...rest);
      },
    };
  }
  return { ...authz, withSchema };
}

const STRICT_KIT = {
  ...kit,
  createAuthz,
  allow: takingConditions(kit.allow as Call, 2, "allow(actions, name, condition)"),
  deny: takingConditions(kit.deny as Call, 2, "deny(actions, name, condition)"),
  all: takingConditions(kit.all as Call, 0, "all(condition, …)"),
  any: takingConditions(kit.any as Call, 0, "any(condition, …)"),
  not: takingConditions(kit.not as Call, 0, "not(condition)"),
};

export const KIT_NAMES = Object.keys(kit);

/** The `require` that the visitor's imports become. */
export function requireFor(schema: kit.Schema): (name: string) => object {
  return (name) => {
    const path = name.replace(/^(\.|@\/lib)\//, "");
    if (path === "generated/authz/schema") return { schema };
    if (path === "authz") return strict(STRICT_KIT, (other) => `The kit has no export "${other}".`);
    throw new TypeError(`"${name}" can't be imported here. Only "./authz" and "./generated/authz/schema" can.`);
  };
}
