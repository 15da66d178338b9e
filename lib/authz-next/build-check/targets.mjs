import { CLIENT, EVERYTHING, SESSION } from "./uses.mjs";

/**
 * Something to look for among what a file uses.
 *
 * @typedef {object} Target
 * @property {string | undefined} mark The mark, of those in uses.mjs, that stands for it.
 * @property {readonly string[]} guards The properties of the result of `createGuards` that give it.
 * @property {(name: string, module: string) => boolean} isInPackage A built package hides its source, so go by names.
 * @property {boolean} isUnscoped Whether it is a way around the policies, as `createSystem` gives.
 * @property {boolean} readsCommonJs Whether to count all of a CommonJS module, whose exports can't be told apart.
 */

/**
 * A Prisma client that skips the policies.
 *
 * @type {Target}
 */
export const UNSCOPED_CLIENT = {
  mark: CLIENT,
  guards: ["asSystem"],
  isInPackage: (name) => name === "prisma" || name === "asSystem",
  isUnscoped: true,
  readsCommonJs: false,
};

/**
 * That, or any other way to a database that has no scope.
 *
 * @type {Target}
 */
export const DATABASE = {
  ...UNSCOPED_CLIENT,
  isInPackage: (name, module) => UNSCOPED_CLIENT.isInPackage(name, module) || isDatabaseImport(name, module),
  readsCommonJs: true,
};

/**
 * Whatever depends on who is asking.
 *
 * @type {Target}
 */
export const CALLER = {
  mark: SESSION,
  guards: ["getContext", "page", "route", "action", "metadata"],
  isInPackage: (name, module) => name === "getContext" && /auth|guard/.test(module),
  isUnscoped: false,
  readsCommonJs: true,
};

/**
 * Only `getContext`.
 *
 * @type {Target}
 */
export const CONTEXT = { ...CALLER, mark: undefined, guards: ["getContext"] };

const DATABASE_PACKAGES = `
  pg pg-promise postgres slonik mysql mysql2 mariadb mssql tedious oracledb sqlite sqlite3 better-sqlite3 libsql
  node:sqlite bun:sqlite drizzle-orm kysely knex sequelize typeorm objection mongoose mongodb redis ioredis firebase-admin
  @libsql/client @neondatabase/serverless @planetscale/database @vercel/postgres @vercel/kv @upstash/redis
  @electric-sql/pglite @mikro-orm/core @supabase/supabase-js @supabase/ssr @aws-sdk/client-dynamodb @aws-sdk/lib-dynamodb
`
  .trim()
  .split(/\s+/);

const SAYS_DATABASE = /(^|[@/._-])(db|database|prisma)($|[/._-])/;

/**
 * @param {string} name
 * @param {string} module
 */
function isDatabaseImport(name, module) {
  const [packageName = ""] = /^(@[^/]+\/)?[^/]+/.exec(module) ?? [];
  if (DATABASE_PACKAGES.includes(packageName) || name === "PrismaClient") return true;
  if (name === "db") return SAYS_DATABASE.test(module);
  // Not the whole path here, which would count an icon such as "lucide-react/icons/database".
  return (name === "default" || name === EVERYTHING) && SAYS_DATABASE.test(packageName);
}
