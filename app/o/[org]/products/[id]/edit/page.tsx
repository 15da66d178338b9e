import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { categories } from "@/lib/features/categories";
import { products } from "@/lib/features/products";
import { productRecords } from "@/lib/features/products/service";
import { page } from "@/lib/guard";
import { updateProduct } from "../../actions";
import { productFields } from "../../fields";

export default page(products.update, async ({ caller, id, params, ask, choices, href }) => {
  await productRecords.require(caller, "update", { id });
  const product = await ask(products.read);
  const fields = productFields(await choices(categories.list), product);
  return (
    <Screen narrow title="Edit product">
      <Card>
        <Form
          action={updateProduct}
          params={params}
          version={product.version}
          fields={fields}
          submit="Save"
          cancel={href(`products/${id}`)}
        />
      </Card>
    </Screen>
  );
});
