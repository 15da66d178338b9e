import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT, inRoot } from "@/scripts/paths";

const TYPED = `
import { z } from "zod";
import { postPolicy } from "@/lib/features/posts/policy";
import { itemOf, resource } from "@/lib/resources";

const usual = { path: "posts", item: itemOf({ title: z.string() }, []), label: () => "" };
const post = resource(postPolicy, { ...usual, decidesAccess: false });
post.update(z.object({ title: z.string() }), ({ db, id, input }) => db.post.update({ where: { id }, data: input }));
resource(postPolicy, { ...usual, decidesAccess: { fields: ["status"], actions: { delete: "takes" }, label: "" } });

// @ts-expect-error: it doesn't say whether it decides access
resource(postPolicy, usual);
// @ts-expect-error: a post has no such column
resource(postPolicy, { ...usual, decidesAccess: { fields: ["managerId"], label: "" } });
// @ts-expect-error: its policy has no such action
resource(postPolicy, { ...usual, decidesAccess: { fields: [], actions: { approve: "gives" }, label: "" } });
`;

test("a resource doesn't compile until it says whether it decides access", () => {
  const { config } = ts.readConfigFile(inRoot("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const [file, host] = [inRoot("typed.ts"), ts.createCompilerHost(options)];
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) =>
    name === file ? ts.createSourceFile(name, TYPED, version) : read(name, version);
  const program = ts.createProgram([file], { ...options, incremental: false }, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(errors.map((error) => ts.formatDiagnostic(error, host))).toEqual([]);
});
