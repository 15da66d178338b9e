import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { documents } from "@/lib/features/documents";
import { page } from "@/lib/guards";
import { createDocument } from "../actions";
import { locationField } from "../location";

export default page(documents.create, async (context) => (
  <Screen narrow title="New document">
    <Card>
      <Form
        action={createDocument}
        params={context.params}
        fields={[
          { name: "title", label: "Title" },
          { name: "body", label: "Body", type: "textarea" },
          await locationField(context, { name: "folderId", value: context.query.folderId }),
        ]}
        submit="Create document"
        cancel={context.linkTo("documents")}
      />
    </Card>
  </Screen>
));
