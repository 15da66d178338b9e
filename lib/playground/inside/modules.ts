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

/** Gives each callback among these arguments a record that throws for an unknown field, and so on down its relations. */
function withStrictRecords(call: Call): Call {
  const strictly =
    (callback: Call): Call =>
    (row) => {
      const terms = Object.entries(row as Record<string, Call | Record<string, Call>>).map(([name, term]) => {
        if (typeof term === "function") return [name, withStrictRecords(term)];
        const follow = ["some", "matches"].find((method) => method in term);
        return [name, follow ? { ...term, [follow]: withStrictRecords(term[follow] as Call) } : term];
      });
      const names = Object.keys(row as object).join(", ");
      return callback(
        strict(Object.fromEntries(terms) as object, (name) => `There is no field "${name}". Use ${names}.`),
      );
    };
  return (...args) => call(...args.map((arg) => (typeof arg === "function" ? strictly(arg as Call) : arg)));
}

function createAuthz(options: Parameters<typeof kit.createAuthz>[0]): object {
  const authz = kit.createAuthz(options);
  return {
    ...authz,
    withSchema: (schema: kit.Schema) => ({ policy: withStrictRecords(authz.withSchema(schema).policy as Call) }),
  };
}

export const KIT_NAMES = Object.keys(kit);

/** The `require` that the visitor's imports become. */
export function requireFor(schema: kit.Schema): (name: string) => object {
  return (name) => {
    const path = name.replace(/^(\.|@\/lib)\//, "");
    if (path === "generated/authz/schema") return { schema };
    if (path === "authz") return strict({ ...kit, createAuthz }, (other) => `The kit has no export "${other}".`);
    throw new TypeError(`"${name}" can't be imported here. Only "./authz" and "./generated/authz/schema" can.`);
  };
}
