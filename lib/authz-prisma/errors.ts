import { Problem } from "../authz/problem";

export class ChangedMeanwhile extends Problem {
  constructor() {
    super(409, "Someone else changed this at the same moment. Try again.");
  }
}

/** What a driver adapter says of a database's error. */
interface DriverCause {
  readonly originalCode?: string;
  detail?: unknown;
  hint?: unknown;
}

interface PrismaError {
  readonly code?: string;
  readonly cause?: DriverCause;
  readonly meta?: { readonly driverAdapterError?: { readonly cause?: DriverCause } };
}

/** Prisma's codes. */
export const NO_ROW = "P2025";
export const DUPLICATE = "P2002";
export const BROKEN_FOREIGN_KEY = "P2003";

export function hasCode(error: unknown, code: string): boolean {
  return (error as PrismaError | null | undefined)?.code === code;
}

/** For `.catch()`: turns the error with this code into null. */
export function nullOn(code: string): (error: unknown) => null {
  return (error) => {
    if (hasCode(error, code)) return null;
    throw error;
  };
}

/** An error from a commit is the adapter's own. Prisma wraps every other. */
function driverCauseOf(error: unknown): DriverCause | undefined {
  const { meta, cause } = (error ?? {}) as PrismaError;
  const found = meta?.driverAdapterError?.cause ?? cause;
  return found?.originalCode === undefined ? undefined : found;
}

/** A serialization failure or a deadlock. The transaction would have passed if it had run alone. */
export function isConflict(error: unknown): boolean {
  return hasCode(error, "P2034") || ["40001", "40P01"].includes(String(driverCauseOf(error)?.originalCode));
}

const QUOTED_DETAIL = /, detail: Some\(.*/;

/** Every error leaves the scoped client through this. */
export function rethrow(error: unknown): never {
  if (isConflict(error)) throw Object.assign(new ChangedMeanwhile(), { cause: error });
  // PostgreSQL quotes the whole failing row there, or the key of the row that it clashes with.
  const cause = driverCauseOf(error);
  delete cause?.detail;
  delete cause?.hint;
  // The native engine of Prisma 6 puts the same into its message.
  if (error instanceof Error && QUOTED_DETAIL.test(error.message)) {
    for (const part of ["message", "stack"] as const) error[part] = String(error[part]).replace(QUOTED_DETAIL, "");
  }
  throw error;
}

/** A record that an upsert or a `connectOrCreate` didn't find could not be made either, because of a unique index. */
export class Clash extends Error {
  constructor(
    readonly model: string,
    readonly where: unknown,
    override readonly cause: unknown,
  ) {
    super("A record could be neither found nor made.");
  }
}

/** Another request may have made the very record since it was looked for. The whole call then starts again. */
export function unlessMadeMeanwhile<Result>(making: Promise<Result>, model: string, where: unknown): Promise<Result> {
  return making.catch((error: unknown) => {
    throw hasCode(error, DUPLICATE) ? new Clash(model, where, error) : error;
  });
}
