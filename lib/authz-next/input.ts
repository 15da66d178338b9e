import { invalidFields } from "../authz";

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Validated<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** A Standard Schema (standardschema.dev), as Zod, Valibot and ArkType make. */
export interface Schema<Sent = unknown, Input = Sent> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Validated<Input> | Promise<Validated<Input>>;
    readonly types?: { readonly input: Sent; readonly output: Input } | undefined;
  };
}

/** Returns the schema's parsed value, or throws a 400 that names each invalid field. */
export async function validate<Input>(schema: Schema<unknown, Input>, value: unknown): Promise<Input> {
  const result = await schema["~standard"].validate(value);
  if (!result.issues) return result.value;
  throw invalidFields(
    result.issues.map(({ message, path = [] }) => ({
      field: Array.from(path, (step) => String(typeof step === "object" ? step.key : step)).join("."),
      message,
    })),
  );
}

/** A form or a query as an object. A name that comes more than once gives a list. React's own fields are left out. */
export function fieldsOf(entries: Iterable<[string, FormDataEntryValue]>): Record<string, unknown> {
  const fields = new Map<string, FormDataEntryValue[]>();
  for (const [name, value] of entries) {
    if (name.startsWith("$ACTION")) continue;
    const values = fields.get(name);
    if (values) values.push(value);
    else fields.set(name, [value]);
  }
  return Object.fromEntries(Array.from(fields, ([name, values]) => [name, values.length > 1 ? values : values[0]]));
}
