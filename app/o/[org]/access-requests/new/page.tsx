import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { LIMITS } from "@/lib/base/limits";
import { accessRequests } from "@/lib/features/access-requests";
import { requestableRoles } from "@/lib/features/access-requests/helpful-roles";
import { roleLabels } from "@/lib/features/roles/labels";
import { page } from "@/lib/guards";
import { requestAccess } from "../actions";

export default page(accessRequests.create, async ({ caller, params, query, linkTo }) => {
  const roles = await requestableRoles(caller);
  const labelOf = roleLabels(roles);
  return (
    <Screen
      narrow
      title="Request access"
      lead="Ask for a role for a limited time. It lets you do that role’s work, but not change who has access."
    >
      <Card>
        <Form
          action={requestAccess}
          params={params}
          submit="Send request"
          cancel={linkTo("access-requests")}
          fields={[
            {
              name: "role",
              label: "Role",
              type: "select",
              prompt: "Choose…",
              choices: roles.map((role) => ({ value: role.key, label: labelOf(role.key) })),
              value: roles.find(({ key }) => key === query.role)?.key,
            },
            {
              name: "minutes",
              label: "Minutes",
              type: "number",
              value: 60,
              hint: `From when it is approved. A day is 1,440, and the most is ${LIMITS.temporaryMinutes.toLocaleString("en-US")}, a week.`,
            },
            {
              name: "reason",
              label: "Reason",
              type: "textarea",
              hint: "Approvers read this, and it goes in the audit log.",
            },
          ]}
        />
      </Card>
    </Screen>
  );
});
