import { expect, test } from "vitest";
import { expectTable, holding, member } from "@/test/callers";
import { reportPolicy } from "./policy";

const having = (...roles) => member({ roles });
const inDepartment = (value) => member({ claims: [{ type: "department", value }] });

test("the section has one rule, payroll adds to it, and headcount and contracts replace it", () => {
  const callers = {
    manager: having("manager"),
    finance: having("finance"),
    admin: having("admin"),
    owner: having("owner"),
    "hr and editor": having("hr", "editor"),
    "hr and manager": having("hr", "manager"),
    "hr and finance": having("hr", "finance"),
    "report:contracts": holding("report:contracts"),
    "in IT": inDepartment("IT"),
    "in ITEMS": inDepartment("ITEMS"),
  };
  const records = Object.fromEntries(["sales", "payroll", "headcount", "contracts"].map((name) => [name, { name }]));
  const expected = `
    sales
      manager: view
      finance: view
      admin: view
      owner: view
      hr and editor: nothing
      hr and manager: view
      hr and finance: view
      report:contracts: nothing
      in IT: nothing
      in ITEMS: nothing
    payroll
      manager: nothing
      finance: nothing
      admin: nothing
      owner: nothing
      hr and editor: nothing
      hr and manager: nothing
      hr and finance: view
      report:contracts: nothing
      in IT: nothing
      in ITEMS: nothing
    headcount
      manager: nothing
      finance: nothing
      admin: nothing
      owner: nothing
      hr and editor: view
      hr and manager: view
      hr and finance: view
      report:contracts: nothing
      in IT: nothing
      in ITEMS: nothing
    contracts
      manager: nothing
      finance: nothing
      admin: nothing
      owner: nothing
      hr and editor: nothing
      hr and manager: nothing
      hr and finance: nothing
      report:contracts: view
      in IT: view
      in ITEMS: nothing
  `;
  expectTable(reportPolicy, { callers, records }, expected);
});

test("it is the policy of report", () => {
  expect(reportPolicy.type).toBe("report");
});
