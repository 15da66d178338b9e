import { postId, roomId } from "@/lib/demo/writing";
import { content, fill, members } from "./app/fill";
import { type Usage, WITH_PROBE, megabytes, staysSmall, usageOf } from "./app/memory-use";
import { type Request, cookieOf, repeat, send } from "./app/requests";
import { type Server, withServer } from "./app/servers";
import type { Table } from "./table";

const [STAGES, REQUESTS_PER_STAGE, AT_ONCE] = [10, 5000, 8];

/** What one server holds on to over 50,000 reads, writes, pages, refusals, sign-ins and streams. */
export function run(): Promise<Table[]> {
  return withServer({ env: WITH_PROBE }, async (server) => {
    await fill(server, [...members(2000), ...content(2000)]);
    const mix = await mixedWork(server);
    const usages = [await usageOf(server)];
    while (usages.length <= STAGES) {
      // A stride that shares no factor with the length visits all of the mix, and shuffles it.
      await repeat(REQUESTS_PER_STAGE, AT_ONCE, async (turn) => mix[(turn * 37) % mix.length]?.());
      usages.push(await usageOf(server));
    }
    return [tableOf(usages)];
  });
}

/** A hundred requests. */
async function mixedWork(server: Server): Promise<(() => Promise<unknown>)[]> {
  const [member, admin] = [await cookieOf(server, "member"), await cookieOf(server, "admin")];
  const ask = (path: string, more?: Partial<Request>) => () => send({ server, cookie: member, path, ...more });
  const room = `rooms/${roomId.warehouse}`;
  const openAndLeave = async (): Promise<void> => {
    const { status, body } = await fetch(`${server.url}/api/orgs/acme/${room}/stream`, { headers: { cookie: member } });
    await body?.cancel();
    // A stream that was left keeps its slot until its next poll, so a quick server may have none free.
    if (status !== 200 && status !== 429) throw new Error(`The stream answered ${status}.`);
  };
  const shares: [number, () => Promise<unknown>][] = [
    [20, ask("products")],
    [15, ask("posts")],
    [10, ask("orders?q=row")],
    [10, ask("people", { cookie: admin })],
    [18, ask(`posts/${postId.memberPost}`)],
    [5, ask(`posts/${postId.memberPost}`, { method: "PATCH", body: { title: "Edited" } })],
    [5, ask(`${room}/messages`, { method: "POST", body: { body: "Hello" }, status: 201 })],
    [3, ask("/o/acme/products")],
    [2, ask("/o/acme/admin/members", { cookie: admin })],
    [5, ask("roles", { status: 403 })],
    [5, ask("me", { cookie: "", status: 401 })],
    [1, () => cookieOf(server, "viewer")],
    [1, openAndLeave],
  ];
  return shares.flatMap(([share, work]) => Array.from({ length: share }, () => work));
}

function tableOf(usages: readonly Usage[]): Table {
  const most = (of: keyof Usage, from: number, to?: number): number =>
    Math.max(...usages.slice(from, to).map((usage) => usage[of]));
  const levelsOff = (of: keyof Usage, show: (value: number) => string): Table["targets"][number] => {
    const [early, late] = [most(of, 1, STAGES / 2 + 1), most(of, STAGES / 2 + 1)];
    const text = `${of} within 10% of the first half's most in the second: ${show(early)}, then ${show(late)}`;
    return { text, met: late <= early * 1.1 };
  };
  return {
    title: "Memory over 50,000 mixed requests",
    header: ["requests", "heap after collection", "resident", "peak resident", "descriptors"],
    rows: usages.map(({ heap, resident, peak, descriptors }, stage) => [
      (stage * REQUESTS_PER_STAGE).toLocaleString("en-US"),
      ...[heap, resident, peak].map(megabytes),
      String(descriptors),
    ]),
    targets: [levelsOff("heap", megabytes), levelsOff("descriptors", String), staysSmall(most("peak", 0))],
  };
}
