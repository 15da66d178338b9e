import { CanLink } from "@/components/controls";
import { Screen } from "@/components/screen";
import { loadRoleLabels } from "@/lib/features/roles/labels";
import { teams } from "@/lib/features/teams";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { TeamTree } from "./tree";

export default page(teams.list, async ({ caller, choices, linkTo }) => {
  const all = await choices(teams.list);
  return (
    <Screen
      title="Teams"
      lead="A member of a team counts as a member of every team above it, and has their roles and shares."
      actions={
        <CanLink primary decision={explainUse(caller, teams.create)} label="New team" href={linkTo("teams/new")} />
      }
    >
      <section aria-label="Team tree" className="card">
        {all.length > 0 ? (
          <TeamTree teams={all} below={null} labelOf={await loadRoleLabels(caller)} linkTo={linkTo} />
        ) : (
          <p className="py-7 text-center text-muted">There are no teams yet.</p>
        )}
      </section>
    </Screen>
  );
});
