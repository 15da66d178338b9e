import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { documentRecords, documents } from "@/lib/features/documents";
import { explorer } from "@/lib/features/explorer";
import { page } from "@/lib/guards";
import { previewDocument, updateDocument } from "../../actions";
import { locationField } from "../../location";

export default page(documents.update, async (context) => {
  const { caller, id, params, load, may, linkTo } = context;
  await documentRecords.require(caller, "update", { id });
  const { title, body, folderId, version, can } = await load(documents.read);
  return (
    <Screen narrow title="Edit document">
      <Card>
        <Form
          action={updateDocument}
          preview={can.move && may(explorer.whatIfDocument) ? previewDocument : undefined}
          params={params}
          version={version}
          fields={[
            { name: "title", label: "Title", value: title },
            { name: "body", label: "Body", type: "textarea", value: body },
            ...(can.move ? [await locationField(context, { name: "folderId", value: folderId })] : []),
          ]}
          submit="Save"
          cancel={linkTo(`documents/${id}`)}
        />
      </Card>
    </Screen>
  );
});
