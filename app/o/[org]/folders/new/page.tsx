import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { folders } from "@/lib/features/folders";
import { page } from "@/lib/guards";
import { locationField } from "../../documents/location";
import { createFolder } from "../actions";

export default page(folders.create, async (context) => (
  <Screen narrow title="New folder">
    <Card>
      <Form
        action={createFolder}
        params={context.params}
        fields={[
          { name: "name", label: "Name" },
          await locationField(context, { name: "parentId", value: context.query.parentId }),
        ]}
        submit="Create folder"
        cancel={context.linkTo("documents")}
      />
    </Card>
  </Screen>
));
