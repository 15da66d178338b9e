import { describe, expect, test } from "vitest";
import { documentLevelPolicy, folderLevelPolicy } from "@/lib/access/levels";
import { decider, explainer, holding, isRuledBy, lacking, member, stranger } from "@/test/callers";
import { below, document, folder, share, sharedWithAnn } from "@/test/filed";
import { documentSharePolicy, folderSharePolicy, sharePolicy } from "./policy";

const ann = member({ teamIds: ["team-red"] });

describe.each([
  ["folder", folderLevelPolicy, folder, folderSharePolicy],
  ["document", documentLevelPolicy, document, documentSharePolicy],
])("a %s", (kind, levels, item, shares) => {
  const level = (subject, given) =>
    ["view", "manage"].map((action) => decider(levels)(subject, action, item(given))).join();

  test.each([
    ["its owner", { ownerId: "ann" }, "+viewer,+manager"],
    ["a viewer", sharedWithAnn("viewer"), "+viewer,-"],
    ["an editor", sharedWithAnn("editor"), "+viewer,-"],
    ["a manager", sharedWithAnn("manager"), "+viewer,+manager"],
    ["any member, if it is shared with all", { shares: [share("everyone", "viewer")] }, "+viewer,-"],
    ["someone in a team", { shares: [share("team-red", "manager")] }, "+viewer,+manager"],
    ["someone in another team", { shares: [share("team-blue", "manager")] }, "-,-"],
    ["someone it is not shared with", { shares: [share("eve", "manager")] }, "-,-"],
    ["someone with a level that does not exist", sharedWithAnn("owner"), "-,-"],
  ])("gives %s their level, on itself or from above", (_, given, expected) => {
    expect([level(ann, given), level(ann, below(given))]).toEqual([expected, expected]);
  });

  test("opens to document:manage:any and no other permission, and never to an outsider", () => {
    expect(level(holding("document:manage:any"), {})).toBe("+viewer,+manager");
    expect(level(lacking("document:manage:any"), {})).toBe("-,-");
    expect(level(stranger, { ownerId: null, shares: [share("everyone", "manager")] })).toBe("-,-");
  });

  const shareOf = (given, to = "eve") => ({
    ...share(to, "viewer"),
    folder: null,
    document: null,
    [kind]: item(given),
  });

  test.each(["view", "create", "update", "delete"])("has shares that only a manager may %s", (action) => {
    expect(decider(shares)(member(), action, shareOf(sharedWithAnn("manager")))).toBe("+manager");
    expect(decider(shares)(member(), action, shareOf(sharedWithAnn("editor")))).toBe("-");
  });

  test("has shares of which only the level changes, even if the manager lowers their own", () => {
    const asManager = shareOf(sharedWithAnn("manager"));
    const access = shares.for(member());
    expect([
      access.explain("update", asManager, "level").allowed,
      access.explain("update", asManager, "userId").allowed,
    ]).toEqual([true, false]);
    expect(access.afterChange().explain("update", shareOf({}), "level")).toMatchObject({
      allowed: true,
      rule: "any level",
    });
    expect(shares.bookkeeping).toEqual(["version"]);
  });

  test("is not shared with oneself, unless it is one's own", () => {
    const create = (given) => explainer(shares)(member(), "create", shareOf(given, "ann"));
    expect(create(below({ ownerId: "ann" }))).toMatchObject({
      rule: "no escalation",
      reason: expect.stringContaining("yourself"),
    });
    expect(create({ ownerId: "ann" }).allowed).toBe(true);
  });

  test("has shares that their recipient sees too", () => {
    const decide = (row) => decider(sharePolicy)(member(), "view", row);
    expect([shareOf({}, "ann"), shareOf({ ownerId: "ann" }), shareOf(sharedWithAnn("editor"))].map(decide)).toEqual([
      "+recipient",
      "+manager",
      "-",
    ]);
  });

  test.each([
    ["create", `POST ${kind}s/[id]/shares`],
    ["update", `PATCH ${kind}s/[id]/shares/[shareId]`],
    ["delete", `DELETE ${kind}s/[id]/shares/[shareId]`],
  ])("has shares whose %s follows the rule on %s", (action, route) => {
    expect(isRuledBy(shares, action, route)).toBe(true);
  });
});

test("an editor adds to a folder, unless it or one above it is locked", () => {
  const add = (given) => decider(folderLevelPolicy)(member(), "add", folder(given));
  expect([sharedWithAnn("viewer"), sharedWithAnn("editor"), below({ ownerId: "ann", locked: true })].map(add)).toEqual([
    "-",
    "+editor",
    "-locked",
  ]);
  expect(explainer(folderLevelPolicy)(member(), "add", folder({ ownerId: "ann", locked: true }))).toMatchObject({
    conflict: true,
    reason: expect.stringContaining("Unlock it first"),
  });
});

test("the rules read as plain sentences", () => {
  expect(folderLevelPolicy.describe("add")).toBe(
    "You can add this folder if you have document:manage:any, or if you are an editor of it or of a folder above it. Refused if you are an editor only through a temporary role, or if it is in or below a locked folder.",
  );
  expect(folderLevelPolicy.describe("view")).toContain("you are a viewer of it");
  expect(documentLevelPolicy.describe("manage")).toBe(
    "You can manage this document if you have document:manage:any, or if you are a manager of it, or if you are a manager of a folder above it.",
  );
});
