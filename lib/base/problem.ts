import { Problem } from "@/lib/authz";

export { type FieldError, Problem, invalid, invalidFields, missing, refused, unauthenticated } from "@/lib/authz";

export function conflict(message: string): Problem {
  return new Problem(409, message);
}

export function tooMany(message: string, retryAfterSeconds: number): Problem {
  return new Problem(429, message, { retryAfterSeconds });
}
