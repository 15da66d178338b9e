import { NOBODY } from "@/lib/access/caller";
import { createScope } from "@/lib/authz-prisma";
import { readSettings } from "@/lib/base/settings";
import { connect } from "@/lib/db/connect";
import { orgId, userId } from "@/lib/demo/personas";
import { policies } from "@/lib/features/policies";
import { withCluster } from "@/scripts/database/cluster";
import { fill, idAt } from "./app/fill";
import { PATHS, READERS, branch, documents, library, share, withPerson } from "./app/fill-trees";
import { compare, cookieOf, read, repeat, send, sender } from "./app/requests";
import { type Server, withPair, withServer } from "./app/servers";
import type { Contender } from "./measure";
import { type Growth, type Table, growth } from "./table";

const [SMALL, LARGE] = [10_000, 1_000_000];
const PAGE = 25;

/** Lists, checks and moves in a tree of folders, as it grows wide and deep. */
export async function run(): Promise<Table[]> {
  const on = async (database: string, postgres?: string): Promise<Table[]> => [
    ...(await withPair({ postgres }, (small, large) => lists(database, small, large))),
    await withServer({ postgres }, (server) => checks(database, server)),
    await withPair({ postgres }, (small, large) => moves(database, small, large)),
  ];
  return [...(await on("SQLite")), ...(await withCluster(({ url }) => on("PostgreSQL", url)))];
}

async function lists(database: string, small: Server, large: Server): Promise<Table[]> {
  console.error(`Filling ${database}…`);
  const sides = [
    { server: small, count: SMALL },
    { server: large, count: LARGE },
  ];
  for (const { server, count } of sides) await fill(server, library(count));

  async function time(sees: keyof typeof READERS, halfway = false): Promise<Growth> {
    const pair: Contender[] = [];
    for (const { server, count } of sides) {
      const path = halfway ? `documents?cursor=${idAt(count / 2)}` : "documents";
      const asked = { server, path, cookie: await cookieOf(server, READERS[sees]) };
      const expected = { "0.1%": Math.min(PAGE, count / 1000), nothing: 0 }[sees as string] ?? PAGE;
      const { items } = await read<{ items: unknown[] }>(asked);
      if (items.length !== expected) throw new Error(`Someone who sees ${sees} got ${items.length} documents.`);
      pair.push(sender(`${count.toLocaleString("en-US")} documents`, asked));
    }
    return compare(`sees ${sees}${halfway ? ", from halfway down" : ""}`, pair, { sliceMs: 100 });
  }

  const title = `The newest 25 documents on ${database}`;
  return [
    growth(title, [await time("0.1%"), await time("everything"), await time("nothing")], 1.5),
    growth(`${title}, the hard cases`, [await time("the oldest tenth"), await time("everything", true)], 15),
  ];
}

/** The share is on the top folder. One document is in that folder, and the other in the 64th. */
async function checks(database: string, server: Server): Promise<Table> {
  const chain = [branch(1, 64, null, 1), documents(2, "1 + (n - 1) * 63"), share(1, 1, withPerson("viewer"))];
  await fill(server, [...chain, branch(100, 20_000, null), ...PATHS]);
  const cookie = await cookieOf(server, "viewer");
  const prisma = connect(readSettings(server.env));
  const scope = createScope({ prisma, policies });

  const check = async (id: string): Promise<void> => {
    const caller = { ...NOBODY, orgId: orgId.acme, id: userId.viewer, member: true };
    await scope(caller).document.findUniqueOrThrow({ where: { id } });
  };
  const depths = [
    { name: "one level", id: idAt(1) },
    { name: "64 levels", id: idAt(2) },
  ];
  const alone = depths.map(({ name, id }) => ({ name, run: (times: number) => repeat(times, 1, () => check(id)) }));
  const overHttp = depths.map(({ name, id }) => sender(name, { server, cookie, path: `documents/${id}` }));
  try {
    const work = [
      await compare("the scoped client reads one document", alone, { sliceMs: 100 }),
      await compare("GET, which also decides four more actions", overHttp, { sliceMs: 100 }),
    ];
    return growth(`One check on ${database}`, work, 1.2);
  } finally {
    await prisma.$disconnect();
  }
}

/** Folder 2 and the 1,000 below it go back and forth between two others. Each folder holds five documents. */
async function moves(database: string, small: Server, large: Server): Promise<Table> {
  const pair: Contender[] = [];
  for (const [server, count] of [
    [small, 2000],
    [large, 20_000],
  ] as const) {
    const folders = [branch(1, 1, null), branch(2, 1001, 1), branch(1003, count - 1002, 1)];
    await fill(server, [...folders, documents(count * 5, `1 + n % ${count}`), ...PATHS]);
    const asked = { server, cookie: await cookieOf(server, "hr"), method: "PATCH", path: `folders/${idAt(2)}` };
    let made = 0;
    const move = (): Promise<string> => send({ ...asked, body: { parentId: idAt(1004 + (made++ % 2)) } });
    pair.push({ name: `${count.toLocaleString("en-US")} folders`, run: (times) => repeat(times, 1, move) });
  }
  return growth(`A move on ${database}`, [await compare("a folder with 1,000 below it", pair, { sliceMs: 200 })], 2);
}
