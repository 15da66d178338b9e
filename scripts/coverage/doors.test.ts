import { expect, test } from "vitest";
import { scanFile } from "./doors";

const GUARDS = 'import { action, page, route } from "@/lib/http";\nimport { posts } from "@/lib/features/posts";\n';

test.each([
  ["app/x/page.tsx", "export default page(posts.list, () => null);", "default"],
  ["app/x/route.ts", "export const GET = route(posts.list);\nexport type Reply = string;", "GET"],
  ["app/x/actions.ts", '"use server";\nexport const save = action(posts.list, () => ({}));', "save"],
])("%s is guarded by: %s", (file, code, name) => {
  const gate = { module: "@/lib/features/posts", path: ["posts", "list"] };
  expect(scanFile(file, GUARDS + code)).toMatchObject({ doors: [{ name, gate }], faults: [] });
});

test.each([
  ["app/x/page.tsx", "export default async function Page() {}", '"default" has no rule'],
  ["app/x/page.jsx", 'export { default } from "../y/page";', '"default" has no rule'],
  [
    "app/x/page.tsx",
    "export default page(posts.list, f);\nexport function generateMetadata() {}",
    '"generateMetadata"',
  ],
  ["app/x/page.tsx", "export default route(posts.list);", '"default" has no rule'],
  ["app/x/page.tsx", "", "exports no guarded page"],
  ["app/x/route.ts", "export let GET = route(posts.list);", '"GET" has no rule'],
  ["app/x/route.ts", "export const { GET, POST } = handlers;", "has no rule"],
  ["app/x/route.ts", "const f = () => 1;\nexport { f as POST };", '"POST" has no rule'],
  ["app/x/route.ts", "export const GET = flag ? route(posts.list) : open;", '"GET" has no rule'],
  ["app/x/route.js", "export const GET = route(posts.list);\nmodule.exports.POST = f;", "CommonJS"],
  ["lib/x.ts", "'use server';\nexport const save = async () => {};", '"save" has no rule'],
  ["app/x/form.tsx", 'const a = <form action={async () => { "use server"; }} />;', "inline server action"],
  ["app/x/loading.tsx", "export default function Loading() {}", "streams a 200"],
  ["app/sitemap.ts", "export default function sitemap() {}", "cannot be guarded"],
  ["pages/api/x.ts", "export default function handler() {}", "cannot be guarded"],
])("%s is refused for: %s", (file, code, fault) => {
  expect(scanFile(file, GUARDS + code).faults).toEqual([expect.stringContaining(fault)]);
});

test("a guard of the same name from elsewhere does not count", () => {
  const code = 'import { route } from "./mine";\nexport const GET = route(anything);';
  expect(scanFile("app/x/route.ts", code).faults).toEqual([expect.stringContaining('"GET" has no rule')]);
});
