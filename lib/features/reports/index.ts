import { z } from "zod";
import { type Feature, NOT_A_CURSOR, canSome, endpoint, listQuery, members, pageOf, requires } from "@/lib/resources";
import { inReportsSection, reportPolicy } from "./policy";
import { REPORTS, exportReport, listReports, readReport } from "./reports";
import { reportItem, reportSummary } from "./schema";

const names = REPORTS.map(({ name }) => name);

export const reports = {
  list: endpoint("GET reports", {
    summary: "List the reports that the caller may open",
    entry: requires("reports section", inReportsSection),
    input: listQuery.extend({ cursor: z.enum(names, NOT_A_CURSOR).optional() }),
    output: pageOf(reportSummary),
    run: listReports,
  }),
  read: endpoint("GET reports/[name]", {
    summary: "Compute one report",
    entry: members,
    recordRule: canSome(reportPolicy, "view"),
    recordAt: ({ name = "" }) => ({ name }),
    variants: names.map((name) => ({ name })),
    output: reportItem,
    run: readReport,
    csv: exportReport,
  }),
};

export const reportsFeature: Feature = {
  api: Object.values(reports),
  pages: { reports: reports.list, "reports/[name]": reports.read },
};
