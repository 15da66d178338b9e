import { roleChoices, whyNotGrantable, withNewestRole } from "@/app/o/[org]/admin/role-choices";
import { whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Listing } from "@/components/listing";
import { Badge, Card, Screen } from "@/components/screen";
import { Can } from "@/lib/authz-next";
import { usesDirectory } from "@/lib/callers/groups";
import { groupMappings } from "@/lib/features/group-mappings";
import { groupMappingPolicy } from "@/lib/features/group-mappings/policy";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { type RoleOption, roleOptions } from "@/lib/features/roles/options";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { createGroupMapping, deleteGroupMapping } from "./actions";

export default page(groupMappings.list, async ({ caller, params, query, load }) => {
  const roles = await roleOptions(caller);
  const labelOf = await loadRoleLabels(caller);
  const whyNotMap = (role: RoleOption): string | undefined => {
    if (role.givesOwner) return "A group can't give the owner role.";
    const mapping = { orgId: caller.orgId, role, holderExceedsCaller: false };
    const { allowed, reason } = groupMappingPolicy.for(caller).explain("create", mapping);
    return whyNotGrantable(role) ?? (allowed ? undefined : reason);
  };
  return (
    <Screen
      title="Group mappings"
      lead="People from the company directory get the roles of their groups, read again at each sign-in."
    >
      {!usesDirectory(caller.org.slug) && (
        <p role="status" className="notice notice-warn">
          These mappings do nothing until whoever runs this site connects the organization to a directory.
        </p>
      )}
      <Listing
        name="group mappings"
        list={await load(groupMappings.list)}
        query={query}
        empty="No group gives a role yet."
        columns={[
          { label: "Group", cell: ({ group }) => group },
          { label: "Role", cell: ({ role }) => <Badge>{labelOf(role)}</Badge> },
          { label: "Holders", numeric: true, cell: ({ holders }) => holders },
          {
            label: "",
            cell: ({ id, group, role, can }) =>
              can.delete && (
                <ActionButton
                  action={deleteGroupMapping}
                  params={{ ...params, id }}
                  label="Remove"
                  confirm={`Take the ${labelOf(role)} role from everyone who has it through “${group}”?`}
                />
              ),
          },
        ]}
      />
      <Can decision={explainUse(caller, groupMappings.create)} fallback={whyHidden("New mapping")}>
        {roles.some((role) => whyNotMap(role) === undefined) && (
          <Card title="New mapping">
            <Form
              action={createGroupMapping}
              params={withNewestRole(params, roles)}
              submit="Add mapping"
              fields={[
                { name: "group", label: "Group", hint: "Its name or id, exactly as the directory sends it." },
                {
                  name: "role",
                  label: "Role",
                  type: "select",
                  prompt: "Choose a role",
                  choices: roleChoices(roles, whyNotMap),
                },
              ]}
            />
          </Card>
        )}
      </Can>
    </Screen>
  );
});
