import { CanLink } from "@/components/controls";
import { Listing } from "@/components/listing";
import { Moment } from "@/components/moment";
import { QueryPicker } from "@/components/picker/query-picker";
import { Badge, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { formatAmount } from "@/lib/base/amounts";
import { orders } from "@/lib/features/orders";
import { ORDER_STATUSES } from "@/lib/features/orders/schema";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { changesToProduct } from "./product-changes";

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
      filters={
        <QueryPicker
          name="status"
          label="Status"
          none="Any"
          value={query.status}
          choices={ORDER_STATUSES.map((value) => ({ value, label: value }))}
        />
      }
      columns={[
        {
          label: "Order",
          cell: ({ quantity, productName }) => `${quantity} × ${productName}`,
          href: ({ id }) => linkTo(`orders/${id}`),
        },
        { label: "Placed by", cell: ({ placedByName }) => placedByName },
        {
          label: "Status",
          cell: (order) => (
            <span className="inline-flex flex-wrap gap-1">
              <Status is={order.status} />
              {changesToProduct(order).map((change) => (
                <Badge key={change} tone="warn">
                  product {change}
                </Badge>
              ))}
            </span>
          ),
        },
        { label: "Placed", numeric: true, cell: ({ createdAt }) => <Moment at={createdAt} dayOnly /> },
        { label: "Total", numeric: true, cell: ({ priceCents, quantity }) => formatAmount(priceCents * quantity) },
      ]}
    />
  </Screen>
));
