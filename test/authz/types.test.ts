import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { ROOT, inRoot } from "@/scripts/paths";

// Each case makes one mistake in a sound policy, and the compiler must object to the result.

const SOUND = `
import { allow, deny, has, me, resource, role, type Subject } from "@/lib/access";

interface Team { leadId: string | null }
interface Note {
  orgId: string; authorId: string; topic: string | null; stars: number; locked: boolean; title: string;
  team: Team; backup: Team | null; shares: { userId: string }[];
}

const policy = resource<Note>("note", "notes").policy({
  actions: ["view", "update"],
  fields: ["title", "body"],
  columns: {
    authorId: "required", topic: "nullable", stars: "required", locked: "required",
    team: { one: { leadId: "nullable" } }, backup: { optional: {} }, shares: { many: { userId: "required" } },
  },
  rules: (row) => [
    allow("view", "a", has("post:create")),
    allow(["view", "update"], "b", role("hr")).on("title"),
    allow("view", "c", row.authorId.is(me.id)),
    allow("view", "d", row.topic.isNull()),
    allow("view", "e", row.stars.gt(3)),
    allow("view", "f", row.team.matches((team) => team.leadId.in(me.categoryIds))),
    allow("view", "g", row.shares.some((share) => share.userId.is("ann"))),
    deny("update", "h", row.locked.is(true)).on("body").because("Locked."),
  ],
});

declare const subject: Subject;
declare const note: Omit<Note, "title">;
const access = policy.for(subject);
access.can("view", note);
access.canSome("view");
access.canEvery("view");
access.where("view", "title");
access.fields("view", note).has("title");
access.explain("view", note, "body");
policy.describe("view");
`;

const SLIPS = [
  ["a misspelt action in an allow", 'allow("view", "a"', 'allow("veiw", "a"'],
  ["a misspelt action in a list", 'allow(["view", "update"]', 'allow(["view", "updaet"]'],
  ["a misspelt action in a refined deny", 'deny("update"', 'deny("updaet"'],
  ...["can", "canSome", "canEvery", "where", "fields", "explain", "describe"].map((call) => [
    `a misspelt action in ${call}`,
    `.${call}("view"`,
    `.${call}("veiw"`,
  ]),
  ["a misspelt column in a rule", "row.authorId", "row.autorId"],
  ["a misspelt column in the declaration", 'stars: "required",', 'stars: "required", titel: "required",'],
  ["a misspelt column of a relation", "share.userId", "share.usrId"],
  ["a column that is not declared", "row.authorId", "row.title"],
  ["a misspelt field in an allow", '.on("title")', '.on("titel")'],
  ["a misspelt field in a refined deny", '.on("body")', '.on("bdoy")'],
  ["a field rule with no field", '.on("body")', ".on()"],
  ["a misspelt field in where", '"view", "title")', '"view", "titel")'],
  ["a misspelt field in explain", 'note, "body")', 'note, "bdoy")'],
  ["a misspelt field in the answer", '.has("title")', '.has("titel")'],
  ["a misspelt role", 'role("hr")', 'role("rh")'],
  ["a misspelt permission", "post:create", "post:craete"],
  ["a misspelt attribute", "me.id", "me.idd"],
  ["a nullable column declared required", 'topic: "nullable"', 'topic: "required"'],
  ["a required column declared nullable", 'authorId: "required"', 'authorId: "nullable"'],
  ["a wrong nullability within a relation", 'leadId: "nullable"', 'leadId: "required"'],
  ["an optional relation declared certain", "backup: { optional", "backup: { one"],
  ["a certain relation declared optional", "team: { one", "team: { optional"],
  ["isNull on a required column", "row.topic.isNull", "row.authorId.isNull"],
  ["a comparison with null", "row.topic.isNull()", "row.topic.is(null)"],
  ["a literal of the wrong type", "gt(3)", 'gt("3")'],
  ["an attribute of the wrong type", "gt(3)", "gt(me.id)"],
  ["a list in place of a value", "is(me.id)", "is(me.categoryIds)"],
  ["ordering text", "row.authorId.is", "row.authorId.lt"],
  ["a list of booleans", "is(true)", "in([true])"],
  ["a boolean in place of a condition", 'has("post:create")', "true"],
  ["a model without the tenant column", "orgId: string; ", ""],
  ["a check with no row", 'can("view", note)', 'can("view")'],
  ["a row that lacks a declared column", 'Note, "title">', 'Note, "locked">'],
  ["a row that lacks a declared relation", 'Note, "title">', 'Note, "shares">'],
  ["a row that lacks a relation's column", 'Note, "title">', 'Note, "shares"> & { shares: { id: string }[] }'],
  ["a row that lacks the tenant column", 'Note, "title">', 'Note, "orgId">'],
];

let errorsIn;

beforeAll(() => {
  const sources = [SOUND, ...SLIPS.map(([, sound, slip]) => SOUND.replace(sound, slip))];
  const files = sources.map((_, at) => `${ROOT.replaceAll("\\", "/")}/slip-${at}.ts`);
  const { config } = ts.readConfigFile(inRoot("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => sources[files.indexOf(file)] ?? ts.sys.readFile(file);
  const program = ts.createProgram(files, { ...options, types: [] }, host);

  errorsIn = (source) => {
    const file = program.getSourceFile(files[sources.indexOf(source)]);
    expect(program.getSyntacticDiagnostics(file)).toEqual([]);
    return program
      .getSemanticDiagnostics(file)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  };
});

test("the sound policy compiles", () => {
  expect(errorsIn(SOUND)).toEqual([]);
});

test.each(SLIPS)("%s is a type error", (_, sound, slip) => {
  expect(errorsIn(SOUND.replace(sound, slip))).not.toEqual([]);
});
