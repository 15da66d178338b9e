import { whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Form } from "@/components/form/form";
import { Moment } from "@/components/moment";
import { Card, Facts, Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { formatAmount } from "@/lib/base/amounts";
import { orderRecords, orders } from "@/lib/features/orders";
import { page } from "@/lib/guards";
import { loadName } from "@/lib/resources";
import { approveOrder, cancelOrder, rejectOrder, updateOrder } from "../actions";
import { changesToProduct } from "../product-changes";

export default page(orders.read, async ({ caller, db, id, params, load, linkTo }) => {
  const order = await load(orders.read);
  const { productName, priceCents, quantity, status, placedByName, productNow, createdAt, version } = order;
  const deciderId = order.approvedById ?? order.rejectedById;
  const changes = changesToProduct(order);
  const why = await orderRecords.explain(caller, id);
  const isTooYoung = why.reject.allowed && why.approve.rule === "age limit";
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
      {(changes.length > 0 || isTooYoung) && (
        <p role="note" className="notice notice-warn">
          {changes.length > 0 && `Since this order was placed, its product has been ${changes.join(" and ")}. `}
          {isTooYoung && why.approve.reason}
        </p>
      )}
      <Card>
        <Facts
          of={{
            Status: <Status is={status} />,
            "Placed by": placedByName,
            Placed: <Moment at={createdAt} />,
            ...(deciderId && {
              [status === "approved" ? "Approved by" : "Rejected by"]: await loadName(db, deciderId),
            }),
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
                hint: `Asking for more moves the order to today's price${productNow ? `, ${formatAmount(productNow.priceCents)} each` : ""}.`,
              },
              ...(productNow
                ? [
                    {
                      name: "expectedPriceCents",
                      label: "Price",
                      type: "number",
                      value: productNow.priceCents,
                      hidden: true,
                    } as const,
                  ]
                : []),
            ]}
            submit="Save"
          />
        </Card>
      </Can>
      <Why decisions={why} />
    </Screen>
  );
});
