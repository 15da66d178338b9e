import { isSetting, uncachedValueFor } from "./segment-config.mjs";
import { CALLER, DATABASE } from "./targets.mjs";

/** @import ts from "typescript" */
/** @import { Guard, GuardCall } from "./guard-calls.mjs" */
/** @import { Project } from "./scan-file.mjs" */
/** @import { Target } from "./targets.mjs" */
/** @import { Start } from "./unscoped-client.mjs" */

/** @typedef {GuardCall & { name: string, value: ts.Expression | undefined }} Exported */

/**
 * @typedef {object} ServedFile
 * @property {string} file
 * @property {"page" | "route" | "loading" | "default" | "public" | undefined} role
 * @property {"use server" | "use client" | undefined} directive
 * @property {boolean} isPerCaller Whether any export is made with a guard that reads the caller.
 * @property {Project} project
 */

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];
const METADATA = ["generateMetadata", "generateViewport"];

/** Functions that Next.js calls while it builds, when there is no caller. */
const BUILD_TIME = ["generateStaticParams", "unstable_generateParamMatching"];

const TRUSTED = "list the file that reads only public data under `trusted`";

/**
 * What is wrong with one export of a file that Next.js serves, and what to do about it.
 *
 * @param {Exported} exported
 * @param {ServedFile} served
 * @returns {string | undefined}
 */
export function problemWith(exported, served) {
  const { name, guards } = exported;
  const { role, directive } = served;
  if (directive === "use server") return problemWithAction(exported, served);
  if ((role === "page" || role === "route") && guards.includes(role)) return undefined;

  const accepted = guardsFor(name, role);
  if (accepted.some((guard) => guard !== "forVisitors" && guards.includes(guard))) return undefined;
  if (accepted.includes("forVisitors") && guards.includes("forVisitors")) return problemForVisitors(exported, served);

  const uncached = served.isPerCaller && role !== "public" ? uncachedValueFor(name, exported.value) : undefined;
  if (uncached !== undefined) {
    const visitors = `if everyone may see the same reply, make all of this file's handlers with ${call("forVisitors", served)}`;
    return `asks for caching, but a guarded reply is never cached; remove it, make it ${uncached}, or, ${visitors}`;
  }
  if ((role !== "page" && role !== "route") || BUILD_TIME.includes(name)) return problemWithoutGuard(exported, served);
  return isSetting(name) ? undefined : `has no rule; ${adviceFor(exported, served)}`;
}

/**
 * The guards that may make an export, the usual one first.
 *
 * @param {string} name
 * @param {ServedFile["role"]} role
 * @returns {Guard[]}
 */
function guardsFor(name, role) {
  if (name === "generateStaticParams") return ["forVisitors"];
  if (role === "public")
    return ["default", "generateSitemaps", "generateImageMetadata"].includes(name) ? ["forVisitors"] : [];
  if (role === "route" && METHODS.includes(name))
    return ["GET", "HEAD"].includes(name) ? ["route", "forVisitors"] : ["route"];
  if (role !== "page" && role !== "default") return [];
  if (name === "default") return ["page", "forVisitors"];
  return METADATA.includes(name) ? ["metadata", "forVisitors"] : [];
}

/**
 * @param {Exported} exported
 * @param {ServedFile} served
 */
function problemWithAction({ name, guards }, served) {
  const { role } = served;
  if (guards.includes("action") && (role === undefined || role === "page" || role === "route")) return undefined;
  if (role !== undefined)
    return 'has no rule; remove "use server", which makes each export of this file a server action';
  return `has no rule; ${name === "*" ? "export each action by name, and " : ""}${makeItWith(["action"], served)}`;
}

/**
 * @param {Exported} exported
 * @param {ServedFile} served
 */
function problemForVisitors({ args }, served) {
  const way = wayTo(DATABASE, args, served);
  if (way === undefined) return undefined;
  return `is served to everyone, and reaches a database without a scope (${way}); use the \`db\` that it is given, or ${TRUSTED}`;
}

/**
 * For an export that needs no guard, as long as it reads nothing that a guard would protect.
 *
 * @param {Exported} exported
 * @param {ServedFile} served
 */
function problemWithoutGuard({ name, guards }, served) {
  const accepted = guardsFor(name, served.role);
  const advice = accepted.length > 0 ? makeItWith(accepted, served) : undefined;
  const read = served.role === "loading" ? "read with getContext() or asVisitor()" : "read with asVisitor()";

  const database = wayTo(DATABASE, name, served);
  if (database !== undefined) {
    return `has no rule, and reaches a database without a scope (${database}); ${advice ?? read}, or ${TRUSTED}`;
  }
  if (served.role !== "public") return undefined;
  const caller = guards.some((guard) => guard !== "forVisitors") ? served.file : wayTo(CALLER, name, served);
  return (
    caller && `depends on the caller (${caller}), but Next.js sends it with a public Cache-Control; ${advice ?? read}`
  );
}

/**
 * @param {Exported} exported
 * @param {ServedFile} served
 */
function adviceFor({ name, guards }, served) {
  const usual = served.role === "route" ? "route" : "page";
  const accepted = guardsFor(name, served.role);
  if (name === "*") return `export each name on its own, and ${makeItWith([usual], served)}`;
  if (accepted.length === 0)
    return `Next.js has no use for it in a ${usual} file, so move it to another file or don't export it`;
  if (served.directive === "use client") {
    const page = `${call("page", served)} from ${served.project.guardsFile}`;
    return `a client component can't be guarded, so move it to its own file, and render it from a page made with ${page}`;
  }
  if (guards.includes("forVisitors"))
    return `${call("forVisitors", served)} serves only GET and HEAD, so ${makeItWith(accepted, served)}`;
  return makeItWith(METADATA.includes(name) ? accepted : [usual], served);
}

/**
 * @param {readonly Guard[]} guards
 * @param {ServedFile} served
 */
function makeItWith(guards, served) {
  return `make it with ${guards.map((guard) => call(guard, served)).join(" or ")} from ${served.project.guardsFile}`;
}

/**
 * @param {Guard} guard
 * @param {ServedFile} served
 */
function call(guard, { project }) {
  return `${project.names?.[guard]?.[0] ?? guard}()`;
}

/**
 * @param {Target} target
 * @param {Start} start
 * @param {ServedFile} served
 */
function wayTo(target, start, { file, project }) {
  return project.pathTo ? project.pathTo(target, file, start)?.join(" > ") : "its imports cannot be followed";
}
