/** Collections whose path doesn't say what they hold. */
const SUBJECTS = new Map([
  ["access", "access decisions"],
  ["audit", "the audit log"],
  ["directory", "the directory of people"],
  ["plan", "the plan"],
  ["step-up", "sign-in confirmation"],
  ["tokens", "API tokens"],
]);

/** Such as "Read route rules" for `route-rules:read`. */
export function scopeLabel(scope: string): string {
  if (scope === "leave:write") return "Leave the organization";
  const [collection = "", access] = scope.split(":");
  return `${access === "write" ? "Change" : "Read"} ${SUBJECTS.get(collection) ?? collection.replaceAll("-", " ")}`;
}
