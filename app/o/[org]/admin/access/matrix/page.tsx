import { Badge, Screen } from "@/components/screen";
import { Table } from "@/components/table";
import { explorer } from "@/lib/features/explorer";
import { loadInspectedRoles } from "@/lib/features/explorer/reach";
import type { Matrix } from "@/lib/features/explorer/schema";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { page } from "@/lib/guards";
import { RoleColumns, shownRoles } from "../../role-columns";

type Row = Matrix["rows"][number];

const CELLS = {
  all: <Badge tone="good">all</Badge>,
  some: <Badge tone="warn">some</Badge>,
  none: <span className="px-2 text-xs text-muted">no</span>,
};

export default page(explorer.matrix, async ({ caller, query, load, linkTo }) => {
  const all = await loadInspectedRoles(caller);
  const { roles, rows } = await load(explorer.matrix, { roles: shownRoles(all, query).join() });
  const labelOf = await loadRoleLabels(caller);
  return (
    <Screen
      title="Endpoint × role matrix"
      lead="What someone with only that role can reach, after route rules. “Some” means that it depends on the record."
      back={{ href: linkTo("admin/access"), label: "Access explorer" }}
    >
      <RoleColumns all={all} shown={roles} />
      <Table
        name="endpoints"
        rows={rows}
        empty="There are no endpoints."
        columns={[
          {
            label: "Endpoint",
            cell: ({ route }) => <code className="max-sm:wrap-anywhere sm:whitespace-nowrap">{route}</code>,
          },
          ...roles.map((key, at) => ({ label: labelOf(key), cell: ({ reach }: Row) => CELLS[reach[at] ?? "none"] })),
        ]}
      />
    </Screen>
  );
});
