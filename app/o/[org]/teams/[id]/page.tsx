import { CanLink, whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Badges, Card, Facts, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { upFrom } from "@/lib/base/lists";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { teams } from "@/lib/features/teams";
import { mayDeleteTeam } from "@/lib/features/teams/options";
import { teamRecords, teamsAround } from "@/lib/features/teams/resource";
import { page } from "@/lib/guards";
import { deleteTeam } from "../actions";
import { TeamTree } from "../tree";

export default page(teams.read, async ({ caller, id, params, load, pickerOptions, may, linkTo }) => {
  const { name, parentId, memberIds, roles, inheritedRoles, version, can } = await load(teams.read);
  const why = await teamRecords.explain(caller, id);
  const all = may(teams.list) ? await teamsAround(caller, id) : [];
  const people = await pickerOptions("people", { current: memberIds, onlyCurrent: true });
  const names = people.choices.map(({ label }) => label);
  const above = upFrom(new Map(all.map((team) => [team.id, team])), parentId)
    .reverse()
    .map((team) => ({ href: linkTo(`teams/${team.id}`), label: team.name }));
  const labelOf = await loadRoleLabels(caller);
  const mayDelete = can.delete && (await mayDeleteTeam(caller, id));
  return (
    <Screen
      title={name}
      breadcrumbs={[{ href: linkTo("teams"), label: "Teams" }, ...above]}
      lead={
        can.delete && !mayDelete && "You can't delete this team: that would change access that isn't yours to change."
      }
      actions={
        <>
          <CanLink decision={why.update} label="Edit" href={linkTo(`teams/${id}/edit`)} />
          <Can decision={why.delete} fallback={whyHidden("Delete")}>
            {mayDelete && (
              <ActionButton
                action={deleteTeam}
                params={params}
                version={version}
                label="Delete"
                confirm={`Delete “${name}”? Its members lose the roles and shares that they have through it.`}
              />
            )}
          </Can>
        </>
      }
    >
      <Card>
        <Facts
          of={{
            Members: <Badges of={names} none={memberIds.length > 0 ? "Not listed for you" : "None"} />,
            Roles: <Badges of={roles.map(labelOf)} />,
            "Roles from the teams above": <Badges of={inheritedRoles.map(labelOf)} />,
          }}
        />
      </Card>
      {all.some((team) => team.parentId === id) && (
        <Card title="Teams below it" lead={`Their members count as members of ${name}.`}>
          <TeamTree teams={all} below={id} labelOf={labelOf} linkTo={linkTo} />
        </Card>
      )}
      <Why decisions={why} />
    </Screen>
  );
});
