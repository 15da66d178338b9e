import { CanLink } from "@/components/controls";
import { Listing } from "@/components/listing";
import { Moment } from "@/components/moment";
import { Screen } from "@/components/screen";
import { formatAmount } from "@/lib/base/amounts";
import { orders } from "@/lib/features/orders";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { OrderStatus } from "./status";

export default page(orders.list, async ({ caller, query, load, linkTo }) => (
  <Screen
    title="Orders"
    lead="Your own orders, or everyone’s with order:view:any."
    actions={
      <CanLink primary decision={explainUse(caller, orders.create)} label="New order" href={linkTo("orders/new")} />
    }
  >
    <Listing
      name="orders"
      list={await load(orders.list)}
      query={query}
      empty="There are no orders that you may see."
      columns={[
        {
          label: "Order",
          cell: ({ quantity, productName }) => `${quantity} × ${productName}`,
          href: ({ id }) => linkTo(`orders/${id}`),
        },
        { label: "Placed by", cell: ({ placedByName }) => placedByName },
        {
          label: "Status",
          cell: ({ status }) => <OrderStatus status={status} />,
        },
        { label: "Placed", numeric: true, cell: ({ createdAt }) => <Moment at={createdAt} dayOnly /> },
        { label: "Total", numeric: true, cell: ({ priceCents, quantity }) => formatAmount(priceCents * quantity) },
      ]}
    />
  </Screen>
));
