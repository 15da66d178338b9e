import { roleChoices, withNewestRole } from "@/app/o/[org]/admin/role-choices";
import { Can } from "@/components/can";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { roleOptions } from "@/lib/features/roles/options";
import { routeRules } from "@/lib/features/route-rules";
import { routeRuleRecords } from "@/lib/features/route-rules/service";
import { page } from "@/lib/http";
import { deleteRouteRule, updateRouteRule } from "../actions";
import { routeSummary } from "../route-summary";
import { staysOpen } from "../stays-open";

export default page(routeRules.read, async ({ caller, id, params, load, linkTo }) => {
  const { method, path, roles: value, version, can } = await load(routeRules.read);
  const route = `${method} ${path}`;
  const why = await routeRuleRecords.explain(caller, id);
  const offered = await roleOptions(caller);
  return (
    <Screen
      narrow
      title={routeSummary(route)}
      lead={`This rule covers ${route}. ${staysOpen(caller, route) ?? ""}`}
      back={{ href: linkTo("admin/route-rules"), label: "Route rules" }}
      actions={
        <Can decision={why.delete} label="Delete">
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
          params={withNewestRole(params, offered)}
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
