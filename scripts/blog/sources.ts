/** What the gallery reads from examples/. The rest of that folder is settings, or is written when the blog runs. */
export const EXAMPLE_SOURCES = [
  "examples/blog/app",
  "examples/blog/lib/auth.ts",
  "examples/blog/lib/guards.ts",
  "examples/blog/lib/policies.ts",
  "examples/blog/lib/prisma.ts",
  "examples/blog/next.config.ts",
  "examples/blog/prisma",
  "examples/in-your-app",
  "examples/recipes",
];
