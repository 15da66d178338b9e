import path from "node:path";

/** @import { App } from "./app.js" */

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
 * @param {App} app
 * @returns {string}
 */
function policiesFile({ schema: { models } }) {
  const nameOf = (/** @type {string} */ model) => `${model.charAt(0).toLowerCase()}${model.slice(1)}Policy`;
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
${models.map((model) => `export const ${nameOf(model)} = authz.policy("${model}", () => []);`).join("\n")}

/** The scoped client reaches only the models that are listed here. */
export const policies = [${models.map(nameOf).join(", ")}] as const;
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

export const { page, action, route } = createGuards({ getCaller, prisma, policies });
`;
}

/**
 * @param {App} app
 * @returns {string}
 */
function clientImport({ lib, client = { file: `${lib}/prisma.ts`, isDefault: false, name: "prisma" } }) {
  const relative = path.posix.relative(lib, client.file).replace(/\.ts$/, "");
  const named = client.name === "prisma" ? "{ prisma }" : `{ ${client.name} as prisma }`;
  return `import ${client.isDefault ? "prisma" : named} from "${relative.startsWith(".") ? "" : "./"}${relative}";`;
}
