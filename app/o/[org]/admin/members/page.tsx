import { CanLink } from "@/components/controls";
import { Listing } from "@/components/listing";
import { Badges, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { invitations } from "@/lib/features/invitations";
import { members } from "@/lib/features/members";
import { heldRoles, overrides } from "@/lib/features/members/columns";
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
          { label: "Status", cell: ({ status }) => <Status is={status} /> },
          { label: "Email", cell: ({ email }) => email },
          { label: "Roles", cell: (member) => <Badges of={heldRoles(member, labelOf)} /> },
          { label: "Overrides", cell: (member) => <Badges of={overrides(member)} none="" /> },
        ]}
      />
    </Screen>
  );
});
