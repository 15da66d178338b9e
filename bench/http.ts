import { deepStrictEqual } from "node:assert";
import { encode } from "next-auth/jwt";
import { newSecret } from "@/lib/base/secrets";
import { userId } from "@/lib/demo/personas";
import { withCluster } from "@/scripts/database/cluster";
import { content, fill, members } from "./app/fill";
import { type Request, cookieOf, read, send, sender } from "./app/requests";
import { withServer } from "./app/servers";
import { baselineVariant } from "./baseline/variant";
import { measure } from "./measure";
import { type Table, fasterThan, timings } from "./table";

const AT_ONCE = 8;
const EMPTY_PROXY = "unguarded, behind an empty proxy";

/** One 25-row list over HTTP: as Keyward guards it, with no guard, and as it is usually guarded. */
export async function run(): Promise<Table[]> {
  const root = baselineVariant();
  return [await on("SQLite", root), await withCluster(({ url }) => on("PostgreSQL", root, url))];
}

function on(database: string, root: string, postgres?: string): Promise<Table> {
  const secret = newSecret();
  return withServer({ root, postgres, env: { AUTH_SECRET: secret } }, async (server) => {
    await fill(server, [...members(2000), ...content(2000)]);
    const salt = "authjs.session-token";
    const usualCookie = `${salt}=${await encode({ token: { sub: userId.editor }, secret, salt })}`;
    const guarded = { server, path: "products", cookie: await cookieOf(server, "editor") };
    const usual = { server, path: "/baseline/usual", cookie: usualCookie };
    const ways: Record<string, Request> = {
      Keyward: guarded,
      "Keyward, by a parent team's role and one that it includes": {
        ...guarded,
        cookie: await cookieOf(server, "engineer"),
      },
      unguarded: { server, path: "/baseline/unguarded" },
      [EMPTY_PROXY]: { server, path: "/baseline/empty-proxy" },
      "the usual recipe": usual,
    };

    for (const way of Object.values(ways)) deepStrictEqual(await rowsOf(way), await rowsOf(guarded));
    await send({ ...guarded, cookie: "", status: 401 });
    await send({ ...usual, cookie: "", status: 403 });

    const contenders = Object.entries(ways).map(([name, way]) => sender(name, way, AT_ONCE));
    const measured = await measure(contenders, { sliceMs: 500, step: AT_ONCE });
    const targets = [fasterThan(measured, EMPTY_PROXY, 0.7)];
    return timings(`A 25-row list over HTTP on ${database}, ${AT_ONCE} at once: time for each`, measured, targets);
  });
}

/** Only the guarded list also says what the caller may do to each row. */
async function rowsOf(way: Request): Promise<object[]> {
  return (await read<{ items: object[] }>(way)).items.map((item) => ({ ...item, can: undefined }));
}
