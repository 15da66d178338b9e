import { Can } from "@/components/can";
import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Badges, Card, Screen } from "@/components/screen";
import { catalog } from "@/lib/features/catalog";
import { roles } from "@/lib/features/roles";
import { routeRules } from "@/lib/features/route-rules";
import { rulableRoutes } from "@/lib/features/route-rules/service";
import { page } from "@/lib/guard";
import { explainGate } from "@/lib/service/gate";
import { roleChoices } from "../role-choices";
import { createRouteRule } from "./actions";

export default page(routeRules.list, async ({ caller, params, query, ask, choices, href }) => (
  <Screen
    title="Route rules"
    lead="Keep a route for certain roles. A rule only narrows access, and covers the page, its buttons and the API."
  >
    <Listing
      name="route rules"
      list={await ask(routeRules.list)}
      query={query}
      empty="No route is narrowed."
      columns={[
        {
          label: "Route",
          cell: ({ id, method, path }) => (
            <Link className="link" href={href(`admin/route-rules/${id}`)}>
              {method} {path}
            </Link>
          ),
        },
        { label: "Only for", cell: (rule) => <Badges of={rule.roles} /> },
      ]}
    />
    <Can decision={explainGate(caller, routeRules.create)} label="New rule">
      <Card title="New rule" lead="No rule can keep an owner out of administration.">
        <Form
          action={createRouteRule}
          params={params}
          submit="Add rule"
          fields={[
            {
              name: "route",
              label: "Route",
              type: "select",
              choices: rulableRoutes(catalog).map((value) => ({ value, label: value })),
            },
            {
              name: "roles",
              label: "Only for these roles",
              type: "checks",
              choices: roleChoices(await choices(roles.list)),
            },
          ]}
        />
      </Card>
    </Can>
  </Screen>
));
