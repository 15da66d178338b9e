import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { inRoot } from "../paths";

// A few made-up cases in the working group's format, to show that the command can pass and can fail.
const user = (id) => ({ type: "user", id });
const record = (id) => ({ type: "record", id });
const update = (ownerID) => ({
  subject: user("u1-and-more"),
  action: { name: "can_update_todo" },
  resource: { type: "todo", id: "1", properties: { ownerID } },
});
const search = (request, results) => ({ evaluation: [{ request, expected: { results } }] });
const view = { name: "view" };

const FILES = {
  "README.md": "| `u1` | ann@example.test | editor |\n",
  "todo/decisions.json": {
    evaluation: [{ request: update("ann@example.test"), expected: true }],
    evaluations: [{ request: { evaluations: [update("bob@example.test")] }, expected: [{ decision: false }] }],
  },
  "search/users.json": [
    { id: "ann", role: "employee", department: "Tents" },
    { id: "bob", role: "employee", department: "Boots" },
  ],
  "search/records.json": [
    { id: 1, department: "Tents", owner: "bob" },
    { id: 2, department: "Boots", owner: "bob" },
  ],
  "search/subject-results.json": search({ subject: user(), action: view, resource: record("2") }, [user("bob")]),
  "search/resource-results.json": search({ subject: user("ann"), action: view, resource: record() }, [record("1")]),
  "search/action-results.json": search({ subject: user("ann"), resource: record("1") }, [view]),
};

function conformance(changes = {}) {
  const folder = mkdtempSync(path.join(os.tmpdir(), "keyward-cases-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries({ ...FILES, ...changes })) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    if (content)
      writeFileSync(path.join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  const { status, stdout, stderr } = spawnSync(process.execPath, [inRoot("bin/keyward.js"), "conformance", folder]);
  return { status, output: `${stdout}${stderr}` };
}

test("cases that hold are counted", () => {
  expect(conformance()).toEqual({ status: 0, output: expect.stringContaining("Todo: 2 of 2\nSearch: 3 of 3\n") });
});

test("a case that does not hold is named, and fails the command", () => {
  const wrong = search({ subject: user("ann"), action: view, resource: record() }, [record("1"), record("2")]);
  expect(conformance({ "search/resource-results.json": wrong })).toEqual({
    status: 1,
    output: expect.stringContaining("Search: 2 of 3\n  resource search 1: expected"),
  });
});

test.each([
  ["missing", null, "has no todo/decisions.json"],
  ["empty of cases", { evaluation: [], evaluations: [] }, "decisions.json is not in the working group's format"],
])("a file that is %s is named", (_, content, message) => {
  expect(conformance({ "todo/decisions.json": content })).toEqual({
    status: 1,
    output: expect.stringContaining(message),
  });
});
