import { Link } from "@/components/link";
import { Badge } from "@/components/screen";
import { simpleScreen } from "@/components/simple-screen";
import { categories } from "@/lib/features/categories";
import { page } from "@/lib/guards";
import { createCategory } from "./actions";

export default page(categories.list, (context) =>
  simpleScreen(context, {
    endpoints: categories,
    title: "Categories",
    lead: "An editor is given categories, and may edit the products in them.",
    noun: "category",
    columns: [
      {
        label: "Name",
        cell: ({ id, name }) => (
          <Link className="link" href={context.linkTo(`categories/${id}`)}>
            {name}
          </Link>
        ),
      },
      {
        label: "Held by you",
        cell: ({ id }) => (context.caller.categoryIds.includes(id) ? <Badge tone="good">yes</Badge> : "no"),
      },
    ],
    fields: [{ name: "name", label: "Name" }],
    create: createCategory,
  }),
);
