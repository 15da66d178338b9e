import { makeVariant } from "@/scripts/variant";
import { reseed, snapshot, storedData } from "@/test/database";
import { REQUESTS, entryPointsInSource } from "../access-matrix/requests";
import { sampleRecords } from "../access-matrix/samples";
import { entryPointOf, readTable } from "../access-matrix/table";
import { PERSONAS, client, expect, test } from "../support";
import { serverActions } from "../support/actions";

const EVERYONE = [...Object.keys(PERSONAS), "nobody"];

test("the tables hold every page, route method and server action, for everyone", () => {
  for (const kind of Object.keys(REQUESTS)) {
    expect(new Set(readTable(kind).map(entryPointOf))).toEqual(new Set(entryPointsInSource(kind).keys()));
    for (const { statuses } of readTable(kind)) expect(Object.keys(statuses)).toEqual(EVERYONE);
  }
  // Next.js's own list shows that the source was read aright.
  expect(
    serverActions()
      .map(({ name }) => name)
      .sort(),
  ).toEqual([...entryPointsInSource("action").keys()].sort());
});

/** Makes every request for real. Refusals go first, and must leave the data as it was; each success is then undone. */
async function checkMatrix(kind, as, url, root) {
  const cookies = {};
  for (const persona of EVERYONE) cookies[persona] = (await as(persona)).cookie();
  const samples = await sampleRecords((persona) => client(url, { cookie: cookies[persona] }));
  const [entryPoints, restore] = [entryPointsInSource(kind), await snapshot("matrix")];

  for (const row of readTable(kind)) {
    const request = { row, entryPoint: entryPoints.get(entryPointOf(row)), samples, root };
    const reads = kind === "page" || row.name.startsWith("GET");
    const found = {};
    const ask = async (persona) =>
      (found[persona] = await REQUESTS[kind](client(url, { cookie: cookies[persona] }), request));

    const before = reads || (await storedData());
    for (const persona of EVERYONE.filter((one) => row.statuses[one] >= 400)) await ask(persona);
    if (!reads) expect.soft(await storedData(), row.name).toEqual(before);
    for (const persona of EVERYONE.filter((one) => row.statuses[one] < 400)) {
      await ask(persona);
      if (!reads) await restore();
    }
    expect.soft(found, row.name).toEqual(row.statuses);
  }
}

for (const kind of Object.keys(REQUESTS)) {
  // Pages and actions reach the database through the same services as routes.
  test(`every ${kind} answers as its table says @slow ${kind === "route" ? "" : "@any-database"}`, async ({
    as,
    baseURL,
  }) => {
    test.slow();
    await checkMatrix(kind, as, baseURL);
  });
}

test("so does a build with no proxy @slow @any-database", async ({ as, server, launch }) => {
  test.setTimeout(20 * 60_000);
  const root = makeVariant("no-proxy", { "proxy.ts": null });
  const { url } = await launch(server.data, { root });
  // Only the proxy sets this header.
  expect((await client(url).get("/")).headers.has("content-security-policy")).toBe(false);
  for (const kind of Object.keys(REQUESTS)) {
    await reseed();
    await checkMatrix(kind, as, url, root);
  }
});
