// Errors are matched by code, because the two generated clients and the drivers each have their own classes.

/** Prisma: unreachable, timed out, closed, pool or transaction exhausted. Node: the socket failed. */
const UNAVAILABLE_CODES =
  /^(P100[0-8]|P101[07]|P2024|P2028|P2034|P2037|ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH)/;
/** PostgreSQL: connection, resource, lock and shutdown classes. SQLite: busy, locked, I/O, full, cannot open. */
const UNAVAILABLE_STATES = /^(08...|53...|55P03|57...|5|6|10|13|14|261|517)$/;
const UNAVAILABLE_KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
/** The pg driver gives these no code. */
const UNAVAILABLE_MESSAGES =
  /Connection terminated|timeout exceeded when trying to connect|Query read timeout|not queryable/;

interface DriverCause {
  readonly kind?: string;
  readonly originalCode?: string;
}

interface DatabaseError extends Error {
  readonly code?: string;
  readonly cause?: DriverCause;
  readonly meta?: { readonly driverAdapterError?: { readonly cause?: DriverCause } };
}

/** The database is down, locked or overloaded: trying again later may succeed. */
export function isUnavailable(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code, message, meta, cause: ownCause } = error as DatabaseError;
  const cause = meta?.driverAdapterError?.cause ?? ownCause;
  return (
    UNAVAILABLE_CODES.test(code ?? "") ||
    UNAVAILABLE_STATES.test(cause?.originalCode ?? "") ||
    UNAVAILABLE_KINDS.test(cause?.kind ?? "") ||
    UNAVAILABLE_MESSAGES.test(message)
  );
}

export function isDuplicate(error: unknown): boolean {
  return error instanceof Error && (error as DatabaseError).code === "P2002";
}
