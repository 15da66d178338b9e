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
  return valueOf(await schema["~standard"].validate(value));
}

/**
 * The same for the fields of a form or a query, where a list with one item looks like a single value. A Standard Schema
 * doesn't say which fields are lists, so each single value that it refuses is offered to it again as a list.
 */
export async function validateFields<Input>(
  schema: Schema<unknown, Input>,
  fields: Readonly<Record<string, unknown>>,
): Promise<Input> {
  const withLists = async (names: readonly string[]): Promise<Validated<Input>> =>
    schema["~standard"].validate({ ...fields, ...Object.fromEntries(names.map((name) => [name, [fields[name]]])) });
  const isRefused = (name: string, { issues = [] }: Validated<Input>): boolean =>
    issues.some((issue) => fieldOf(issue) === name);

  const asSent = await withLists([]);
  const doubtful = [...new Set(asSent.issues?.map(fieldOf))].filter(
    (name) => Object.hasOwn(fields, name) && !Array.isArray(fields[name]),
  );
  if (doubtful.length === 0) return valueOf(asSent);
  const asLists = await withLists(doubtful);
  const lists = doubtful.filter((name) => !isRefused(name, asLists));
  if (lists.length === 0) return valueOf(asSent);
  return valueOf(lists.length === doubtful.length ? asLists : await withLists(lists));
}

/** Checks each argument of a function against its schema. Those that have no schema are left out. */
export async function validateArguments(schemas: readonly Schema[], sent: readonly unknown[]): Promise<unknown[]> {
  const values: unknown[] = [];
  for (const [at, schema] of schemas.entries()) {
    values.push(valueOf(await schema["~standard"].validate(sent[at]), `argument ${String(at + 1)}`));
  }
  return values;
}

/** `whole` is what to call the value, if the value itself is wrong and not one of its fields. */
function valueOf<Input>(result: Validated<Input>, whole = ""): Input {
  if (!result.issues) return result.value;
  throw invalidFields(result.issues.map((issue) => ({ field: fieldOf(issue) || whole, message: issue.message })));
}

function fieldOf({ path = [] }: Issue): string {
  return Array.from(path, (step) => String(typeof step === "object" ? step.key : step)).join(".");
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
