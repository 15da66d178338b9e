import type { Explanation } from "./explain";

export interface FieldError {
  readonly field: string;
  readonly message: string;
}

export interface ProblemDetails {
  readonly rule?: string;
  readonly fields?: readonly string[];
  readonly errors?: readonly FieldError[];
  readonly explanation?: Explanation;
  /** The part of a write's `data` that was refused, such as `comments.create[1]`. */
  readonly path?: string;
  /** The methods that an address takes, for a 405. */
  readonly allow?: readonly string[];
  readonly retryAfterSeconds?: number;
  /** The record's present version, when the request was made against an older one. */
  readonly version?: number;
}

/** A request that will not be served: its HTTP status, and a message that is safe to show. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly details: ProblemDetails = {},
  ) {
    super(message);
  }
}

export function unauthenticated(): Problem {
  return new Problem(401, "Sign in, or send a valid token, to continue.");
}

/** Takes no detail, so that a hidden thing and a missing one cannot be told apart. */
export function missing(): Problem {
  return new Problem(404, "There is nothing here, or you do not have access to it.");
}

/** A 403 that names the rule, or a 409 if only the record's state stands in the way. */
export function refused(explanation: Explanation, fields?: readonly string[]): Problem {
  const verb = explanation.action === "view" ? "view" : "change";
  const message = fields ? `${explanation.reason} You may not ${verb} ${fields.join(", ")}.` : explanation.reason;
  return new Problem(explanation.conflict ? 409 : 403, message, { rule: explanation.rule, fields, explanation });
}

export function invalid(field: string, message: string): Problem {
  return invalidFields([{ field, message }]);
}

export function invalidFields(errors: readonly FieldError[]): Problem {
  const summary = errors.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join(" ");
  return new Problem(400, summary, { errors, fields: [...new Set(errors.map(({ field }) => field))].filter(Boolean) });
}
