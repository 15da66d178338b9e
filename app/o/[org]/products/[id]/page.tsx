import { CanLink, whyHidden } from "@/components/controls";
import { ActionButton } from "@/components/form/action-button";
import { Card, Facts, Screen } from "@/components/screen";
import { Why } from "@/components/why";
import { Can } from "@/lib/authz-next";
import { formatAmount } from "@/lib/base/amounts";
import { explainOrdering } from "@/lib/features/orders/policy";
import { productRecords, products } from "@/lib/features/products";
import { page } from "@/lib/guards";
import { deleteProduct, updateProduct } from "../actions";
import { ProductFlags } from "../flags";

export default page(products.read, async ({ caller, id, params, load, linkTo }) => {
  const product = await load(products.read);
  const { name, archived, version } = product;
  const why = { ...(await productRecords.explain(caller, id)), order: explainOrdering(caller, product) };
  const toggle = archived ? "Restore" : "Archive";
  return (
    <Screen
      title={name}
      back={{ href: linkTo("products"), label: "Products" }}
      actions={
        <>
          {!archived && (
            <CanLink primary decision={why.order} label="Order" href={linkTo(`orders/new?productId=${id}`)} />
          )}
          <CanLink decision={why.update} label="Edit" href={linkTo(`products/${id}/edit`)} />
          <Can decision={archived ? why.restore : why.update} fallback={whyHidden(toggle)}>
            <ActionButton
              action={updateProduct}
              params={params}
              version={version}
              sets={{ archived: !archived }}
              label={toggle}
            />
          </Can>
          <Can decision={why.delete} fallback={whyHidden("Delete")}>
            <ActionButton
              action={deleteProduct}
              params={params}
              version={version}
              label="Delete"
              confirm={`Delete “${name}” for good? Its orders stay.`}
            />
          </Can>
        </>
      }
    >
      <Card>
        <Facts
          of={{
            Price: formatAmount(product.priceCents),
            Category: product.categoryName,
            Status: <ProductFlags product={product} />,
          }}
        />
      </Card>
      <Why decisions={why} />
    </Screen>
  );
});
