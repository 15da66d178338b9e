import { expect, test } from "vitest";
import { decider, holding, lacking } from "@/test/callers";
import { auditPolicy } from "./policy";

test("reading the log needs audit:view", () => {
  expect(decider(auditPolicy)(holding("audit:view"), "view")).toBe("+auditor");
  expect(decider(auditPolicy)(lacking("audit:view"), "view")).toBe("-");
});

test("an audit event can be read, and nothing else", () => {
  expect(auditPolicy).toMatchObject({ type: "audit event", actions: ["view"] });
});
