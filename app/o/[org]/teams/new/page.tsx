import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { teams } from "@/lib/features/teams";
import { page } from "@/lib/guards";
import { createTeam } from "../actions";
import { teamForm } from "../fields";

export default page(teams.create, async (context) => (
  <Screen narrow title="New team">
    <Card>
      <Form action={createTeam} {...await teamForm(context)} submit="Create team" cancel={context.linkTo("teams")} />
    </Card>
  </Screen>
));
