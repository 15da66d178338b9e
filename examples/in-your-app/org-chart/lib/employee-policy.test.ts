import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { employeePolicy } from "./employee-policy";

const callers = {
  olga: { id: "olga" },
  max: { id: "max" },
  bob: { id: "bob" },
} as const;

const olga = { id: "olga", manager: null };
const max = { id: "max", manager: olga };

const records = {
  "olga, at the top": olga,
  "max, under olga": max,
  "bob, under max": { id: "bob", manager: max },
} as const;

test("who may do what under employeePolicy", () => {
  accessTable(employeePolicy, { callers, records }).assertEquals(`
    olga, at the top
      olga: view
      max: nothing
      bob: nothing
    max, under olga
      olga: view
      max: view
      bob: nothing
    bob, under max
      olga: view
      max: view
      bob: view
  `);
});
