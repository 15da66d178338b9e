/** The address of a page below an organization. An address that is already whole is left as it is. */
export function orgPath(slug: string | undefined, path: string): string {
  if (/^(\/|https?:)/.test(path)) return path;
  return `/o/${encodeURIComponent(slug ?? "")}${path === "" || path.startsWith("?") ? "" : "/"}${path}`;
}

/** A route's path as it is written, with each `[name]` filled in. */
export function fillPath(pattern: string, params: Readonly<Record<string, string>>): string {
  return pattern.replace(/\[(\w+)\]/g, (_, name: string) => encodeURIComponent(params[name] ?? ""));
}
