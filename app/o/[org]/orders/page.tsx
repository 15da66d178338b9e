import { CanLink } from "@/components/can";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Moment } from "@/components/moment";
import { Screen } from "@/components/screen";
import { formatAmount } from "@/lib/base/amounts";
import { explainGate } from "@/lib/endpoints/gate";
import { orders } from "@/lib/features/orders";
import { page } from "@/lib/http";
import { OrderStatus } from "./status";

export default page(orders.list, async ({ caller, query, load, linkTo }) => (
  <Screen
    title="Orders"
    lead="Your own orders, or everyone’s with order:view:any."
    actions={
      <CanLink primary decision={explainGate(caller, orders.create)} label="New order" href={linkTo("orders/new")} />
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
          cell: ({ id, quantity, productName }) => (
            <Link className="link" href={linkTo(`orders/${id}`)}>
              {quantity} × {productName}
            </Link>
          ),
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
