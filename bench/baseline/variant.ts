import { readFileSync } from "node:fs";
import { inRoot } from "@/scripts/paths";
import { makeVariant } from "@/scripts/variant";

const textOf = (file: string): string => readFileSync(inRoot(file), "utf8");

const routeTo = (file: string, name: string): string => `export { ${name} as GET } from "@/bench/baseline/${file}";\n`;

/** The matcher leaves /baseline/unguarded out, so that it pays for no proxy at all. */
const PROXY = `import { usualProxy } from "./bench/baseline/usual";

export const config = { matcher: "/((?!_next/|baseline/unguarded).*)" };

export function proxy(request, event) {
  const { pathname } = request.nextUrl;
  if (pathname === "/baseline/empty-proxy") return NextResponse.next();
  return pathname === "/baseline/usual" ? usualProxy(request, event) : keyward(request);
}
`;

function ownProxy(): string {
  return textOf("proxy.ts")
    .replace("export const config", "const ownConfig")
    .replace("export async function proxy(", "async function keyward(");
}

/** A copy of the project that also has the baseline routes. The guard check would refuse them, so it skips them. */
export function baselineVariant(): string {
  return makeVariant("baseline", {
    "bench/baseline/list.ts": textOf("bench/baseline/list.ts"),
    "bench/baseline/usual.ts": textOf("bench/baseline/usual.ts"),
    "app/baseline/unguarded/route.ts": routeTo("list", "unguardedList"),
    "app/baseline/empty-proxy/route.ts": routeTo("list", "unguardedList"),
    "app/baseline/usual/route.ts": routeTo("usual", "usualList"),
    // Keyward's own proxy stays in the file, because the gallery quotes it.
    "proxy.ts": `${ownProxy()}\n${PROXY}`,
    "lib/requests/guard-check.js": textOf("lib/requests/guard-check.js").replace('"bench ', '"app/baseline bench '),
  });
}
