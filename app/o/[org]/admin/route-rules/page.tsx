import { roleChoices, withNewestRole } from "@/app/o/[org]/admin/role-choices";
import { whyHidden } from "@/components/controls";
import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Badges, Card, Screen } from "@/components/screen";
import { Can } from "@/lib/authz-next";
import { catalog } from "@/lib/features/catalog";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { roleOptions } from "@/lib/features/roles/options";
import { routeRules } from "@/lib/features/route-rules";
import { routeSummary, rulableRoutes, stillOpen } from "@/lib/features/route-rules/related";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { createRouteRule } from "./actions";
import { staysOpen } from "./stays-open";

export default page(routeRules.list, async ({ caller, params, query, load, linkTo }) => {
  const roles = await roleOptions(caller);
  const labelOf = await loadRoleLabels(caller);
  const routes = rulableRoutes(catalog).filter((route) => !caller.routeRules.has(route));
  return (
    <Screen
      title="Route rules"
      lead="Keep a route for certain roles. A rule only narrows access, and covers the page, its buttons and the API."
    >
      <Listing
        name="route rules"
        list={await load(routeRules.list)}
        query={query}
        empty="No route is narrowed."
        columns={[
          {
            label: "Route",
            cell: ({ id, method, path }) => (
              <>
                <Link className="link" href={linkTo(`admin/route-rules/${id}`)}>
                  {routeSummary(catalog, `${method} ${path}`)}
                </Link>
                <code className="block text-xs text-muted">
                  {method} {path}
                </code>
              </>
            ),
          },
          { label: "Only for", cell: (rule) => <Badges of={rule.roles.map(labelOf)} /> },
          {
            label: "Related routes with no rule",
            cell: ({ method, path }) => <Badges of={stillOpen(catalog, caller, `${method} ${path}`)} />,
          },
        ]}
      />
      <Can decision={explainUse(caller, routeRules.create)} fallback={whyHidden("New rule")}>
        {roles.length > 0 && (
          <Card title="New rule" lead="No rule can keep an owner out of administration.">
            <Form
              action={createRouteRule}
              params={{ ...withNewestRole(params, roles), warn: "yes" }}
              submit="Add rule"
              fields={[
                {
                  name: "route",
                  label: "Route",
                  type: "select",
                  prompt: "Choose a route",
                  choices: routes.map((value) => ({
                    value,
                    label: `${routeSummary(catalog, value)} (${value})`,
                    note: staysOpen(caller, value),
                  })),
                },
                {
                  name: "roles",
                  label: "Only for these roles",
                  type: "checks",
                  choices: roleChoices(roles),
                },
              ]}
            />
          </Card>
        )}
      </Can>
    </Screen>
  );
});
