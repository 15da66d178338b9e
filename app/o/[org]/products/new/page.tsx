import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { products } from "@/lib/features/products";
import { productPolicy } from "@/lib/features/products/policy";
import { page } from "@/lib/guards";
import { createProduct } from "../actions";
import { productFields } from "../fields";

export default page(products.create, async ({ caller, params, pickerOptions, linkTo }) => (
  <Screen
    narrow
    title="New product"
    lead={
      !productPolicy.for(caller).canSome("view") &&
      "You may not browse the catalogue, so you will not see this product once it is saved."
    }
  >
    <Card>
      <Form
        action={createProduct}
        params={params}
        fields={productFields(await pickerOptions("product-categories"))}
        submit="Create product"
        cancel={linkTo("products")}
      />
    </Card>
  </Screen>
));
