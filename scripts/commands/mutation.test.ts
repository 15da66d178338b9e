import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { ROOT } from "../paths";
import { strykerOptions } from "./mutation";

beforeAll(() => void vi.stubEnv("INIT_CWD", ROOT));
afterAll(() => void vi.unstubAllEnvs());

test.each([
  ["--concurrency 1", "--concurrency 1"],
  ["lib/authz/rule.ts", "--mutate lib/authz/rule.ts"],
  ["./lib/authz/rule.ts:10-40 proxy.ts --force", "--mutate lib/authz/rule.ts:10-40,proxy.ts --force"],
])("test:mutation %s gives Stryker %s", (typed, given) => {
  expect(strykerOptions(typed.split(" ")).join(" ")).toBe(given);
});

test("a folder stands for its sources, without its tests", () => {
  const files = strykerOptions(["lib/authz-prisma/"])[1].split(",");
  expect(files).toEqual(expect.arrayContaining(["lib/authz-prisma/filter.ts", "lib/authz-prisma/generator.mjs"]));
  expect(files).not.toContain("lib/authz-prisma/filter.test.ts");
});

test.each(["lib/authz/rul.ts", "lib/authz/rule.test.ts", "docs"])("%s is refused by name", (name) => {
  expect(() => strykerOptions([name])).toThrow(`There is no source file to mutate at ${name}.`);
});
