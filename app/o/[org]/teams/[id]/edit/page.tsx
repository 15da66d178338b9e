import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { explorer } from "@/lib/features/explorer";
import { teams } from "@/lib/features/teams";
import { teamRecords } from "@/lib/features/teams/resource";
import { page } from "@/lib/guards";
import { previewTeam, updateTeam } from "../../actions";
import { teamForm } from "../../fields";

export default page(teams.update, async (context) => {
  const { caller, id, load, may, linkTo } = context;
  await teamRecords.require(caller, "update", { id });
  const team = await load(teams.read);
  return (
    <Screen narrow title="Edit team">
      <Card>
        <Form
          action={updateTeam}
          preview={may(explorer.whatIfTeam) ? previewTeam : undefined}
          version={team.version}
          {...await teamForm(context, team)}
          submit="Save"
          cancel={linkTo(`teams/${id}`)}
        />
      </Card>
    </Screen>
  );
});
