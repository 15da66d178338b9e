import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { defineConfig } from "vitest/config";
import { otherPrisma, useOtherPrisma } from "./test/authz/other-prisma.js";

const ROOT = import.meta.dirname;

const DEPRECATED = /^@\/lib\/((?:auth|endpoints|guard|http|service)(?:\/.*)?|access\/resource|db)$/;

/** These hold no state, so a worker evaluates their modules once. */
const PURE = ["lib/{authz,access}/**/*.test.ts", "lib/features/*/policy.test.ts"];

/** `npm run test:slow` runs these: the long random sequences, and the tests that run other programs. */
const SLOW = [
  "scripts/{conformance/conformance,launch/env-files}.test.ts",
  "test/{escalation,kit}/*.test.ts",
  "test/{authz/recipe,history,lint,relationships,released/kit-pages}.test.ts",
  "test/authz/worlds/*.test.ts",
];

/** Only `npm run test:prisma` runs this, because it generates a client into node_modules. */
const LEFT_OUT = otherPrisma ? [] : ["test/authz/client-js.test.ts"];

/** A file that calls `vi.mock` needs a process of its own, or its mocks would reach the next file. */
const MOCKING = ["lib", "scripts", "test"]
  .flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((file) => path.join(folder, file)),
  )
  .filter(
    (file) => file.endsWith(".test.ts") && /\bvi\.(mock|doMock)\(/.test(readFileSync(path.join(ROOT, file), "utf8")),
  )
  .map((file) => file.replaceAll(path.sep, "/"));

/** Other files share a process and its packages, and test/fresh-modules.ts gives each the project's modules anew. */
const setupFiles = ["test/fresh-modules.ts"];

export default defineConfig({
  plugins: otherPrisma ? [useOtherPrisma] : [],
  // The same as `paths` in tsconfig.json.
  resolve: {
    alias: [
      { find: DEPRECATED, replacement: `${ROOT}/lib/deprecated/lib/$1` },
      { find: "@", replacement: ROOT },
    ],
  },
  test: {
    // By default, one of two cores would stand idle.
    maxWorkers: "100%",
    isolate: false,
    setupFiles: ["test/setup.ts"],
    reporters: ["default", "./test/times/vitest.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // It imports "next/server" with no file ending, which Node alone can't resolve.
    server: { deps: { inline: ["next-auth"] } },
    projects: [
      { extends: true, test: { name: "slow", include: SLOW, exclude: MOCKING, setupFiles } },
      { extends: true, test: { name: "pure", include: PURE, exclude: MOCKING } },
      { extends: true, test: { name: "mocking", include: MOCKING, isolate: true } },
      {
        extends: true,
        test: {
          name: "other",
          include: ["{lib,scripts,test}/**/*.test.ts"],
          exclude: [...PURE, ...SLOW, ...MOCKING, ...LEFT_OUT],
          setupFiles,
        },
      },
    ],
  },
});
