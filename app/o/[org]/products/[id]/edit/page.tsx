import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { productRecords, products } from "@/lib/features/products";
import { mayChangeAccessTo, mayLeaveCategory } from "@/lib/features/products/policy";
import { page } from "@/lib/guards";
import { updateProduct } from "../../actions";
import { productFields } from "../../fields";

export default page(products.update, async ({ caller, id, params, load, pickerOptions, linkTo }) => {
  const stored = await productRecords.require(caller, "update", { id });
  const product = await load(products.read);
  const categories = await pickerOptions("product-categories", { about: id, current: product.categoryId });
  const readOnly = !mayChangeAccessTo(caller, stored);
  const fields = productFields(
    { ...categories, readOnly, optional: readOnly || mayLeaveCategory(caller, stored) },
    product,
  );
  return (
    <Screen narrow title="Edit product">
      <Card>
        <Form
          action={updateProduct}
          params={params}
          version={product.version}
          fields={fields}
          submit="Save"
          cancel={linkTo(`products/${id}`)}
        />
      </Card>
    </Screen>
  );
});
