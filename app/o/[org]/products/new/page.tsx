import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { categories } from "@/lib/features/categories";
import { products } from "@/lib/features/products";
import { page } from "@/lib/guard";
import { createProduct } from "../actions";
import { productFields } from "../fields";

export default page(products.create, async ({ params, choices, href }) => (
  <Screen narrow title="New product">
    <Card>
      <Form
        action={createProduct}
        params={params}
        fields={productFields(await choices(categories.list))}
        submit="Create product"
        cancel={href("products")}
      />
    </Card>
  </Screen>
));
