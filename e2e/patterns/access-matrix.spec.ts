import { snapshot, watchChanges } from "@/test/database";
import { REQUESTS, entryPointsInSource } from "../access-matrix/requests";
import { sampleRecords } from "../access-matrix/samples";
import { entryPointOf, readTable } from "../access-matrix/table";
import { PERSONAS, client, expect, test } from "../support";
import { SERVER_ACTIONS } from "../support/actions";
import { sizes } from "../support/sweeps";
import { variantWithoutProxy } from "../support/variant";

test.describe.configure({ mode: "parallel" });

const EVERYONE = [...Object.keys(PERSONAS), "nobody"];

test("the tables hold every page, route method and server action, for everyone", () => {
  for (const kind of Object.keys(REQUESTS)) {
    expect(new Set(readTable(kind).map(entryPointOf))).toEqual(new Set(entryPointsInSource(kind).keys()));
    for (const { statuses } of readTable(kind)) expect(Object.keys(statuses)).toEqual(EVERYONE);
  }
  // Next.js's own list shows that the source was read aright.
  expect(SERVER_ACTIONS.map(({ name }) => name).sort()).toEqual([...entryPointsInSource("action").keys()].sort());
});

/**
 * Makes the requests for real. The refusals go first, and must leave the data as it was. The successes follow, and each
 * is undone. `mostAlike` limits how many accounts are tried for each status of a row.
 */
async function checkMatrix(kind, as, url, mostAlike) {
  const cookies = {};
  for (const persona of EVERYONE) cookies[persona] = (await as(persona)).cookie();
  const samples = await sampleRecords((persona) => client(url, { cookie: cookies[persona] }));
  const [entryPoints, restore] = [entryPointsInSource(kind), await snapshot("matrix")];

  for (const row of readTable(kind)) {
    const request = { row, entryPoint: entryPoints.get(entryPointOf(row)), samples };
    const reads = kind === "page" || row.name.startsWith("GET");
    const found = {};
    const ask = async (persona) =>
      (found[persona] = await REQUESTS[kind](client(url, { cookie: cookies[persona] }), request));

    const tried = [...new Set(Object.values(row.statuses))].flatMap((status) =>
      EVERYONE.filter((one) => row.statuses[one] === status).slice(0, mostAlike),
    );
    const refused = tried.filter((one) => row.statuses[one] >= 400);
    const allowed = tried.filter((one) => !refused.includes(one));

    const changes = await watchChanges();
    for (const persona of refused) await ask(persona);
    expect.soft(await changes(), `the tables that a refusal of ${row.name} changed`).toEqual([]);
    for (const persona of allowed) {
      await ask(persona);
      if (!reads) await restore();
    }
    expect
      .soft(found, row.name)
      .toEqual(Object.fromEntries([...refused, ...allowed].map((one) => [one, row.statuses[one]])));
  }
}

for (const kind of Object.keys(REQUESTS)) {
  // Pages and actions reach the database through the same services as routes. An action shares its endpoint with a
  // route, which every account tries, so CI samples the actions.
  const database = kind === "route" ? "" : "@any-database";
  for (const [mostAlike, tags] of kind === "action" ? sizes(3, EVERYONE.length) : [[EVERYONE.length, "@slow"]]) {
    test(`every ${kind} answers as its table says, for up to ${mostAlike} accounts with each status ${tags} ${database}`, async ({
      as,
      baseURL,
    }) => {
      test.slow();
      await checkMatrix(kind, as, baseURL, mostAlike);
    });
  }

  // The proxy only refuses, so what it could hide is a missing refusal. Each kind of refusal in each row is tried. It
  // doesn't look at an action's caller, so CI doesn't try those again.
  for (const [mostAlike, tags] of sizes(1, EVERYONE.length).slice(kind === "action" ? 1 : 0)) {
    test(`so does every ${kind} without the proxy, for up to ${mostAlike} accounts with each status ${tags} @any-database`, async ({
      as,
      server,
      launch,
    }) => {
      test.slow();
      const { url } = await launch(server.data, { root: variantWithoutProxy(`no-proxy-${kind}-${mostAlike}`) });
      // Only the proxy sets this header.
      expect((await client(url).get("/")).headers.has("content-security-policy")).toBe(false);
      await checkMatrix(kind, as, url, mostAlike);
    });
  }
}
