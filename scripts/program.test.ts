import { beforeEach, expect, test, vi } from "vitest";
import { readEnvFiles } from "./launch/env-files";
import { createProgram } from "./program";

const { called, stub } = vi.hoisted(() => {
  const called = vi.fn();
  const stub = (...names) => Object.fromEntries(names.map((name) => [name, (...args) => called(name, ...args)]));
  return { called, stub };
});
vi.mock("./launch/build", () => ({ build: vi.fn(), ensureClients: vi.fn() }));
vi.mock("./launch/env-files", () => ({ readEnvFiles: vi.fn() }));
vi.mock("./commands/accounts", () => stub("superuser"));
vi.mock("./commands/blog", () => stub("blog"));
vi.mock("./commands/carry-over", () => stub("carryOverAccount"));
vi.mock("./commands/start", () => stub("start"));
vi.mock("./commands/test", () => stub("test", "testSlow", "testOnPostgres"));
vi.mock("./commands/test-prisma", () => stub("testWithPrisma"));

beforeEach(() => void vi.clearAllMocks());

function run(line) {
  const program = createProgram("home");
  for (const command of [program, ...program.commands]) command.exitOverride().configureOutput({ writeErr: vi.fn() });
  return program.parseAsync(line.split(" "), { from: "user" });
}

test.each([
  ["test", ["test", []]],
  ["test e2e a.spec.ts -g title --help", ["test", ["e2e", "a.spec.ts", "-g", "title", "--help"]]],
  ["test:slow --workers 1 a.spec.ts", ["testSlow", ["--workers", "1", "a.spec.ts"]]],
  ["test:postgres unit -t title", ["testOnPostgres", ["unit", "-t", "title"]]],
  ["test:prisma 7.0.0 --postgres -t title", ["testWithPrisma", ["7.0.0", "--postgres", "-t", "title"]]],
  ["blog dev", ["blog", "dev", undefined]],
  ["blog --folder examples/my-blog", ["blog", undefined, "examples/my-blog"]],
  ["superuser a@b.test", ["superuser", "a@b.test", {}]],
  ["superuser --revoke a@b.test", ["superuser", "a@b.test", { revoke: true }]],
  ["carry-over ann -hX9 --merge", ["carryOverAccount", "ann", "-hX9", { merge: true }]],
])("keyward %s reaches its command with its arguments", async (line, call) => {
  await run(line);
  expect(called.mock.calls).toEqual([call]);
});

test.each([
  ["strat", "unknown command 'strat'"],
  ["superuser", "missing required argument 'email'"],
  ["superuser a@b.test --revok", "unknown option '--revok'"],
  ["superuser a@b.test revoke", "too many arguments"],
  ["carry-over ann sub --merg", "too many arguments"],
  ["blog prod", "Allowed choices are dev"],
])("keyward %s fails, names the cause and runs nothing", async (line, cause) => {
  await expect(run(line)).rejects.toMatchObject({ exitCode: 1, message: expect.stringContaining(cause) });
  expect(called).not.toHaveBeenCalled();
});

test("commands that create their own data never read the operator's .env files", async () => {
  for (const line of ["test", "test:postgres", "blog", "start", "dev"]) await run(line);
  expect(readEnvFiles.mock.calls).toEqual([
    ["home", false],
    ["home", true],
  ]);
});
