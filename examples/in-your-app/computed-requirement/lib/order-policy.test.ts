import { test } from "node:test";
import { accessTable } from "./authz/testing";
import { orderPolicy } from "./order-policy";

const now = new Date("2030-06-01");

const callers = {
  "18 today": { id: "sam", birthDate: new Date("2012-06-01"), now },
  "18 tomorrow": { id: "sam", birthDate: new Date("2012-06-02"), now },
  "age unknown": { id: "sam", birthDate: null, now },
} as const;

const records = {
  "order for a tent": { buyerId: "sam", product: { ageRestricted: false } },
  "order for a knife": { buyerId: "sam", product: { ageRestricted: true } },
} as const;

test("who may do what under orderPolicy", () => {
  accessTable(orderPolicy, { callers, records }).assertEquals(`
    order for a tent
      18 today: view, create
      18 tomorrow: view, create
      age unknown: view, create
    order for a knife
      18 today: view, create
      18 tomorrow: view
      age unknown: view
  `);
});
