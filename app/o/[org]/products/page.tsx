import { CanLink } from "@/components/controls";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Screen } from "@/components/screen";
import { formatAmount } from "@/lib/base/amounts";
import { products } from "@/lib/features/products";
import { page } from "@/lib/guards";
import { explainUse } from "@/lib/resources";
import { ProductFlags } from "./flags";

export default page(products.list, async ({ caller, query, load, linkTo }) => (
  <Screen
    title="Products"
    lead="Edited by their creator, by an editor of their category, or with product:edit:any."
    actions={
      <CanLink
        primary
        decision={explainUse(caller, products.create)}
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
        { label: "Name", cell: ({ name }) => name, href: ({ id }) => linkTo(`products/${id}`) },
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
