import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { Problem, allow, attribute, createAuthz, deny, fact, refused } from "../../authz";
import { Can } from "./can";
import { ExplanationTree } from "./explanation-tree";
import { ProblemView } from "./problem-view";

const html = (...element) => renderToStaticMarkup(createElement(...element));
const textOf = (markup) => markup.replaceAll(/<[^>]*>/g, "");

const policy = createAuthz({ tenant: { column: "shopId", is: attribute("your shop", (user) => user.shopId) } })
  .model("order")
  .policy({
    actions: ["refund"],
    columns: { shopId: "required" },
    rules: () => [
      allow(
        "refund",
        "clerks",
        fact("you are a clerk", (user) => user.clerk),
      ),
      deny(
        "refund",
        "trainees",
        fact("you are a trainee", (user) => user.trainee),
      ),
    ],
  });
const explain = (user) =>
  policy.for({ shopId: 1, clerk: true, trainee: false, ...user }).explain("refund", { shopId: 1 });

test("<Can> gives a refusal to a fallback that is a function, and doesn't call it otherwise", () => {
  const fallback = vi.fn((decision) => `No: ${decision?.rule}`);
  expect(html(Can, { decision: explain({}), fallback }, "Refund")).toBe("Refund");
  expect(fallback).not.toHaveBeenCalled();
  expect(html(Can, { decision: explain({ trainee: true }), fallback }, "Refund")).toBe("No: trainees");
  expect(html(Can, { decision: null, fallback }, "Refund")).toBe("No: undefined");
});

test("the tree marks only the rule that decides, or says that none holds", () => {
  const marked = (user) =>
    [...html(ExplanationTree, { explanation: explain(user) }).matchAll(/<p[ >].*?<\/p>/g)]
      .filter(([line]) => line.includes('class="authz-decides"'))
      .map(([line]) => textOf(line));
  expect(marked({})).toEqual(["allow clerks decides"]);
  expect(marked({ trainee: true })).toEqual(["deny trainees decides"]);
  expect(marked({ clerk: false })).toEqual(["decides No allow rule holds, and nothing is allowed by default."]);
});

test.each([
  ["ExplanationTree", (explanation, more) => html(ExplanationTree, { explanation, ...more })],
  ["ProblemView", (explanation, more) => html(ProblemView, { problem: refused(explanation), ...more })],
])("<%s> shows a shared rule if it decides, or else under sharedRules", (_, render) => {
  const [trainee, stranger] = [explain({ trainee: true }), explain({ shopId: 2 })];
  const box = `<span class="authz-name">${stranger.rule}</span>`;
  const count = (markup) => markup.split(box).length - 1;
  expect([count(render(trainee)), count(render(stranger))]).toEqual([0, 1]);
  expect(count(render(trainee, { sharedRules: true }).split("Rules that every policy has")[1])).toBe(1);
  expect(count(render(stranger, { sharedRules: true }))).toBe(1);
});

test("<ProblemView> takes a title, and shows its children below the message", () => {
  const problem = new Problem(403, "Staff only.");
  expect(textOf(html(ProblemView, { problem }))).toBe("403You may not do thisStaff only.");
  expect(textOf(html(ProblemView, { problem, title: "Closed" }, "Ask us"))).toBe("403ClosedStaff only.Ask us");
});

test("the views have the classes and variables that an app styles", () => {
  const markup = html(ProblemView, { problem: refused(explain({ trainee: true })) });
  const found = (pattern) => [...new Set([...markup.matchAll(pattern)].map(([, name]) => name))].sort().join(" ");
  expect(found(/class="authz-(\w+)"/g)).toBe("allow decides deny name problem rule tree");
  expect(found(/var\(--authz-(\w+), /g)).toBe("bad good line muted");
});
