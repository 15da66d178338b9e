import type { Caller } from "@/lib/auth/caller";
import { ACTIVE_MEMBER } from "@/lib/auth/members";
import { toDay } from "@/lib/base/days";
import { groupBy } from "@/lib/base/lists";
import { db } from "@/lib/db";
import { orderPolicy } from "../orders/policy";
import { personPolicy } from "../people/policy";
import type { Table } from "./schema";

// Opening a report gives no new sight of single records: what it lists is filtered by their own policies.

const WITH_NAME = { user: { select: { name: true } } } as const;

export async function sales(caller: Caller): Promise<Table> {
  // #region filtered-report
  const sums = await db().order.groupBy({
    by: ["productName", "priceCents"],
    where: { AND: [orderPolicy.for(caller).where("view"), { status: "approved" }] },
    _sum: { quantity: true },
  });
  // #endregion
  const rows = [...groupBy(sums, (sum) => sum.productName)].map(([name, prices]): [string, number, number] => [
    name,
    prices.reduce((units, { _sum }) => units + (_sum.quantity ?? 0), 0),
    prices.reduce((total, { _sum, priceCents }) => total + (_sum.quantity ?? 0) * priceCents, 0),
  ]);
  return {
    columns: [
      { label: "Product", kind: "text" },
      { label: "Units", kind: "count" },
      { label: "Value", kind: "cents" },
    ],
    rows: rows.sort((left, right) => right[2] - left[2]),
    chart: 2,
  };
}

export async function payroll(caller: Caller): Promise<Table> {
  const people = await db().membership.findMany({
    where: {
      AND: [personPolicy.for(caller).where("view", "salaryCents"), ACTIVE_MEMBER, { salaryCents: { not: null } }],
    },
    include: WITH_NAME,
    orderBy: { user: { search: "asc" } },
  });
  return {
    columns: [
      { label: "Name", kind: "text" },
      { label: "Job title", kind: "text" },
      { label: "Annual salary", kind: "cents" },
    ],
    rows: people.map(({ user, jobTitle, salaryCents }) => [user.name, jobTitle, salaryCents]),
    chart: null,
  };
}

export async function headcount(caller: Caller): Promise<Table> {
  const teams = await db().membership.groupBy({
    by: ["managerId"],
    where: { AND: [personPolicy.for(caller).where("view", "managerId"), ACTIVE_MEMBER] },
    _count: true,
  });
  const staff = await db().membership.findMany({
    where: { orgId: caller.orgId },
    select: { userId: true, ...WITH_NAME },
  });
  const names = new Map<string | null, string>(staff.map(({ userId, user }) => [userId, user.name]));
  return {
    columns: [
      { label: "Manager", kind: "text" },
      { label: "People", kind: "count" },
    ],
    rows: teams
      .sort((left, right) => right._count - left._count)
      .map((team) => [names.get(team.managerId) ?? "Nobody", team._count]),
    chart: 1,
  };
}

/** The counts cover everyone: they are what this report's own rule grants. A name needs the person's record. */
export async function contracts(caller: Caller): Promise<Table> {
  const ending = await db().membership.findMany({
    where: { orgId: caller.orgId, ...ACTIVE_MEMBER, contractEnd: { gte: toDay(new Date()) } },
    include: WITH_NAME,
    orderBy: { contractEnd: "asc" },
  });
  const access = personPolicy.for(caller);
  return {
    columns: [
      { label: "Month", kind: "text" },
      { label: "Contracts ending", kind: "count" },
      { label: "People whose record you may see", kind: "text" },
    ],
    rows: [...groupBy(ending, (person) => person.contractEnd?.slice(0, 7) ?? "")].map(([month, people]) => [
      month,
      people.length,
      people.flatMap((person) => (access.fields("view", person).has("contractEnd") ? person.user.name : [])).join(", "),
    ]),
    chart: 1,
  };
}
