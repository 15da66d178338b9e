import { getDMMF } from "@prisma/get-dmmf";
import type { Schema } from "@/lib/authz";
import { type Model, describeModels } from "@/lib/authz-prisma/describe-models.mjs";

/** What the kit's generator would write down about some models. Throws if Prisma finds them invalid. */
export function factsFor(models: string): Schema {
  const parsed = getDMMF({ datamodel: `datasource db {\n  provider = "sqlite"\n}\n\n${models}` });
  if ("error" in parsed) throw parsed.error;
  return { models: describeModels(parsed.datamodel.models as unknown as Model[], "sqlite") };
}

/** The text of the named models, and of all that they are related to. */
export function modelsAround(models: string, names: readonly string[]): string {
  const facts = factsFor(models).models;
  const kept = new Set(names);
  for (const name of kept) for (const { model } of Object.values(facts[name]?.relations ?? {})) kept.add(model);
  const blocks = models.trimEnd().split(/(?<=^\})\n\n/m);
  return `${blocks.filter((block) => kept.has(String(/^model (\w+)/m.exec(block)?.[1]))).join("\n\n")}\n`;
}
