import { roleChoices, withNewestRole } from "@/app/o/[org]/admin/role-choices";
import { whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { catalog } from "@/lib/features/catalog";
import { roleOptions } from "@/lib/features/roles/options";
import { routeRuleRecords, routeRules } from "@/lib/features/route-rules";
import { routeSummary } from "@/lib/features/route-rules/related";
import { page } from "@/lib/guards";
import { deleteRouteRule, updateRouteRule } from "../actions";
import { staysOpen } from "../stays-open";

export default page(routeRules.read, async ({ caller, id, params, load, linkTo }) => {
  const { method, path, roles: value, version, can } = await load(routeRules.read);
  const route = `${method} ${path}`;
  const why = await routeRuleRecords.explain(caller, id);
  const offered = await roleOptions(caller);
  return (
    <Screen
      narrow
      title={routeSummary(catalog, route)}
      lead={`This rule covers ${route}. ${staysOpen(caller, route) ?? ""}`}
      back={{ href: linkTo("admin/route-rules"), label: "Route rules" }}
      actions={
        <Can decision={why.delete} fallback={whyHidden("Delete")}>
          <ActionButton
            action={deleteRouteRule}
            params={params}
            version={version}
            label="Delete"
            confirm="Delete this rule? The route opens again to all whom its policy allows."
          />
        </Can>
      }
    >
      <Card>
        <Form
          action={updateRouteRule}
          params={{ ...withNewestRole(params, offered), warn: "yes" }}
          version={version}
          submit="Save"
          fields={[
            {
              name: "roles",
              label: "Only for these roles",
              type: "checks",
              choices: roleChoices(offered),
              value,
              readOnly: !can.update,
            },
          ]}
        />
      </Card>
      <Why decisions={why} />
    </Screen>
  );
});
