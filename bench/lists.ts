import { withCluster } from "@/scripts/database/cluster";
import { PARENTS, content, fill, idAt, members } from "./app/fill";
import { compare, cookieOf, read, sender } from "./app/requests";
import { type Server, withPair } from "./app/servers";
import type { Contender } from "./measure";
import { type Growth, type Table, growth } from "./table";

const [SMALL, LARGE] = [10_000, 1_000_000];
const PAGE = 25;

/** The superuser stands for whoever sees everything, as no role opens every room. */
const CALLERS = [
  { sees: "0.1%", persona: "supervisor", share: 0.001, parent: PARENTS.narrow },
  { sees: "all", persona: "root", share: 1, parent: PARENTS.wide },
] as const;

const PARTLY_VISIBLE = ["posts", "orders", "people", "accounts", "accounts/*/statements", "rooms", "rooms/*/messages"];
const ALL_OR_NOTHING = ["products", "members", "audit"];

/** The first page of each main list and the page halfway down, as the tables grow a hundredfold. */
export async function run(): Promise<Table[]> {
  return [await on("SQLite"), await withCluster(({ url }) => on("PostgreSQL", url))];
}

function on(database: string, postgres?: string): Promise<Table> {
  return withPair({ postgres }, async (small, large) => {
    console.error(`Filling ${database}…`);
    await fill(small, [...members(SMALL), ...content(SMALL)]);
    await fill(large, [...members(LARGE), ...content(LARGE)]);
    return growth(`A page of each list on ${database}`, await timePages(small, large), 2);
  });
}

export async function timePages(small: Server, large: Server): Promise<Growth[]> {
  const work: Growth[] = [];
  for (const { sees, persona, share, parent } of CALLERS) {
    const sides = [
      { server: small, rows: SMALL, cookie: await cookieOf(small, persona) },
      { server: large, rows: LARGE, cookie: await cookieOf(large, persona) },
    ];
    for (const list of [...PARTLY_VISIBLE, ...(share === 1 ? ALL_OR_NOTHING : [])]) {
      for (const depth of ["first", "deep"]) {
        const pair: Contender[] = [];
        for (const { rows, ...side } of sides) {
          const below = depth === "first" ? rows : rows / 2;
          const path = list.replace("*", parent) + (depth === "first" ? "" : `?cursor=${idAt(below + 1)}`);
          const { items } = await read<{ items: unknown[] }>({ ...side, path });
          if (items.length < Math.min(PAGE, below * share)) throw new Error(`${path} is missing rows for ${persona}.`);
          pair.push(sender(`${rows.toLocaleString("en-US")} rows`, { ...side, path }));
        }
        work.push(await compare(`${list.split("/").at(-1)}, sees ${sees}, ${depth}`, pair, { sliceMs: 20 }));
      }
    }
  }
  return work;
}
