import { expect, test } from "vitest";
import { expectTable, holding, lacking } from "@/test/callers";
import { auditPolicy } from "./policy";

test("reading the log needs audit:view", () => {
  const callers = {
    auditor: holding("audit:view"),
    "all but audit:view": lacking("audit:view"),
  };
  const records = {
    event: {},
  };
  const expected = `
    event
      auditor: view
      all but audit:view: nothing
  `;
  expectTable(auditPolicy, { callers, records }, expected);
});

test("an audit event can be read, and nothing else", () => {
  expect(auditPolicy).toMatchObject({ type: "audit event", actions: ["view"] });
});
