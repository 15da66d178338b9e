import { roleChoices, withNewestRole } from "@/app/o/[org]/admin/role-choices";
import { Can } from "@/components/can";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Listing } from "@/components/listing";
import { Badge, Card, Screen } from "@/components/screen";
import { usesDirectory } from "@/lib/auth/directory/mapped-roles";
import { explainGate } from "@/lib/endpoints/gate";
import { groupMappings } from "@/lib/features/group-mappings";
import { groupMappingPolicy } from "@/lib/features/group-mappings/policy";
import { roleOptions } from "@/lib/features/roles/options";
import { page } from "@/lib/http";
import { createGroupMapping, deleteGroupMapping } from "./actions";

export default page(groupMappings.list, async ({ caller, params, query, load }) => {
  const mappable = (await roleOptions(caller)).filter(
    (role) =>
      role.grantable &&
      !role.givesOwner &&
      groupMappingPolicy.for(caller).can("create", { orgId: caller.orgId, role, holderExceedsCaller: false }),
  );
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
          { label: "Role", cell: ({ role }) => <Badge>{role}</Badge> },
          { label: "Holders", numeric: true, cell: ({ holders }) => holders },
          {
            label: "",
            cell: ({ id, group, role, can }) =>
              can.delete && (
                <ActionButton
                  action={deleteGroupMapping}
                  params={{ ...params, id }}
                  label="Remove"
                  confirm={`Take the ${role} role from everyone who has it through “${group}”?`}
                />
              ),
          },
        ]}
      />
      <Can decision={explainGate(caller, groupMappings.create)} label="New mapping">
        {mappable.length > 0 && (
          <Card title="New mapping">
            <Form
              action={createGroupMapping}
              params={withNewestRole(params, mappable)}
              submit="Add mapping"
              fields={[
                { name: "group", label: "Group", hint: "Its name or id, exactly as the directory sends it." },
                {
                  name: "role",
                  label: "Role",
                  type: "select",
                  prompt: "Choose a role",
                  choices: roleChoices(mappable),
                },
              ]}
            />
          </Card>
        )}
      </Can>
    </Screen>
  );
});
