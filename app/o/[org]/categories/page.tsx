import { Can } from "@/components/can";
import { Form } from "@/components/form/form";
import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Badge, Card, Screen } from "@/components/screen";
import { explainGate } from "@/lib/endpoints/gate";
import { categories } from "@/lib/features/categories";
import { page } from "@/lib/http";
import { createCategory } from "./actions";

export default page(categories.list, async ({ caller, params, query, ask, linkTo }) => (
  <Screen title="Categories" lead="An editor is given categories, and may edit the products in them.">
    <Listing
      name="categories"
      list={await ask(categories.list)}
      query={query}
      empty="There are no categories yet."
      columns={[
        {
          label: "Name",
          cell: ({ id, name }) => (
            <Link className="link" href={linkTo(`categories/${id}`)}>
              {name}
            </Link>
          ),
        },
        {
          label: "Held by you",
          cell: ({ id }) => (caller.categoryIds.includes(id) ? <Badge tone="good">yes</Badge> : "no"),
        },
      ]}
    />
    <Can decision={explainGate(caller, categories.create)} label="New category">
      <Card title="New category">
        <Form
          action={createCategory}
          params={params}
          fields={[{ name: "name", label: "Name" }]}
          submit="Add category"
        />
      </Card>
    </Can>
  </Screen>
));
