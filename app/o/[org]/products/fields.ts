import { type FieldSpec, choicesOf } from "@/components/form/fields";
import type { CategoryItem } from "@/lib/features/categories/schema";
import type { ProductItem } from "@/lib/features/products/schema";

export function productFields(categories: readonly CategoryItem[], product?: ProductItem): FieldSpec[] {
  return [
    { name: "name", label: "Name", value: product?.name },
    {
      name: "priceCents",
      label: "Price",
      type: "amount",
      value: product?.priceCents,
      hint: "In dollars, such as 1,249.50.",
    },
    {
      name: "categoryId",
      label: "Category",
      type: "select",
      optional: true,
      choices: choicesOf(categories),
      value: product?.categoryId,
    },
    {
      name: "ageRestricted",
      label: "Only for people aged 18 or over",
      type: "checkbox",
      value: product?.ageRestricted,
    },
  ];
}
