import { type Prisma, type Row, propertyOf } from "./prisma";

// What the scoped client must know of the Prisma client beneath it. Prisma has no public API for this, so this file,
// and no other, reads Prisma's own properties. test/authz/scoped/extensions.test.ts fails if an upgrade moves one.

interface Internals {
  readonly $connect?: unknown;
  readonly $parent: Prisma;
  readonly _activeProvider?: string;
  readonly _clientVersion?: string;
  readonly _engine?: { readonly name: string };
  readonly _engineConfig?: {
    readonly adapter?: { readonly options?: { readonly schema?: string } };
    readonly transactionOptions?: { readonly timeout: number };
  };
  readonly _globalOmit?: Client["omit"];
  readonly _previewFeatures?: readonly string[];
  readonly _extensions?: Extensions;
  readonly _originalClient: { readonly $extends: (this: Prisma, extension: object) => Prisma };
}

interface Extensions {
  isEmpty(): boolean;
  getAllQueryCallbacks(property: string, method: string): readonly unknown[];
  getAllModelExtensions(model: string): Row | undefined;
  getAllComputedFields(model: string): ComputedFields | undefined;
}

/** The fields that result extensions add to a model, and the columns that each is computed from. */
export type ComputedFields = Readonly<
  Record<string, { readonly needs: readonly string[]; readonly compute: (row: Row, model: string) => unknown }>
>;

/** The facts that a client shares with its transactions. */
export interface Client {
  /** "postgresql" or "sqlite". With any other, the scoped client takes no shortcut. */
  readonly provider?: string;
  /** Missing if the client has no extension. */
  readonly extensions?: Extensions;
  /** The client's `omit` option, by each model's property. */
  readonly omit?: Readonly<Record<string, Row | undefined>>;
  /** It was generated with `strictUndefinedChecks`. */
  readonly refusesUndefined?: boolean;
}

const internalsOf = (prisma: object): Internals => prisma as Internals;

/** Gives a function that describes a client. It returns the same object for the client and for its transactions. */
export function clientDescriber(): (prisma: Prisma) => Client {
  const known = new WeakMap<object, Client>();
  const unknown: Client = {};
  return (prisma) => {
    const extensions = internalsOf(prisma)._extensions;
    if (extensions === undefined) return unknown;
    const client = known.get(extensions) ?? {
      provider: internalsOf(prisma)._activeProvider,
      extensions: extensions.isEmpty() ? undefined : extensions,
      omit: internalsOf(prisma)._globalOmit,
      refusesUndefined: internalsOf(prisma)._previewFeatures?.includes("strictUndefinedChecks"),
    };
    known.set(extensions, client);
    return client;
  };
}

export function isExtended(prisma: object): boolean {
  return internalsOf(prisma)._extensions?.isEmpty() === false;
}

/** The same client or transaction without its extensions. It sees the rows as they are stored, so checks use it. */
export function unextended(prisma: Prisma): Prisma {
  return isExtended(prisma) ? unextended(internalsOf(prisma).$parent) : prisma;
}

/** Prisma takes `$connect` off the client that it passes to a transaction. */
export function isInTransaction(prisma: Prisma): boolean {
  return internalsOf(prisma).$connect === undefined;
}

/** Prisma 6 without its native engine never gives a connection back to PostgreSQL's pool if its COMMIT fails. */
export function leaksOnFailedCommit(prisma: Prisma): boolean {
  const { _clientVersion: version, _activeProvider: provider, _engine: engine } = internalsOf(prisma);
  return version?.startsWith("6.") === true && provider === "postgresql" && engine?.name === "ClientEngine";
}

/** How many milliseconds a transaction may take, unless it asks for more. */
export function timeoutOf(prisma: Prisma): number {
  return internalsOf(prisma)._engineConfig?.transactionOptions?.timeout ?? 5000;
}

/** The schema in which Prisma's own queries look for a table that has no `@@schema`, if the adapter was given one. */
export function adapterSchemaOf(prisma: object): string | undefined {
  const { _activeProvider: provider, _engineConfig: config } = internalsOf(prisma);
  if (provider !== "postgresql" || config?.adapter === undefined) return undefined;
  return config.adapter.options?.schema ?? "public";
}

/** Whether a `query` extension runs around this method. */
export function isWrapped(client: Client, model: string, method: string): boolean {
  return wrappersOf(client, model, method) > 0;
}

/** How many of them do. */
export function wrappersOf({ extensions }: Client, model: string, method: string): number {
  return extensions?.getAllQueryCallbacks(propertyOf(model), method).length ?? 0;
}

/** Whether a `model` extension replaces this method. */
export function isReplaced({ extensions }: Client, model: string, method: string): boolean {
  return extensions?.getAllModelExtensions(model)?.[method] !== undefined;
}

export function computedFieldsOf({ extensions }: Client, model: string): ComputedFields {
  return extensions?.getAllComputedFields(model) ?? {};
}

/** A query as the last extension passes it on. */
export interface PassedOn {
  readonly operation: string;
  readonly args: Row;
  /** Runs it, outside any transaction of the scoped client's. */
  readonly query: (args: Row) => Promise<unknown>;
  /** An extension has put it in a `$transaction([…])` of its own, which waits until `query` is called. */
  readonly isBatched: boolean;
}

/** A client with the same extensions, whose queries end at `run` and not at the database. */
export function endingAt(prisma: Prisma, run: (passedOn: PassedOn) => Promise<unknown>): Prisma {
  type Call = Omit<PassedOn, "isBatched"> & { readonly __internalParams: { readonly transaction?: unknown } };
  const $allOperations = (call: Call): Promise<unknown> =>
    run({ ...call, isBatched: call.__internalParams.transaction !== undefined });
  // A transaction has no $extends of its own.
  return internalsOf(prisma)._originalClient.$extends.call(prisma, { query: { $allOperations } });
}
