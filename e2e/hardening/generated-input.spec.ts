import fc from "fast-check";
import { snapshot } from "@/test/database";
import { endpointOf, entryPointsInSource, fill, validSubmission } from "../access-matrix/requests";
import { INPUTS, sampleRecords } from "../access-matrix/samples";
import { entryPointOf, readTable } from "../access-matrix/table";
import { client, expect, replay, test, userId } from "../support";
import { sizes } from "../support/sweeps";

const AWKWARD = [
  "",
  " ",
  "\0",
  "\ud800",
  "%",
  "'--",
  "__proto__",
  "constructor",
  "..",
  "-1",
  "1e999",
  "2147483648",
  "0000-00-00",
  "9999-12-31",
  "x".repeat(5000),
  userId.member,
];
const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: "binary" }), fc.uuid());
const scalar = fc.oneof(text, fc.constantFrom(null, true, 0, -1, 0.1, 2 ** 31, 2 ** 63, -1e308));
const value = fc.oneof(scalar, scalar, fc.array(scalar), fc.jsonValue({ maxDepth: 3 }));
const escaped = (raw) => encodeURIComponent(raw.toWellFormed());
const OTHER_FIELDS =
  "q limit cursor from to format after kind actorId find productId personId recordId type action callbackUrl page folderId parentId shared".split(
    " ",
  );

/** Mostly a valid request with one thing wrong, so that it gets past the first check. */
function faultsFor(valid, known) {
  const field = fc.constantFrom(...Object.keys(valid), ...known, "id");
  const nested = (name, wrong) =>
    valid[name]?.constructor === Object
      ? Object.fromEntries(Object.keys(valid[name]).map((key, at) => [key, at === 0 ? valid[name][key] : wrong]))
      : wrong;
  return fc.oneof(
    {
      weight: 6,
      arbitrary: fc.tuple(field, value).map(([name, wrong]) => ({ input: { ...valid, [name]: nested(name, wrong) } })),
    },
    text.map((id) => ({ input: valid, id })),
    fc
      .tuple(fc.constantFrom("if-match", "content-type", "authorization", "last-event-id", "x-request-id"), fc.string())
      .map(([name, wrong]) => ({ input: valid, headers: { [name]: wrong } })),
  );
}

const SENDERS = {
  page: (api, { path, input }) => api.get(`${path}?${query(input)}`),
  async route(api, { row, path, input, headers }) {
    const [method, address] = path.split(" ");
    const init =
      method === "GET"
        ? { headers }
        : { body: JSON.stringify(input), headers: { "content-type": "application/json", ...headers } };
    const response = await api.open(method, method === "GET" ? `${address}?${query(input)}` : address, init);
    await (row.name.endsWith("stream") ? response.body?.cancel() : response.text());
    return response;
  },
  action(api, { row, input, id, gate, samples }) {
    const { params, kinds } = validSubmission(row.name, gate.route, samples);
    const [, own] = /\[(\w+)\]/.exec(gate.route) ?? [];
    if (id && own)
      params[own] =
        escaped(id)
          .slice(0, 200)
          .replace(/%.?$|\./g, "") || "x";
    const values = Object.fromEntries(Object.entries(input).map(([name, one]) => [name, [one].flat().map(asText)]));
    return replay(api, row.name, { params, kinds, values });
  },
};

const asText = (one) => (typeof one === "string" ? one : JSON.stringify(one));

function query(input) {
  return Object.entries(input)
    .map(([name, one]) => `${name}=${escaped(asText(one))}`)
    .join("&");
}

const RUNS = Object.entries({ route: sizes(12, 40), action: sizes(4, 10), page: sizes(3, 8) }).flatMap(([kind, both]) =>
  both.map(([count, tags]) => ({ kind, count, tags })),
);

for (const { kind, count, tags } of RUNS) {
  // Pages and actions reach the database through the same schemas and services as routes.
  test(`${count} generated bad inputs get no 5xx from any ${kind} ${tags} ${kind === "route" ? "" : "@any-database"}`, async ({
    as,
    baseURL,
    server,
  }) => {
    test.setTimeout(10 * 60_000);
    const cookies = { root: (await as("root")).cookie(), member: (await as("member")).cookie() };
    const samples = await sampleRecords(as);
    const [entryPoints, restore, logged] = [entryPointsInSource(kind), await snapshot("fuzz"), server.output().length];

    for (const [seed, row] of readTable(kind).entries()) {
      const gate = await endpointOf(entryPoints.get(entryPointOf(row)));
      const known = kind === "page" ? OTHER_FIELDS : Object.keys(gate.input?.shape ?? {});
      const valid = INPUTS[row.name] ?? INPUTS[gate.route] ?? {};
      const who = row.statuses.root < 400 ? "root" : "member";
      if (kind === "action") {
        // Without its fault the request must succeed, or no fault would get past the first check.
        const sent = await SENDERS.action(client(baseURL, { cookie: cookies[who] }), {
          row,
          input: valid,
          gate,
          samples,
        });
        expect.soft(sent.status, row.name).toBe(row.statuses[who]);
        await restore();
      }
      for (const fault of fc.sample(faultsFor(valid, known), { seed, numRuns: count })) {
        const api = client(baseURL, { cookie: cookies[who] });
        const path = fill(
          fault.id === undefined
            ? row.name
            : row.name.replace(/\[\w+\](?!.*\[)/, () => escaped(fault.id).slice(0, 300).replace(/%.?$/, "")),
          samples,
        );
        const { status } = await SENDERS[kind](api, { ...fault, row, path, gate, samples });
        expect
          .soft(status >= 200 && status < 500, `${status} from ${path} with ${JSON.stringify(fault).slice(0, 300)}`)
          .toBe(true);
        if (status < 400 && gate.writes) await restore();
      }
      await restore();
    }
    expect(server.output().slice(logged)).not.toContain('"event":"fault"');
  });
}
