import { authorize } from "@/lib/access";
import { missing } from "@/lib/base/problem";
import { hasEveryWord, searchWords } from "@/lib/base/search";
import { type Context, type ListQuery, type Page, csvResponse, firstPage } from "@/lib/resources";
import { contracts, headcount, payroll, sales } from "./compute";
import { reportPolicy } from "./policy";
import type { ReportItem, ReportSummary } from "./schema";

export const REPORTS = [
  { name: "sales", title: "Sales", description: "Approved orders, by product.", compute: sales },
  { name: "payroll", title: "Payroll", description: "What each active member is paid.", compute: payroll },
  { name: "headcount", title: "Headcount", description: "Active members, by manager.", compute: headcount },
  {
    name: "contracts",
    title: "Contracts",
    description: "Fixed-term contracts, by the month they end.",
    compute: contracts,
  },
] as const;

function summary({ name, title, description }: (typeof REPORTS)[number]): ReportSummary {
  return { id: name, name, title, description, can: {} };
}

export function listReports({ caller, input }: Context<ListQuery>): Promise<Page<ReportSummary>> {
  const rest = REPORTS.slice(REPORTS.findIndex(({ name }) => name === input.cursor) + 1);
  const open = rest.filter(({ name }) => reportPolicy.for(caller).can("view", { orgId: caller.orgId, name }));
  const found = open.filter(({ title, description }) => hasEveryWord(searchWords(input.q), title, description));
  return Promise.resolve(firstPage(found.map(summary), input.limit));
}

export async function readReport({ caller, params }: Context): Promise<ReportItem> {
  const report = REPORTS.find(({ name }) => name === params.name);
  if (report === undefined) throw missing();
  authorize(caller, reportPolicy, "view", { orgId: caller.orgId, name: report.name });
  return { ...summary(report), ...(await report.compute(caller)) };
}

export async function exportReport(context: Context): Promise<Response> {
  const { name, columns, rows } = await readReport(context);
  const inDollars = rows.map((row) =>
    row.map((cell, at) => (typeof cell === "number" && columns[at]?.kind === "cents" ? cell / 100 : cell)),
  );
  return csvResponse(
    name,
    columns.map(({ label }) => label),
    inDollars,
  );
}
