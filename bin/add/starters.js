import { existsSync } from "node:fs";
import path from "node:path";
import { textOf } from "./app.js";

/** @import { App } from "./app.js" */

/** What the starter guards.ts throws while it has no Prisma client. */
export const NO_CLIENT = "Import your Prisma client as `prisma`";

const GENERATED_SCHEMA = "generated/authz/schema";

/**
 * The two files that the app goes on to edit. As written they allow nothing, and they need no import alias.
 *
 * @param {App} app
 * @returns {Map<string, string>}
 */
export function starterFiles(app) {
  return new Map([
    [`${app.lib}/policies.ts`, policiesFile(app)],
    [`${app.lib}/guards.ts`, guardsFile(app)],
  ]);
}

/**
 * A stand-in for the file that the kit's generator writes, so that the app type-checks before the generator has run.
 *
 * @param {App} app
 * @returns {Map<string, string>} Empty if the file exists, or if the app's own policies.ts imports it from elsewhere.
 */
export function placeholderFiles({ root, lib, schema }) {
  const name = `${lib}/${GENERATED_SCHEMA}.ts`;
  const policies = path.join(root, lib, "policies.ts");
  const isImported = !existsSync(policies) || textOf(policies).includes(`./${GENERATED_SCHEMA}`);
  if (!isImported || existsSync(path.join(root, name))) return new Map();
  const message = `${name} is a placeholder. Add \`generator authz\` to ${schema.file}, and run \`npx prisma generate\`.`;
  const text = `// Written by \`keyward add\`. \`prisma generate\` replaces it.
type Model = ${schema.models.map((model) => `"${model}"`).join(" | ")};
type Nothing = Record<never, never>;
type Facts = { key: []; uniques: Nothing; columns: Nothing; relations: Nothing };

function notGenerated(): never {
  throw new Error(${JSON.stringify(message)});
}

export const schema: { readonly models: Record<Model, Facts> } = notGenerated();
`;
  return new Map([[name, text]]);
}

/**
 * @param {string} model
 * @returns {string}
 */
export function policyNameOf(model) {
  return `${model.charAt(0).toLowerCase()}${model.slice(1)}Policy`;
}

/**
 * @param {App} app
 * @returns {string}
 */
function policiesFile({ schema: { models } }) {
  return `import { attribute, createAuthz } from "./authz";
import { schema } from "./generated/authz/schema";

/** What the rules know about whoever is signed in. \`getCaller\` in guards.ts supplies it. */
export interface Caller {
  readonly id: string;
}

const authz = createAuthz<Caller | null>().withSchema(schema);

export const me = { id: attribute("you", (caller: Caller | null) => caller?.id) };

// Deny by default: a policy with no rules allows nothing. Import \`allow\` from "./authz" and add some, such as:
//
//   authz.policy("Post", (post) => [
//     allow("view", "published", post.published.is(true)),
//     allow(["view", "create", "update", "delete"], "author", post.authorId.is(me.id)),
//   ]);
${models.map((model) => `export const ${policyNameOf(model)} = authz.policy("${model}", () => []);`).join("\n")}

/** The scoped client reaches only the models that are listed here. */
export const policies = [${models.map(policyNameOf).join(", ")}] as const;
`;
}

/**
 * @param {App} app
 * @returns {string}
 */
function guardsFile(app) {
  return `import { createGuards } from "./authz-next";
import { type Caller, policies } from "./policies";
${clientImport(app)}

/**
 * Says who is asking. Until you connect your sign-in library here, everyone is signed out. With next-auth:
 *
 *     const id = (await auth())?.user?.id;
 *     return id ? prisma.user.findUnique({ where: { id }, select: { id: true } }) : null;
 *
 * Read roles from the database too, never from the cookie, so that a change takes effect at once.
 */
async function getCaller(): Promise<Caller | null> {
  return null;
}

export const { page, action, route, metadata, getContext, asSystem } = createGuards({ getCaller, prisma, policies });
`;
}

/**
 * @param {App} app
 * @returns {string}
 */
function clientImport({ lib, client }) {
  if (client === undefined) {
    return `
// Replace this function with an import of your Prisma client.
function prisma(): object {
  throw new Error("${NO_CLIENT} in ${lib}/guards.ts.");
}`;
  }
  const relative = path.posix.relative(lib, client.file).replace(/\.ts$/, "");
  const named = client.name === "prisma" ? "{ prisma }" : `{ ${client.name} as prisma }`;
  return `import ${client.isDefault ? "prisma" : named} from "${relative.startsWith(".") ? "" : "./"}${relative}";`;
}
