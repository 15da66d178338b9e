import { expect, test } from "vitest";
import { roleLabels } from "./labels";

const lead = { key: "lead", name: "Engineering lead" };

test.each([
  ["a built-in role", { key: "hr", name: "HR" }, "HR"],
  ["a custom role", { key: "night", name: "Night shift" }, "Night shift"],
  ["a renamed built-in role", { key: "finance", name: "Guest" }, "Guest (finance)"],
  ["a built-in role's name", { key: "night", name: "viewer" }, "viewer (night)"],
  ["another role's name", { key: "night", name: "engineering léad" }, "engineering léad (night)"],
  ["another role's key", { key: "night", name: "Lead" }, "Lead (night)"],
  ["a Cyrillic letter among Latin ones", { key: "night", name: "Vi\u0435wer" }, "Vi\u0435wer (night)"],
])("the key follows only a name that could mislead: %s", (_, role, label) => {
  expect(roleLabels([lead, role])(role.key)).toBe(label);
});
