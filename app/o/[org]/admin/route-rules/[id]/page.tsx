import { Can } from "@/components/can";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { roles } from "@/lib/features/roles";
import { routeRules } from "@/lib/features/route-rules";
import { routeRuleRecords } from "@/lib/features/route-rules/service";
import { page } from "@/lib/guard";
import { roleChoices } from "../../role-choices";
import { deleteRouteRule, updateRouteRule } from "../actions";

export default page(routeRules.read, async ({ caller, id, params, ask, choices, href }) => {
  const { method, path, roles: value, version, can } = await ask(routeRules.read);
  const why = await routeRuleRecords.explain(caller, id);
  const offered = roleChoices(await choices(roles.list));
  return (
    <Screen
      narrow
      title={`${method} ${path}`}
      back={{ href: href("admin/route-rules"), label: "Route rules" }}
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
          params={params}
          version={version}
          submit="Save"
          fields={[
            {
              name: "roles",
              label: "Only for these roles",
              type: "checks",
              choices: offered,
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
