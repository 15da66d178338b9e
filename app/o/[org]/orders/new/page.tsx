import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { conflict, refused } from "@/lib/base/problem";
import { productChoice } from "@/lib/features/choices/sources";
import { orders } from "@/lib/features/orders";
import { explainOrdering } from "@/lib/features/orders/policy";
import { products } from "@/lib/features/products";
import { page } from "@/lib/guards";
import { placeOrder } from "../actions";

export default page(orders.create, async ({ caller, params, query, load, pickerOptions, linkTo }) => {
  const chosen = query.productId === undefined ? undefined : await load(products.read, {}, { id: query.productId });
  const decision = chosen && explainOrdering(caller, chosen);
  if (decision?.allowed === false) throw refused(decision);

  if (chosen?.archived) throw conflict("This product is archived and can no longer be ordered.");
  const offered = chosen ? { choices: [productChoice(chosen)] } : await pickerOptions("orderable-products");
  return (
    <Screen narrow title="New order" lead={offered.choices.length === 0 && "There is no product that you may order."}>
      {offered.choices.length > 0 && (
        <Card>
          <Form
            action={placeOrder}
            params={params}
            submit="Place order"
            cancel={linkTo("orders")}
            fields={[
              {
                name: "productId",
                label: "Product",
                type: "select",
                value: chosen?.id,
                prompt: "Choose a product",
                ...offered,
              },
              { name: "quantity", label: "Quantity", type: "number", value: 1 },
            ]}
          />
        </Card>
      )}
    </Screen>
  );
});
