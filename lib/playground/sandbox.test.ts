import { describe, expect, test } from "vitest";
import { filesOf } from "@/scripts/in-your-app/files";
import { playgroundExamples, sandboxScript } from "@/scripts/in-your-app/write-playground";
import { testFileOf, testFor } from "./example";
import { runInSandbox } from "./sandbox";

const [script, examples] = [sandboxScript(), playgroundExamples()];
const posts = examples.find(({ id }) => id === "owner-only");

/** Runs the posts example with some text replaced in each part. */
function run(edits) {
  const code = { ...posts.code };
  for (const [part, [from, to]] of Object.entries(edits)) {
    expect(code[part]).toContain(from);
    code[part] = code[part].replace(from, () => to);
  }
  return runInSandbox(script, posts, code);
}

const withLine = (line) => run({ policy: ["export type Caller", `${line}\nexport type Caller`] });

test("at least 25 recipes open in the playground", () => {
  expect(examples.length).toBeGreaterThanOrEqual(25);
});

test.each(examples)("$id needs each of its rules, and gives the test that its recipe shows", async (example) => {
  const { report } = await runInSandbox(script, example, example.code);
  expect(report).toMatchObject({ changes: [], unusedRules: [] });
  expect(testFor(example, example.code, report.text)).toBe(filesOf(example.id).get(testFileOf(example)));
  const answers = report.records.flatMap(({ rows }) =>
    rows.flatMap(({ cells }) => cells.map(({ allowed }) => allowed)),
  );
  expect(new Set(answers)).toEqual(new Set([true, false]));
});

test("a change is compared with the starting rule, for the present callers", async () => {
  const { report } = await run({
    policy: ['allow("view", "published"', 'allow(["view", "delete"], "published"'],
    callers: ["bob:", "dave:"],
  });
  expect(report.changes).toEqual([`+ dave can now delete "alice's post"`, `+ visitor can now delete "alice's post"`]);
  const [, dave] = report.records[0].rows;
  expect(dave.cells.map(({ widened }) => widened)).toEqual([false, false, false, true]);
  expect(JSON.parse(dave.filters[2].where)).toEqual({ authorId: { equals: "bob" } });
});

test("a rule can compare two columns, and a fact can use && as usual", async () => {
  const rule =
    'all(post.authorId.is(post.title), fact("you are bob", (caller: Caller) => !!caller && caller.id === "bob"))';
  const policy = posts.code.policy.replace("{ allow", "{ all, fact, allow").replace("post.published.is(true)", rule);
  const records = 'const records = { same: { authorId: "x", title: "x" }, other: { authorId: "x", title: "y" } };';
  const { report } = await runInSandbox(script, posts, { ...posts.code, policy, records });
  expect(report.text.match(/bob: .*/g)).toEqual(["bob: view", "bob: nothing"]);
});

test("nothing is marked if the starting rule can't read the records", async () => {
  const { report } = await run({
    policy: ["post.published.is(true)", "post.title.is('x')"],
    records: [posts.code.records, 'const records = { titled: { authorId: "alice", title: "x" } };'],
  });
  expect(report.changes).toBeNull();
});

test("a name that holds a backtick or a ${ stays text in the copied test", () => {
  const text = "a `b` ${process.exit()} \\n";
  const literal = /assertEquals\((`.*`)\)/s.exec(testFor(posts, posts.code, text))[1];
  expect(new Function(`return ${literal}`)().trim()).toBe(text);
});

test.each([
  ["policy", "post.authorId.is", "post.authorid.is", 12, 'There is no field "authorid". Use id, title, published'],
  ["policy", 'allow("view"', 'deny("view"', 10, `'deny' is not defined. Add it to the import from "./authz".`],
  ["policy", '"update"', '"udpate"', 12, 'names "udpate"'],
  ["policy", "is(true)", "is(true", 13, "Unexpected token"],
  ["policy", '"./authz"', '"node:fs"', 1, `"node:fs" can't be imported here`],
  ["policy", "caller?.id", "caller.id", 7, `whether "visitor" may view`],
  [
    "policy",
    "is(true)",
    "is(true) && post.authorId.is(me)",
    10,
    "&& would drop one of its conditions. Write all(a, b).",
  ],
  ["policy", "const me", "const either = anyone || not(anyone);\nconst me", 7, "Write any(a, b)."],
  ["policy", ".is(true)", " === true", 10, "Write allow(actions, name, condition)."],
  ["policy", ".is(true)", "", 10, "Write allow(actions, name, condition)."],
  ["policy", '"published", ', "", 10, "Write allow(actions, name, condition)."],
  ["policy", ".is(true)", ".equals(true)", 10, 'published has no "equals". Use is'],
  ["policy", "is(true))", "is(true)).afterOnly", 10, "Write afterOnly(), with its brackets."],
  ["policy", '"Post"', '"Posts"', 9, 'There is no model "Posts". Use Post.'],
  ["records", "alice's draft", "alice's post", 3, `"alice's post" is there twice`],
  ["callers", '"bob" }', '"bob" + missing }', 3, "'missing' is not defined"],
  ["callers", "const callers", "const people", 1, 'an object named "callers"'],
  ["records", "published: false", "published false", 3, "Unexpected token"],
  ["records", ", published: false", "", 3, 'The policy needs "published"'],
])("in the %s, %s as %s is an error at line %i", async (part, from, to, line, message) => {
  const { fault } = await run({ [part]: [from, to] });
  expect(fault).toEqual({ message: expect.stringContaining(message), at: { part, line } });
});

describe("the sandbox", () => {
  const forging = (output) => `Object.prototype.toJSON = function () { return this.report ? ${output} : this; };`;

  test("has the language and nothing else, however it is reached", async () => {
    const { fault } = await withLine(
      'throw new Error(Object.getOwnPropertyNames(require.constructor("return this")()).filter((name) => /^[a-z]/.test(name)).sort().join());',
    );
    expect(fault.message.split(",")).toEqual(
      "decodeURI decodeURIComponent encodeURI encodeURIComponent escape eval globalThis isFinite isNaN job parseFloat parseInt playground undefined unescape".split(
        " ",
      ),
    );
    expect((await withLine("new WebSocket('/');")).fault.message).toBe("'WebSocket' is not defined");
  });

  test.each([
    ["for (;;) try { for (;;); } catch {}", "ran for too long"],
    ["const again = () => again(); again();", "stack overflow"],
    ["const big = []; for (;;) big.push(new ArrayBuffer(2 ** 24));", "memory"],
    ["throw null;", "null"],
    [forging("{ report: Object.create(null) }"), "can't be shown"],
    [forging('" ".repeat(3e6)'), "too large"],
    [`// ${"x".repeat(20_000)}`, "at most 20,000 characters"],
  ])("stops case %#, and the next run is unharmed", async (line, message) => {
    expect((await withLine(line)).fault.message).toContain(message);
    expect((await run({})).report.changes).toEqual([]);
  });

  test("refuses a table of more than 500 cells", async () => {
    const callers = "const callers = Object.fromEntries(Array.from({ length: 63 }, (_, id) => [id, null]));";
    expect((await run({ callers: [posts.code.callers, callers] })).fault.message).toContain("504 cells");
  });
});
