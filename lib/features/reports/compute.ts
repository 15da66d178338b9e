import type { Caller } from "@/lib/access";
import { toDay } from "@/lib/base/days";
import { groupBy } from "@/lib/base/lists";
import { activeAmong } from "@/lib/callers/members";
import { NAME, nameOf } from "@/lib/resources";
import { dbFor } from "@/lib/writes/db";
import { personPolicy } from "../people/policy";
import { contractPolicy } from "./policy";
import { soldProductLabels } from "./product-labels";
import type { Table } from "./schema";

// A report reveals no record that the caller couldn't already view, because each record's own policy filters it.

export async function sales(caller: Caller): Promise<Table> {
  // There is no check here. The scoped client sums only the orders that the caller may view.
  const sums = await dbFor(caller).order.groupBy({
    by: ["productId", "deletedProductId", "productName", "priceCents"],
    where: { status: "approved" },
    _sum: { quantity: true },
    _max: { createdAt: true },
  });
  const newestFirst = sums.toSorted((left, right) => Number(right._max.createdAt) - Number(left._max.createdAt));
  // Only the name is left of a product that was deleted before orders kept its id.
  const byProduct = groupBy(newestFirst, (sum) => sum.productId ?? sum.deletedProductId ?? sum.productName);
  const labels = await soldProductLabels(
    caller,
    [...byProduct.values()].flatMap(([newest]) => newest ?? []),
  );
  const rows = [...byProduct.values()].map((prices, at): [string, number, number] => [
    labels[at] ?? "",
    prices.reduce((units, { _sum }) => units + (_sum.quantity ?? 0), 0),
    prices.reduce((total, { _sum, priceCents }) => total + (_sum.quantity ?? 0) * priceCents, 0),
  ]);
  return {
    columns: [
      { label: "Product", kind: "text" },
      { label: "Units", kind: "count" },
      { label: "Value", kind: "cents" },
    ],
    rows: rows.sort((left, right) => right[2] - left[2] || left[0].localeCompare(right[0], "en")),
    chart: 2,
  };
}

export async function payroll(caller: Caller): Promise<Table> {
  // A filter on a salary matches only where the caller may read it.
  const paid = await dbFor(caller)
    .$using(personPolicy)
    .membership.findMany({
      where: { salaryCents: { not: null } },
      include: { user: NAME },
      orderBy: [{ user: { search: "asc" } }, { userId: "asc" }],
    });
  const people = await activeAmong(caller.orgId, paid);
  return {
    columns: [
      { label: "Name", kind: "text" },
      { label: "Job title", kind: "text" },
      { label: "Annual salary", kind: "cents" },
    ],
    rows: people.map(({ user, jobTitle, salaryCents }) => [nameOf(user), jobTitle, salaryCents ?? null]),
    chart: null,
  };
}

export async function headcount(caller: Caller): Promise<Table> {
  const people = await dbFor(caller)
    .$using(personPolicy)
    .membership.findMany({ select: { userId: true, managerId: true }, orderBy: { userId: "asc" } });
  const teams = [...groupBy(await activeAmong(caller.orgId, people), (person) => person.managerId)];
  const staff = await dbFor(caller).membership.findMany({ select: { userId: true, user: NAME } });
  const names = new Map<string | null, string>(staff.map(({ userId, user }) => [userId, nameOf(user)]));
  return {
    columns: [
      { label: "Manager", kind: "text" },
      { label: "People", kind: "count" },
    ],
    rows: teams
      .sort((left, right) => right[1].length - left[1].length)
      .map(([managerId, team]) => [names.get(managerId) ?? "Nobody", team.length]),
    chart: 1,
  };
}

/**
 * The counts cover everyone, which is what this report's own rule grants. Names appear only for records the caller may
 * view.
 */
export async function contracts(caller: Caller): Promise<Table> {
  const where = { contractEnd: { gte: toDay(caller.now) } };
  const everyone = await dbFor(caller)
    .$using(contractPolicy)
    .membership.findMany({ where, orderBy: [{ contractEnd: "asc" }, { userId: "asc" }] });
  const ending = await activeAmong(caller.orgId, everyone);
  const inView = await dbFor(caller)
    .$using(personPolicy)
    .membership.findMany({ where, select: { userId: true, user: NAME } });
  const names = new Map(inView.map(({ userId, user }) => [userId, nameOf(user)]));
  return {
    columns: [
      { label: "Month", kind: "text" },
      { label: "Contracts ending", kind: "count" },
      { label: "People whose record you may see", kind: "text" },
    ],
    rows: [...groupBy(ending, (person) => person.contractEnd?.slice(0, 7) ?? "")].map(([month, people]) => [
      month,
      people.length,
      people.flatMap(({ userId }) => names.get(userId) ?? []).join(", "),
    ]),
    chart: 1,
  };
}
