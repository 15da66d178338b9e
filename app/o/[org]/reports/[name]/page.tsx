import type { ReactNode } from "react";
import { CsvLink } from "@/components/listing";
import { Card, Screen } from "@/components/screen";
import { Table } from "@/components/table";
import { Why } from "@/components/why";
import { formatAmount } from "@/lib/base/amounts";
import { reports } from "@/lib/features/reports";
import type { ReportItem } from "@/lib/features/reports/schema";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";

type Row = ReportItem["rows"][number];

const BARS = 12;

export default page(reports.read, async ({ caller, params, load, linkTo }) => {
  const { name, title, description, columns, rows, chart } = await load(reports.read);
  const text = (row: Row, at: number): ReactNode =>
    columns[at]?.kind === "cents" ? formatAmount(Number(row[at])) : row[at];
  return (
    <Screen
      title={title}
      lead={description}
      back={{ href: linkTo("reports"), label: "Reports" }}
      actions={<CsvLink org={caller.org.slug} path={`reports/${name}`} />}
    >
      {chart !== null && rows.length > 0 && (
        <Card title={`${columns[chart]?.label} by ${columns[0]?.label.toLowerCase()}`}>
          <Bars
            bars={rows
              .slice(0, BARS)
              .map((row) => ({ label: String(row[0]), value: Number(row[chart]), text: text(row, chart) }))}
          />
        </Card>
      )}
      <Table
        name={title}
        rows={rows}
        empty="There is nothing to report yet."
        columns={columns.map(({ label, kind }, at) => ({
          label,
          numeric: kind !== "text",
          cell: (row: Row) => text(row, at),
        }))}
      />
      <Why decisions={{ view: explainUse(caller, reports.read, params) }} />
    </Screen>
  );
});

/** The table below holds the same figures, so the chart is hidden from screen readers. */
function Bars({ bars }: { bars: readonly { label: string; value: number; text: ReactNode }[] }): ReactNode {
  const largest = Math.max(1, ...bars.map(({ value }) => value));
  return (
    <div
      aria-hidden
      className="grid grid-cols-[minmax(0,1fr)_minmax(0,2fr)_auto] items-center gap-x-3 gap-y-2 text-sm sm:grid-cols-[12rem_1fr_auto]"
    >
      {bars.map(({ label, value, text }, at) => (
        <div key={at} className="contents">
          <span className="truncate">{label}</span>
          <span className="h-5 rounded-r bg-accent" style={{ width: `${(value / largest) * 100}%` }} />
          <span className="text-right text-muted tabular-nums">{text}</span>
        </div>
      ))}
    </div>
  );
}
