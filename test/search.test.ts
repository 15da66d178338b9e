import { beforeAll, expect, test } from "vitest";
import { folderId } from "@/lib/demo/documents";
import { userId } from "@/lib/demo/personas";
import { accountId } from "@/lib/demo/trade";
import { roomId } from "@/lib/demo/writing";
import { catalog } from "@/lib/features/catalog";
import { pickerChoices } from "@/lib/features/choices";
import { api, call, withDemo } from "./calls";

withDemo();

const label = (item) =>
  item.productName ??
  item.name ??
  item.title ??
  item.email ??
  item.group ??
  item.path ??
  item.description ??
  item.body ??
  item.role;
const found = async (reader, path, query, id = "") =>
  (await api(reader, `GET ${path}`, id, typeof query === "string" ? { q: query } : query)).items.map(label).sort();

const made = {};

beforeAll(async () => {
  await api("member", "POST tokens", {}, { name: "Price feed", scopes: ["products:read"] });
  await api("admin", "POST invitations", {}, { email: "ann@example.test", roles: ["lead"] });
  await api("owner", "POST route-rules", {}, { method: "DELETE", path: "categories/[id]", roles: ["lead"] });
  await api("supervisor", "POST rooms/[id]/messages", roomId.warehouse, { body: "Forklift keys are upstairs" });
  for (const year of ["2026", "2027"]) {
    let parentId = null;
    for (const name of [year, "Q1", "Invoices"])
      parentId = (await api("finance", "POST folders", {}, { name, parentId })).id;
    made[year] = parentId;
  }
});

test.each([
  ["member", "products", "tent trail", ["Trail tent, two-person"]],
  ["member", "products", "  trail   tent ", ["Trail tent, two-person"]],
  ["member", "products", "tent saw", []],
  ["member", "products", "tools 18+", ["Bushcraft knife"]],
  ["member", "products", "archived", ["Paraffin lantern"]],
  ["member", "products", "$129.00", ["Rain jacket"]],
  ["manager", "orders", "Mei", ["Pocket stove", "Steel flask, one litre"]],
  ["manager", "orders", "pending mei", ["Steel flask, one litre"]],
  ["manager", "orders", "24 × flask", ["Steel flask, one litre"]],
  ["manager", "orders", { status: "approved", q: "Tanaka" }, ["Pocket stove"]],
  ["manager", "orders", "$696.00", ["Steel flask, one litre"]],
  ["manager", "documents", "tent suppliers", ["Tent makers compared"]],
  ["owner", "folders", "board northpeak", ["Northpeak takeover"]],
  ["member", "posts", "draft mei", ["Three quotes for packing boxes"]],
  ["admin", "members", "developer team", ["Ben Adler", "Lena Fischer"]],
  ["admin", "members", "suspended", ["Sven Berger"]],
  ["admin", "members", "read audit tomas", ["Tomás Silva"]],
  ["admin", "members", "adler engineer@", ["Ben Adler"]],
  ["admin", "invitations", "adam lead engineering", ["ann@example.test"]],
  ["admin", "tokens", "mei feed products", ["Price feed"]],
  ["admin", "route-rules", "lead delete category", ["categories/[id]"]],
  ["admin", "access-requests", "rejected jonah", ["finance"]],
  ["admin", "roles", "lead engineering", ["Engineering lead"]],
  ["manager", "reports", "product approved", ["sales"]],
  ["lead", "documents", "plan lena", ["Checkout rebuild", "Hiring plan"]],
  ["hr", "people", `${userId.member.slice(-2)} mei`, ["Mei Tanaka"]],
  // What is hidden from the caller matches nothing.
  ["member", "orders", "Noor", []],
  ["member", "documents", "northpeak", []],
  ["intern", "documents", "roadmap", []],
  ["intern", "folders", "plans", []],
  ["member", "directory", "member@acme", []],
])("%s searches %s for %j", async (reader, path, query, expected) => {
  expect(await found(reader, path, query)).toEqual(expected);
});

test("a salary is searched only by those who may read it", async () => {
  const { salaryCents } = await api("finance", "GET people/[id]", userId.member);
  const q = `${salaryCents / 100} Mei`;
  expect([await found("finance", "people", q), await found("hr", "people", q)]).toEqual([["Mei Tanaka"], []]);
});

test("the lists below a record are searched in the same way", async () => {
  expect(await found("member", "rooms/[id]/messages", "upstairs sam", roomId.warehouse)).toEqual([
    "Forklift keys are upstairs",
  ]);
  expect(new Set(await found("finance", "accounts/[id]/statements", "rent warehouse", accountId.operating))).toEqual(
    new Set(["Warehouse rent"]),
  );
});

test("a query of as many words as fit is answered by every list", async () => {
  const q = Array.from({ length: 66 }, (_, at) => (at + 40).toString(36)).join(" ");
  const lists = catalog.api.filter(({ route, input }) => /^GET [\w-]+$/.test(route) && input.shape?.q);
  expect(lists.length).toBeGreaterThan(15);
  for (const { route } of lists) expect((await api("root", route, "", { q })).items, route).toEqual([]);
});

test("a folder is searched at any depth, but a hidden one not at all", async () => {
  const within = { within: folderId.plans };
  expect(await found("engineer", "documents", { ...within, q: "rebuild checkout" })).toEqual([
    "Checkout rebuild",
    "Hiring plan",
  ]);
  expect(await found("engineer", "folders", within)).toEqual(["Checkout", "Roadmap"]);
  // Ivy may view Checkout, and mustn't learn that it is in Plans.
  expect([await found("intern", "documents", within), await found("intern", "folders", within)]).toEqual([[], []]);
});

test("a folder whose parent is hidden is at the top of its viewer's list", async () => {
  await api("owner", "PATCH folders/[id]", folderId.takeover, { ownerId: userId.junior });
  expect(await found("junior", "folders", { top: "true" })).toEqual(["Handbook", "Northpeak takeover", "Operations"]);
  expect(await found("owner", "folders", { top: "true" })).not.toContain("Northpeak takeover");
});

test("a picker tells folders apart by their whole path, and finds one by it", async () => {
  const choices = async (q) => (await call("finance", pickerChoices, { kind: "destinations" }, { q })).items;
  expect(await choices("invoices")).toEqual([
    { value: made[2027], label: "2027 / Q1 / Invoices" },
    { value: made[2026], label: "2026 / Q1 / Invoices" },
  ]);
  expect((await choices("invoices 2026")).map(({ value }) => value)).toEqual([made[2026]]);
});
