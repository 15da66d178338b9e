import { makeVariant } from "@/scripts/variant";
import { expect, expectStatuses, test } from "../support";
import { keyward } from "../support/server";

const build = (name, files) => keyward(["build"], {}, makeVariant(name, files)).ended;

test("the build fails on each way in that has no rule, and names its file and export @slow @any-database", async () => {
  const { status, output } = await build("unguarded", {
    "app/(site)/debug/page.tsx": "export default function Debug() { return null; }",
    "app/api/health/route.ts": `import { site } from "@/lib/features/site";
      import { route } from "@/lib/guards";
      export const GET = route(site.health, () => new Response());
      export function DELETE() { return new Response(); }`,
    "app/api/mirror/route.ts": 'export { GET } from "../health/route";',
    "app/(site)/debug/actions.ts": '"use server";\nexport async function wipe() {}\nexport * from "./more";',
    "components/shortcut.tsx":
      'export function Shortcut() { async function promote() { "use server"; } return promote; }',
    // Guarded, but by a looser endpoint than the one registered for its address.
    "app/o/[org]/admin/roles/page.tsx": `import { site } from "@/lib/features/site";
      import { page } from "@/lib/guards";
      export default page(site.home, () => null);`,
  });
  expect(status).toBe(1);
  for (const fault of [
    'app/(site)/debug/page.tsx: export "default" has no rule',
    'app/api/health/route.ts: export "DELETE" has no rule',
    'app/api/mirror/route.ts: export "GET" has no rule',
    'app/(site)/debug/actions.ts: export "wipe" has no rule',
    'app/(site)/debug/actions.ts: export "*" has no rule',
    'components/shortcut.tsx: inline server action "promote" has no rule',
    'app/o/[org]/admin/roles/page.tsx: export "default" must use the endpoint of GET roles',
  ]) {
    expect(output).toContain(fault);
  }
  expect(output).not.toContain('app/api/health/route.ts: export "GET"');
});

test("what is registered is served, and what is not is closed to everyone", async ({ as }) => {
  await expectStatuses(as, "/o/acme/admin/roles", { admin: 200, member: 403 });
  await expectStatuses(as, "/o/acme/debug", { root: 404, nobody: 307 });
});
