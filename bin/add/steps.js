import path from "node:path";
import { NEWEST_PRISMA_MAJOR, PRISMA_PACKAGES } from "./prisma-version.js";

/** @import { App } from "./app.js" */

/**
 * What is left to do by hand. A step that the app has already taken is left out.
 *
 * @param {App} app
 * @returns {string[]}
 */
export function remainingSteps({ lib, packages, prismaVersion, schema, client, nextConfig }) {
  // Prisma's two packages must have the same version, and the latest may not be one that the kit supports.
  const version = prismaVersion?.replace(/^\^(\d+).*/, "$1") ?? String(NEWEST_PRISMA_MAJOR);
  const missing = [...PRISMA_PACKAGES, "typescript"]
    .filter((name) => !packages.includes(name))
    .map((name) => (PRISMA_PACKAGES.includes(name) ? `${name}@${version}` : name));
  const output = path.posix.relative(path.posix.dirname(schema.file), `${lib}/generated/authz`);
  const steps = [
    missing.length > 0 && `Run: npm install ${missing.join(" ")}`,

    !schema.text.includes("authz-prisma/generator.mjs") &&
      `Add this to ${schema.file}, and ${lib}/generated to .gitignore:

  generator authz {
    provider = "node ${lib}/authz-prisma/generator.mjs"
    output   = "${output}"
  }`,

    "Run: npx prisma generate",

    client === undefined &&
      `Export your Prisma client as \`prisma\` from ${lib}/prisma.ts, or correct that import in ${lib}/guards.ts.`,

    !nextConfig.text.includes("withGuardCheck") &&
      `Wrap the config in ${nextConfig.file}, so that \`next build\` fails on an unguarded page, action or route handler:

  import { withGuardCheck } from "./${lib}/authz-next/build-check/index.mjs";

  export default withGuardCheck(nextConfig, { strict: true, unguarded: [] });

List the files that are public on purpose, such as next-auth's route, under \`unguarded\`.`,

    /^[^/\n]*\bcacheComponents:\s*true/m.test(nextConfig.text) &&
      `Remove cacheComponents and partialPrefetching from ${nextConfig.file}. With them, Next.js starts
to send a page before its guard has chosen the status.`,

    `Connect your sign-in library in ${lib}/guards.ts, and write your rules in ${lib}/policies.ts.
Until you do, everyone is signed out and nothing is allowed.`,

    `Make each page, server action and route handler with page(), action() or route() from ${lib}/guards.ts:

  export default page(signedIn, async ({ db }) => …);

\`signedIn\` and \`anyone\` come from ${lib}/authz-next. Keyward's docs/quick-start.md has an example of each guard.`,
  ];
  return steps.filter((step) => step !== false);
}
