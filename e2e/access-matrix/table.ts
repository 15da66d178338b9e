import { readFileSync } from "node:fs";
import { inRoot } from "@/scripts/paths";

/** One of the committed tables: each row's name, and the status that each persona must get. */
export function readTable(kind) {
  const lines = readFileSync(inRoot("e2e/access-matrix", `${kind}s.txt`), "utf8")
    .trimEnd()
    .split("\n");
  const [[, ...personas], ...rows] = lines.filter((line) => /^[^#]/.test(line)).map((line) => line.split(/ {2,}/));
  return rows.map(([name, ...cells]) => ({
    name,
    statuses: Object.fromEntries(personas.map((persona, at) => [persona, Number(cells[at])])),
  }));
}

/** A row may fix a parameter, as in `/reports/[name=payroll]`. */
export function entryPointOf(row) {
  return row.name.replace(/=[^\]]*/g, "");
}

/** The status that a persona must get for a list at acme, such as "posts". */
export function statusOfList(path, persona) {
  return readTable("route").find(({ name }) => name === `GET /api/orgs/[org]/${path}`).statuses[persona];
}
