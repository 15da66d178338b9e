import type { PersonaName } from "@/lib/demo/personas";
import { type Request, cookieOf, send, sender } from "./app/requests";
import { type Server, withServer } from "./app/servers";
import { measure, ratio } from "./measure";
import { type Table, figure, timings } from "./table";

const AT_ONCE = 8;
const MAX_KB = 35;

/** From the shortest menu to the longest. */
const READERS: readonly PersonaName[] = ["member", "editor", "owner"];

/** The demo's posts list as a page: how large it is, and its rate against the API route with the same rows. */
export function run(): Promise<Table[]> {
  return withServer({}, async (server) => [await sizes(server), await rates(server)]);
}

async function requestsOf(server: Server, persona: PersonaName): Promise<{ page: Request; route: Request }> {
  const cookie = await cookieOf(server, persona);
  return { page: { server, cookie, path: "/o/acme/posts" }, route: { server, cookie, path: "posts" } };
}

async function sizes(server: Server): Promise<Table> {
  const kilobytes = async (request: Request): Promise<number> => Buffer.byteLength(await send(request)) / 1000;
  const found = [];
  for (const persona of READERS) {
    const { page, route } = await requestsOf(server, persona);
    found.push({ persona, html: await kilobytes(page), json: await kilobytes(route) });
  }
  const largest = Math.max(...found.map(({ html }) => html));
  return {
    title: "The demo's posts list, uncompressed",
    header: ["as", "page", "API route"],
    rows: found.map(({ persona, html, json }) => [persona, `${figure(html)} KB`, `${figure(json)} KB`]),
    targets: [{ text: `at most ${MAX_KB} KB: ${figure(largest)} KB at most`, met: largest <= MAX_KB }],
  };
}

async function rates(server: Server): Promise<Table> {
  const { page, route } = await requestsOf(server, "member");
  const contenders = [sender("API route", route, AT_ONCE), sender("page", page, AT_ONCE)];
  const measured = await measure(contenders, { sliceMs: 500, step: AT_ONCE });
  const [ofRoute, ofPage] = measured;
  if (ofRoute === undefined || ofPage === undefined) throw new RangeError("Both must be measured.");
  const rate = figure(ratio(ofRoute, ofPage));
  return timings(`The same list, ${AT_ONCE} at once: the page is served at ${rate} of its route's rate`, measured);
}
