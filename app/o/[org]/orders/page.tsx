import { CanLink } from "@/components/can";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Badge, Screen } from "@/components/screen";
import { formatAmount } from "@/lib/base/amounts";
import { formatDay } from "@/lib/base/days";
import { orders } from "@/lib/features/orders";
import { page } from "@/lib/guard";
import { explainGate } from "@/lib/service/gate";

export default page(orders.list, async ({ caller, query, ask, href }) => (
  <Screen
    title="Orders"
    lead="Your own orders, or everyone’s with order:view:any."
    actions={
      <CanLink primary decision={explainGate(caller, orders.create)} label="New order" href={href("orders/new")} />
    }
  >
    <Listing
      name="orders"
      list={await ask(orders.list)}
      query={query}
      empty="There are no orders that you may see."
      columns={[
        {
          label: "Order",
          cell: ({ id, quantity, productName }) => (
            <Link className="link" href={href(`orders/${id}`)}>
              {quantity} × {productName}
            </Link>
          ),
        },
        { label: "Placed by", cell: ({ placedByName }) => placedByName },
        {
          label: "Status",
          cell: ({ status }) => <Badge tone={status === "pending" ? "warn" : "good"}>{status}</Badge>,
        },
        { label: "Placed", numeric: true, cell: ({ createdAt }) => formatDay(createdAt) },
        { label: "Total", numeric: true, cell: ({ priceCents, quantity }) => formatAmount(priceCents * quantity) },
      ]}
    />
  </Screen>
));
