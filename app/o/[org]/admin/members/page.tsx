import { CanLink } from "@/components/controls";
import { Listing } from "@/components/listing";
import { Badge, Badges, Screen } from "@/components/screen";
import { permissionLabel } from "@/lib/access/permission-labels";
import { invitations } from "@/lib/features/invitations";
import { members } from "@/lib/features/members";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";

export default page(members.list, async ({ caller, query, load, linkTo }) => {
  const labelOf = await loadRoleLabels(caller);
  return (
    <Screen
      title="Members"
      lead="Who belongs here, and what each of them holds."
      actions={
        <CanLink
          primary
          decision={explainUse(caller, invitations.create)}
          label="Invite someone"
          href={linkTo("admin/invitations")}
        />
      }
    >
      <Listing
        name="members"
        list={await load(members.list)}
        query={query}
        empty="There are no members."
        columns={[
          { label: "Name", cell: ({ name }) => name, href: ({ id }) => linkTo(`admin/members/${id}`) },
          { label: "Email", cell: ({ email }) => email },
          {
            label: "Roles",
            cell: ({ roles, mappedRoles, temporaryRoles }) => (
              <Badges
                of={[
                  ...roles.map(labelOf),
                  ...mappedRoles.map((key) => `${labelOf(key)} (directory)`),
                  ...temporaryRoles.map((key) => `${labelOf(key)} (temporary)`),
                ]}
              />
            ),
          },
          {
            label: "Overrides",
            cell: ({ grants, denies }) => (
              <Badges
                none=""
                of={[
                  ...grants.map((name) => `+ ${permissionLabel(name)}`),
                  ...denies.map((name) => `− ${permissionLabel(name)}`),
                ]}
              />
            ),
          },
          {
            label: "Status",
            cell: ({ active }) => <Badge tone={active ? "good" : "bad"}>{active ? "active" : "suspended"}</Badge>,
          },
        ]}
      />
    </Screen>
  );
});
