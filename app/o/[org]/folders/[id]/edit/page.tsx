import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { explorer } from "@/lib/features/explorer";
import { folderRecords, folders } from "@/lib/features/folders";
import { page } from "@/lib/guards";
import { locationField } from "../../../documents/location";
import { previewFolder, updateFolder } from "../../actions";

export default page(folders.update, async (context) => {
  const { caller, id, params, load, may, linkTo } = context;
  await folderRecords.require(caller, "update", { id });
  const { name, parentId, version, can } = await load(folders.read);
  return (
    <Screen narrow title="Edit folder">
      <Card>
        <Form
          action={updateFolder}
          preview={can.move && may(explorer.whatIfFolder) ? previewFolder : undefined}
          params={params}
          version={version}
          fields={[
            { name: "name", label: "Name", value: name },
            ...(can.move ? [await locationField(context, { name: "parentId", value: parentId, folderId: id })] : []),
          ]}
          submit="Save"
          cancel={linkTo(`folders/${id}`)}
        />
      </Card>
    </Screen>
  );
});
