import { expect, test } from "vitest";
import { decider, explainer, holding, isRuledBy, lacking, member, stranger, superuser } from "@/test/callers";
import { namePolicy, personPolicy, reportingPathPolicy } from "./policy";

const usual = { userId: "bob", managerId: "max", ancestors: [{ ancestorId: "max" }] };
const decide = decider(personPolicy, usual);
const explain = explainer(personPolicy, usual);
const oneself = { userId: "ann" };
const JOB = ["jobTitle", "managerId", "birthDate", "contractEnd"];
const fields = (subject, action, row) => [
  ...personPolicy.for(subject).fields(action, { orgId: "acme", ...usual, ...row }),
];

test("everyone sees their own record, and person:view:any sees all", () => {
  expect(decide(member(), "view", oneself)).toBe("+oneself");
  expect(decide(holding("person:view:any"), "view")).toBe("+staff records");
  expect(decide(lacking("person:view:any"), "view")).toBe("-");
});

test("person:view:team sees people with my manager, and having none matches nobody", () => {
  const under = (managerId) => member({ permissions: ["person:view:team"], managerId });
  expect(decide(under("max"), "view")).toBe("+same team");
  expect(decide(under("mia"), "view")).toBe("-");
  expect(decide(under(null), "view", { managerId: null })).toBe("-");
  expect(decide(member({ managerId: "max" }), "view")).toBe("-");
});

test("person:view:reports sees people whose manager I am", () => {
  expect(decide(holding("person:view:reports"), "view", { managerId: "ann" })).toBe("+direct report");
  expect(decide(holding("person:view:reports"), "view")).toBe("-");
  expect(decide(member(), "view", { managerId: "ann" })).toBe("-");
});

test("a salary is read by oneself or with person:view:pay", () => {
  const all = ["name", "phone", ...JOB, "salaryCents"];
  expect(fields(member(), "view", oneself)).toEqual(all);
  expect(fields(holding("person:view:any", "person:view:pay"), "view")).toEqual(all);
  expect(fields(lacking("person:view:pay"), "view")).toEqual(all.slice(0, -1));
  expect(decide(lacking("person:view:pay"), "view", {}, "salaryCents")).toBe("-pay is private");
});

test("each editor writes their own fields", () => {
  expect(fields(member(), "update", oneself)).toEqual(["phone"]);
  expect(fields(holding("person:edit:job"), "update")).toEqual(["phone", ...JOB]);
  expect(fields(holding("person:edit:pay"), "update")).toEqual(["salaryCents"]);
  expect(fields(lacking("person:edit:job", "person:edit:pay"), "update")).toEqual([]);
  expect(decide(member(), "update", oneself, "phone")).toBe("+own phone");
  expect(decide(holding("person:edit:job"), "update", {}, "phone")).toBe("+job editor");
  expect(decide(holding("person:edit:pay"), "update", {}, "salaryCents")).toBe("+pay editor");
});

test.each([...JOB, "salaryCents"])("nobody writes their own %s", (field) => {
  expect(explain(superuser, "update", oneself, field)).toMatchObject({
    allowed: false,
    rule: "never on oneself",
    reason: expect.stringContaining("own job or pay"),
  });
});

test("nobody writes a name here", () => {
  expect(explain(superuser, "update", {}, "name")).toMatchObject({
    allowed: false,
    rule: "name is the account's",
    reason: expect.stringContaining("own account"),
  });
});

test("names alone are for every member", () => {
  expect(decider(namePolicy)(member(), "view")).toBe("+colleague");
  expect(decider(namePolicy)(stranger, "view")).toBe("-");
});

test("they are the policies of person, at people, and of name", () => {
  expect([personPolicy.type, namePolicy.type]).toEqual(["person", "name"]);
  expect(isRuledBy(personPolicy, "update", "PATCH people/[id]")).toBe(true);
});

test("person:view:chain sees everyone below me, and the lines themselves need person:view:any", () => {
  const underAnn = { ancestors: [{ ancestorId: "max" }, { ancestorId: "ann" }] };
  expect(explain(holding("person:view:chain"), "view", underAnn)).toMatchObject({
    rule: "below you",
    reason: "Allowed because you have person:view:chain and they are below you in the reporting line.",
  });
  expect(decide(holding("person:view:chain"), "view")).toBe("-");
  expect(decide(lacking("person:view:chain", "person:view:any"), "view", underAnn)).toBe("-");
  const readers = [holding("person:view:any"), lacking("person:view:any")];
  expect(readers.map((reader) => decider(reportingPathPolicy)(reader, "view"))).toEqual(["+staff records", "-"]);
});
