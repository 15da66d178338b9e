import { attribute, createAuthz } from "@/lib/authz";

// A schema as the generator would write it, for the tests of the core that need no database.

const model = (columns, relations = {}) => ({
  key: ["id"],
  uniques: { id: ["id"] },
  columns: { id: { type: "Int" }, ...columns },
  relations,
});
const text = { type: "String" };
const toShelf = (cardinality, column, back) => ({
  model: "Shelf",
  cardinality,
  back,
  columns: [column],
  foreignKey: true,
});
const toBooks = (back) => ({ model: "Book", cardinality: "many", back, columns: ["id"], foreignKey: false });

export const schema = {
  models: {
    Shelf: model({ orgId: text, open: { type: "Boolean" } }, { books: toBooks("shelf"), visitors: toBooks("display") }),
    Book: model(
      {
        orgId: text,
        title: text,
        price: { type: "Float" },
        cover: { type: "Enum" },
        isbn: { type: "BigInt" },
        notes: { type: "Json" },
        shelfId: { type: "Int" },
        displayId: { type: "Int", nullable: true },
      },
      { shelf: toShelf("one", "shelfId", "books"), display: toShelf("optional", "displayId", "visitors") },
    ),
    LibraryCard: model({ branchId: { ...text, nullable: true } }),
  },
};

export const ann = { orgId: "acme" };
const cappedBy = (caller) => caller?.viewer ?? null;

export const withoutTenants = () => createAuthz({ cappedBy }).withSchema(schema);
export const withTenants = () =>
  createAuthz({ tenant: { column: "orgId", is: attribute("yours", (caller) => caller.orgId) }, cappedBy }).withSchema(
    schema,
  );
