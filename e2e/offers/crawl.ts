import { parse } from "node-html-parser";
import { withPermission } from "@/lib/access/permissions";
import { snapshot } from "@/test/database";
import { endpointOf, entryPointsInSource } from "../access-matrix/requests";
import { INPUTS } from "../access-matrix/samples";
import { client, replay } from "../support";
import { SERVER_ACTIONS } from "../support/actions";
import { choicesOf, valuesOf } from "./forms";

// Uses everything that the pages offer someone, and reports whatever is refused.

const ACTIONS = new Map(SERVER_ACTIONS.map(({ id, name }) => [id, name]));

/** These are many, and alike for everyone who can list them, so two of each are opened. */
const ALIKE = /^\/patterns\/|\/statements\//;

/** The share dialog's forms, which every folder and document has, so twelve of each are sent. */
const ON_EVERY_ITEM = /^share|Share$|Link$/;

/**
 * Opens `starts` and every page that they lead to. It presses every button, and tries each option on up to three
 * of the records that offer it. Each write is undone before the next. `within` keeps it to some addresses.
 */
export async function crawl(base, cookie, starts, within = /./) {
  const entryPoints = entryPointsInSource("action");
  const restore = await snapshot("crawl");
  const browser = () => client(base, { cookie });
  const tried = { links: 0, buttons: 0, options: 0 };
  const refusals = [];

  const queue = new Map(starts.filter((address) => within.test(address)).map((address) => [address, null]));
  const counts = new Map();
  function isAmongFirst(most, ...thing) {
    const key = JSON.stringify(thing);
    return counts.set(key, (counts.get(key) ?? 0) + 1).get(key) <= most;
  }

  function follow(href, from) {
    if (href.startsWith("#")) return;
    const { origin, pathname, search } = new URL(href, base + from);
    const kind = ALIKE.exec(pathname)?.[0];
    if (origin !== base || !within.test(pathname) || queue.get(pathname + search)) return;
    if (kind && !isAmongFirst(2, kind)) return;
    queue.set(pathname + search, from);
  }

  async function attempt(what, counter, request) {
    const { status, message, body } = await request();
    tried[counter] += 1;
    if (status >= 400 || status === 0) refusals.push(`${what}: ${status} ${message ?? body?.detail ?? ""}`);
    else await restore();
  }

  async function useAction(form, address) {
    const { id } = JSON.parse(form.querySelector("[name^=$ACTION_][name$=:0]").getAttribute("value"));
    const name = ACTIONS.get(id);
    if (ON_EVERY_ITEM.test(name) && !isAmongFirst(12, name)) return;
    const { _form, ...shown } = valuesOf(form);
    const { params, version, kinds } = JSON.parse(_form[0]);
    const filled = { ...shown };
    const valid = INPUTS[name] ?? INPUTS[(await endpointOf(entryPoints.get(name))).route] ?? {};
    for (const field of Object.keys(valid).filter((one) => one in kinds && !shown[one]?.join(""))) {
      filled[field] = choicesOf(form).find((choice) => choice.field === field)?.values[0] ?? valid[field];
    }
    // A menu that starts at its prompt needs a choice, whatever the route's usual input is.
    for (const { field, values, boxes } of choicesOf(form)) {
      if (!boxes && !values.includes([filled[field]].flat()[0])) filled[field] = values[0];
    }
    const send = (changes) => () =>
      replay(browser(), name, {
        params,
        version,
        kinds: { ...kinds, ...(kinds.image && { image: "text" }) },
        // A warning that can be confirmed is no refusal.
        values: { ...filled, ...changes, _confirmed: "on" },
      });

    await attempt(`${name} at ${address}`, "buttons", send({}));
    for (const { field, values, boxes } of choicesOf(form)) {
      // A save with every box ticked shows at once that none of them is certain to be refused.
      const picks = boxes ? [[...new Set([...values, ...(shown[field] ?? [])])]] : values;
      for (const pick of picks.filter((one) => isAmongFirst(picks.length < 10 ? 3 : 1, name, field, one))) {
        await attempt(`${field}=${pick} in ${name} at ${address}`, "options", send({ [field]: pick }));
      }
    }
  }

  async function useForm(form, address) {
    if (form.querySelector("[name=_form]")) {
      if (form.querySelector("button:not([disabled])")) await useAction(form, address);
    } else if (form.getAttribute("method") === "post") {
      const action = form.getAttribute("action");
      const [email] = form.querySelectorAll("button[name=email]").map((one) => one.getAttribute("value"));
      if (isAmongFirst(1, action))
        await attempt(`${action} at ${address}`, "buttons", () => browser().form(action, { email }));
    } else if (!address.includes("?")) {
      for (const { field, values } of choicesOf(form)) {
        for (const value of values.slice(0, 10)) follow(`?${new URLSearchParams({ [field]: value })}`, address);
      }
    }
  }

  /** The matrix saves by script, so its boxes are tried through the API. */
  async function useMatrix(page, address) {
    const api = `/api/orgs/${address.split("/")[2]}/roles`;
    const roles = (await browser().all(`${api}?limit=100`)).toReversed();
    for (const row of page.querySelectorAll("tbody tr").filter((one) => one.querySelector("input"))) {
      const permission = row.querySelector("code").text;
      for (const [at, box] of row.querySelectorAll("input").entries()) {
        if (box.hasAttribute("disabled")) continue;
        const permissions = withPermission(roles[at].permissions, permission, !box.hasAttribute("checked"));
        await attempt(box.getAttribute("aria-label"), "options", () =>
          browser().patch(`${api}/${roles[at].id}`, { permissions }),
        );
      }
    }
  }

  const statuses = new Map();
  for (const address of queue.keys()) {
    const { status, text, headers } = await browser().get(address);
    statuses.set(address, status);
    if (status >= 500) refusals.push(`${address}: ${status}`);
    if (!headers.get("content-type")?.includes("html")) continue;
    const page = parse(text);
    for (const anchor of page.querySelectorAll("a[href]")) follow(anchor.getAttribute("href"), address);
    for (const form of page.querySelectorAll("form")) await useForm(form, address);
    if (status === 200 && address.endsWith("/admin/roles")) await useMatrix(page, address);
  }
  for (const [address, from] of [...queue].filter(([, from]) => from !== null)) {
    tried.links += 1;
    if (statuses.get(address) !== 200) refusals.push(`the link to ${address} at ${from}: ${statuses.get(address)}`);
  }
  return { refusals, tried };
}
