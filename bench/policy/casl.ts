import { type Ability, AbilityBuilder, type MongoAbility, createMongoAbility, subject } from "@casl/ability";
import { type PrismaQueryOf, type Subjects, createPrismaAbility } from "@casl/prisma/runtime";
import type { Caller } from "@/lib/access";
import type { Prisma } from "@/lib/db/prisma";
import type { Engine, ProductRow } from "./workload";

// The product policy, once in each of CASL's condition languages. It leaves out the superuser, route
// rules, token scopes and viewing as someone, which Keyward's side does evaluate.

type PrismaAbility = Ability<[string, Subjects<{ Product: Readonly<ProductRow> }>], PrismaQueryOf<Prisma.TypeMap>>;

function mongoAbility({ id, orgId, permissions, categoryIds }: Caller): MongoAbility {
  const { can, cannot, build } = new AbilityBuilder<MongoAbility>(createMongoAbility);
  const edit = ["update", "restore"];
  if (permissions.has("product:view")) can("view", "Product", { orgId });
  if (permissions.has("product:create")) can("create", "Product", { orgId });
  if (permissions.has("product:edit:own") && id) can(edit, "Product", { orgId, creatorId: id });
  if (permissions.has("product:edit:category")) can(edit, "Product", { orgId, categoryId: { $in: [...categoryIds] } });
  if (permissions.has("product:edit:any")) can(edit, "Product", { orgId });
  if (permissions.has("product:delete")) can("delete", "Product", { orgId });
  cannot("update", "Product", { archived: true });
  cannot("restore", "Product", { archived: false });
  return build();
}

export function prismaAbility({ id, orgId, permissions, categoryIds }: Caller): PrismaAbility {
  const { can, cannot, build } = new AbilityBuilder<PrismaAbility>(createPrismaAbility);
  const edit = ["update", "restore"];
  if (permissions.has("product:view")) can("view", "Product", { orgId });
  if (permissions.has("product:create")) can("create", "Product", { orgId });
  if (permissions.has("product:edit:own") && id) can(edit, "Product", { orgId, creatorId: id });
  if (permissions.has("product:edit:category")) can(edit, "Product", { orgId, categoryId: { in: [...categoryIds] } });
  if (permissions.has("product:edit:any")) can(edit, "Product", { orgId });
  if (permissions.has("product:delete")) can("delete", "Product", { orgId });
  cannot("update", "Product", { archived: true });
  cannot("restore", "Product", { archived: false });
  return build();
}

export const casl: Engine = {
  name: "CASL",
  bind: (caller) => {
    const ability = mongoAbility(caller);
    return (row) => ability.can("update", subject("Product", row));
  },
};

export const caslPrisma: Engine = {
  name: "CASL with @casl/prisma",
  bind: (caller) => {
    const ability = prismaAbility(caller);
    return (row) => ability.can("update", subject("Product", row));
  },
};
