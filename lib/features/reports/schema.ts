import { z } from "zod";
import { itemOf } from "@/lib/resources";

export const reportSummary = itemOf({ name: z.string(), title: z.string(), description: z.string() }, []);

const table = z.object({
  columns: z.array(z.object({ label: z.string(), kind: z.enum(["text", "count", "cents"]) })),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
  chart: z.number().nullable().describe("The column that is worth drawing as bars"),
});

export const reportItem = reportSummary.extend(table.shape);

export type Table = z.infer<typeof table>;
export type ReportSummary = z.infer<typeof reportSummary>;
export type ReportItem = z.infer<typeof reportItem>;
