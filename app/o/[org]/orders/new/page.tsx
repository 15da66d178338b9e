import { choicesOf } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { Card, Screen } from "@/components/screen";
import { formatAmount } from "@/lib/base/amounts";
import { refused } from "@/lib/base/problem";
import { orders } from "@/lib/features/orders";
import { explainOrdering } from "@/lib/features/orders/service";
import { products } from "@/lib/features/products";
import { page } from "@/lib/guard";
import { placeOrder } from "../actions";

export default page(orders.create, async ({ caller, params, query, ask, choices, href }) => {
  const chosen = query.productId === undefined ? undefined : await ask(products.read, {}, { id: query.productId });
  const decision = chosen && explainOrdering(caller, chosen);
  if (decision?.allowed === false) throw refused(decision);

  const offered = chosen
    ? [chosen]
    : (await choices(products.list)).filter((product) => !product.archived && explainOrdering(caller, product).allowed);
  const priced = offered.map(({ id, name, priceCents }) => ({ id, name: `${name} (${formatAmount(priceCents)})` }));
  return (
    <Screen narrow title="New order" lead={offered.length === 0 && "There is no product that you may order."}>
      {offered.length > 0 && (
        <Card>
          <Form
            action={placeOrder}
            params={params}
            submit="Place order"
            cancel={href("orders")}
            fields={[
              { name: "productId", label: "Product", type: "select", choices: choicesOf(priced), value: chosen?.id },
              { name: "quantity", label: "Quantity", type: "number", value: 1 },
            ]}
          />
        </Card>
      )}
    </Screen>
  );
});
