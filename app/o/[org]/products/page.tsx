import { CanLink } from "@/components/can";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Screen } from "@/components/screen";
import { formatAmount } from "@/lib/base/amounts";
import { explainGate } from "@/lib/endpoints/gate";
import { products } from "@/lib/features/products";
import { page } from "@/lib/http";
import { ProductFlags } from "./flags";

export default page(products.list, async ({ caller, query, load, linkTo }) => (
  <Screen
    title="Products"
    lead="Edited by their creator, by an editor of their category, or with product:edit:any."
    actions={
      <CanLink
        primary
        decision={explainGate(caller, products.create)}
        label="New product"
        href={linkTo("products/new")}
      />
    }
  >
    <Listing
      name="products"
      list={await load(products.list)}
      query={query}
      empty="The catalogue is empty."
      columns={[
        {
          label: "Name",
          cell: ({ id, name }) => (
            <Link className="link" href={linkTo(`products/${id}`)}>
              {name}
            </Link>
          ),
        },
        { label: "Category", cell: ({ categoryName }) => categoryName },
        { label: "Status", cell: (product) => <ProductFlags product={product} /> },
        { label: "Price", numeric: true, cell: ({ priceCents }) => formatAmount(priceCents) },
        {
          label: "",
          numeric: true,
          cell: ({ id, can }) =>
            can.update && (
              <Link className="link" href={linkTo(`products/${id}/edit`)} otherwise="hidden">
                Edit
              </Link>
            ),
        },
      ]}
    />
  </Screen>
));
