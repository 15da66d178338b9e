import { endpointOf as declaredEndpointOf, patternOf, scanKeyward } from "@/scripts/coverage/check";
import { PERSONAS, replay } from "../support";
import { INPUTS } from "./samples";

/** Every page, route method and server action in the source, named as in the tables. */
export function entryPointsInSource(kind) {
  const entryPoints = scanKeyward().guarded.filter((entryPoint) => entryPoint.kind === kind);
  const nameOf = (entryPoint) =>
    ({ page: patternOf(entryPoint), route: `${entryPoint.name} ${patternOf(entryPoint)}`, action: entryPoint.name })[
      kind
    ];
  return new Map(entryPoints.map((entryPoint) => [nameOf(entryPoint), entryPoint]));
}

const PARAMETER = /([^/ ]*)\/\[(?:\.\.\.)?(\w+)(?:=([^\]]+))?\]/g;

/** Folders and documents each have shares of their own. */
const sampleFor = (samples, parent, pattern) =>
  samples[parent === "shares" ? /\w+\/\[id\]\/shares/.exec(pattern)[0] : parent];

export function fill(pattern, samples) {
  return pattern.replace(
    PARAMETER,
    (_, parent, name, fixed) =>
      `${parent}/${fixed ?? (name === "unknown" ? "nothing" : sampleFor(samples, parent, pattern))}`,
  );
}

/** The sign-in form's module imports next-auth, which only Next.js can load. */
const SIGN_IN = { route: "POST /sign-in", writes: true };

export const endpointOf = async (entryPoint) =>
  entryPoint.name === "signIn" ? SIGN_IN : declaredEndpointOf(entryPoint);

async function openPage(api, { row, samples }) {
  const { status, headers } = await api.get(fill(row.name, samples));
  return status === 307 && headers.get("location").includes("/sign-in?callbackUrl") ? 401 : status;
}

async function callRoute(api, { row, entryPoint, samples }) {
  const [method, pattern] = row.name.split(" ");
  const input = INPUTS[(await endpointOf(entryPoint)).route] ?? {};
  const path = fill(pattern, samples);
  if (method === "GET") {
    // A stream never ends, so only its head is read.
    const response = await api.open(method, `${path}?${new URLSearchParams(input)}`);
    await response.body?.cancel();
    return response.status;
  }
  const reply = pattern.includes("[org]")
    ? api[method.toLowerCase()](path, method === "DELETE" ? undefined : input)
    : api.form(path, { email: PERSONAS.viewer.email });
  return (await reply).status;
}

/** What a form would send to an action, as options for `replay`: valid values, and the sample for each parameter. */
export function validSubmission(name, route, samples) {
  const values = INPUTS[name] ?? INPUTS[route] ?? {};
  const kindOf = (value) =>
    Array.isArray(value) ? "list" : typeof value === "number" ? (value < 0 ? "amount" : "number") : "text";
  const kinds = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, kindOf(value)]));
  const named = [...route.matchAll(PARAMETER)].map(([, parent, name]) => [
    name,
    sampleFor(samples, route.endsWith("/register") ? "newcomer" : parent, route),
  ]);
  return { params: { org: "acme", ...Object.fromEntries(named) }, kinds, values };
}

async function postAction(api, { row, entryPoint, samples }) {
  const { route } = await endpointOf(entryPoint);
  return (await replay(api, row.name, validSubmission(row.name, route, samples))).status;
}

/** How each kind of entry point is tried. Each gives the status, with a redirect to sign-in as 401. */
export const REQUESTS = { page: openPage, route: callRoute, action: postAction };
