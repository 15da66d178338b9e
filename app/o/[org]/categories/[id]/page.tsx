import { whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { categories, categoryRecords } from "@/lib/features/categories";
import { page } from "@/lib/guards";
import { deleteCategory, updateCategory } from "../actions";

export default page(categories.read, async ({ caller, id, params, load, linkTo }) => {
  const { name, version, can } = await load(categories.read);
  const why = await categoryRecords.explain(caller, id);
  return (
    <Screen
      title={name}
      back={{ href: linkTo("categories"), label: "Categories" }}
      actions={
        <Can decision={why.delete} fallback={whyHidden("Delete")}>
          <ActionButton
            action={deleteCategory}
            params={params}
            version={version}
            label="Delete"
            confirm={`Delete the category “${name}”?`}
          />
        </Can>
      }
    >
      <Card>
        <Form
          action={updateCategory}
          params={params}
          version={version}
          fields={[{ name: "name", label: "Name", value: name, readOnly: !can.update }]}
          submit="Save"
        />
      </Card>
      <Why decisions={why} />
    </Screen>
  );
});
