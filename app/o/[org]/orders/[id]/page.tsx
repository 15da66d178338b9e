import { whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Moment } from "@/components/moment";
import { Card, Facts, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { formatAmount } from "@/lib/base/amounts";
import { orderRecords, orders } from "@/lib/features/orders";
import { page } from "@/lib/guards";
import { approveOrder, cancelOrder, rejectOrder, updateOrder } from "../actions";
import { OrderStatus } from "../status";

export default page(orders.read, async ({ caller, id, params, load, linkTo }) => {
  const { productName, priceCents, quantity, status, placedByName, createdAt, version } = await load(orders.read);
  const why = await orderRecords.explain(caller, id);
  return (
    <Screen
      title={`${quantity} × ${productName}`}
      back={{ href: linkTo("orders"), label: "Orders" }}
      actions={
        <>
          <Can decision={why.approve} fallback={whyHidden("Approve")}>
            <ActionButton primary action={approveOrder} params={params} version={version} label="Approve" />
          </Can>
          <Can decision={why.reject} fallback={whyHidden("Reject")}>
            <ActionButton
              action={rejectOrder}
              params={params}
              version={version}
              label="Reject"
              confirm="Reject this order? That cannot be undone."
            />
          </Can>
          <Can decision={why.delete} fallback={whyHidden("Withdraw")}>
            <ActionButton
              action={cancelOrder}
              params={params}
              version={version}
              label="Withdraw"
              confirm="Withdraw this order? It will be deleted."
            />
          </Can>
        </>
      }
    >
      <Card>
        <Facts
          of={{
            Status: <OrderStatus status={status} />,
            "Placed by": placedByName,
            Placed: <Moment at={createdAt} />,
            "Unit price": formatAmount(priceCents),
            Total: formatAmount(priceCents * quantity),
          }}
        />
      </Card>
      <Can decision={why.update} fallback={whyHidden("Change quantity")}>
        <Card>
          <Form
            action={updateOrder}
            params={params}
            version={version}
            fields={[
              {
                name: "quantity",
                label: "Quantity",
                type: "number",
                value: quantity,
                hint: "Asking for more moves the order to today's price.",
              },
            ]}
            submit="Save"
          />
        </Card>
      </Can>
      <Why decisions={why} />
    </Screen>
  );
});
