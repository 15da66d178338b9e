import { z } from "zod";
import { type Feature, endpoint } from "@/lib/endpoints/endpoint";
import { requires } from "@/lib/endpoints/gate";
import { NOT_A_CURSOR, listQuery, pageOf } from "@/lib/endpoints/paging";
import { inReportsSection, reportPolicy } from "./policy";
import { reportItem, reportSummary } from "./schema";
import { REPORTS, exportReport, listReports, readReport } from "./service";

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
    entry: {
      policy: reportPolicy,
      action: "view",
      row: ({ name = "" }) => ({ name }),
      variants: names.map((name) => ({ name })),
    },
    output: reportItem,
    run: readReport,
    csv: exportReport,
  }),
};

export const reportsFeature: Feature = {
  api: Object.values(reports),
  pages: { reports: reports.list, "reports/[name]": reports.read },
};
