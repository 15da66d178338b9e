import { Problem } from "../authz";

interface PrismaError {
  readonly code?: unknown;
  readonly meta?: {
    /** From Prisma's native engine: a list of fields, or on some databases the name of an index. */
    readonly target?: unknown;
    /** From a driver adapter, which gives either `fields` or the name of an `index`. */
    readonly driverAdapterError?: { readonly cause?: { readonly constraint?: { readonly fields?: unknown } } };
  };
}

/** PostgreSQL puts quotes around a name that has a capital. */
const NAME = /^"?([\p{L}_][\p{L}\p{N}_]*)"?$/u;

/** The 409 for Prisma's error about a duplicate key, or undefined for any other error. */
export function duplicateKeyProblem(error: unknown): Problem | undefined {
  const { code, meta } = (error ?? {}) as PrismaError;
  if (code !== "P2002") return undefined;
  const fields = namesIn(meta?.target) ?? namesIn(meta?.driverAdapterError?.cause?.constraint?.fields);
  if (fields === undefined) return new Problem(409, "That already exists.");
  return new Problem(409, `A record with the same ${new Intl.ListFormat("en").format(fields)} already exists.`, {
    fields,
  });
}

/** Adapters cut these out of the database's message, so for an index on an expression they are not names at all. */
function namesIn(list: unknown): string[] | undefined {
  if (!Array.isArray(list) || list.length === 0) return undefined;
  const names = list.map((item) => NAME.exec(String(item))?.[1]);
  return names.every((name) => name !== undefined) ? names : undefined;
}
