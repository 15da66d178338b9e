import { isDeepStrictEqual } from "node:util";

// What the manual promises, over rows in memory. It imports nothing from lib. A `scene` is
// `{ world, policies, extensions, tables }`, all of them plain data.

const DAY_MS = 86_400_000;

/** A value as the world's column compares it. */
function comparable({ world }, column, value) {
  if (column === "day") return world.day === "Date" ? Math.floor(value / DAY_MS) : value.getTime();
  if (column !== "state" || world.text === "plain") return value;
  return ["Char", "rtrim"].includes(world.text) ? value.trimEnd() : value.toLowerCase();
}

/** A document as the world stores it. */
function storedDoc({ world }, doc) {
  return {
    ...doc,
    state: world.text === "Char" ? doc.state.padEnd(8) : doc.state,
    day: world.day === "Date" ? new Date(Math.floor(doc.day / DAY_MS) * DAY_MS) : doc.day,
    total: world.total === "default" ? 50 : 10 * doc.qty,
  };
}

function upFrom(folders, folder, seen = []) {
  if (folder === undefined || seen.includes(folder)) return seen;
  return upFrom(
    folders,
    folders.find(({ id }) => id === folder.parentId),
    [...seen, folder],
  );
}

/** The tables as the database holds them, with the paths that follow from the folders. */
export function asStored(scene, tables) {
  const pathsTo = (folder) =>
    upFrom(tables.folder, folder)
      .map(({ id }) => ({ ancestorId: id, descendantId: folder.id }))
      .sort((left, right) => left.ancestorId - right.ancestorId);
  const doc = tables.doc.map((one) => storedDoc(scene, one)).sort((left, right) => left.id - right.id);
  return { ...tables, doc, folderPath: tables.folder.flatMap(pathsTo) };
}

function related({ team, doc, tag, folder }, relation, row) {
  return {
    team: () => team.filter(({ code }) => code === row.teamCode),
    docs: () => doc.filter(({ teamCode }) => teamCode === row.code),
    tags: () => tag.filter(({ docId }) => docId === row.id),
    doc: () => doc.filter(({ id }) => id === row.docId),
    ancestors: () => upFrom(folder, row),
  }[relation]();
}

function holds(scene, when, row, outer = row) {
  if (when.always) return true;
  if (when.not) return !holds(scene, when.not, row, outer);
  if (when.relation)
    return related(scene.tables, when.relation, row).some((other) => holds(scene, when.where, other, row));
  const { column, operator } = when;
  const cell = (when.outer ? outer : row)[column];
  if (operator === "isNull" || cell === null) return operator === "isNull" && cell === null;
  const [left, ...right] = [cell, when.value].flat().map((value) => comparable(scene, column, value));
  return { lt: left < right[0], gt: left > right[0] }[operator] ?? right.includes(left);
}

/** `sceneFor` gives the scene in which a rule is evaluated. */
function may(scene, model, action, row, { field, sceneFor = () => scene } = {}) {
  const rules = scene.policies[model].filter(
    (rule) => rule.actions.includes(action) && [undefined, field].includes(rule.field),
  );
  const some = (effect) =>
    rules.some((rule) => rule.effect === effect && holds(sceneFor(rule.when.not ?? rule.when), rule.when, row));
  return some("allow") && !some("deny");
}

const has = ({ extensions }, name) => extensions.includes(name);
const inView = (scene, model, rows = scene.tables[model]) => rows.filter((row) => may(scene, model, "view", row));
const permitted = (scene, model, action, row) => may(scene, model, "view", row) && may(scene, model, action, row);

function shownDoc(scene, doc, { omit, can } = {}) {
  const shown = Object.fromEntries(Object.entries(doc).filter(([name]) => !["hash", "salary"].includes(name)));
  if (may(scene, "doc", "view", doc, { field: "salary" })) {
    if (!omit) shown.salary = doc.salary;
    if (has(scene, "pay")) shown.pay = doc.salary;
  }
  if (can) shown.can = Object.fromEntries(can.map((action) => [action, may(scene, "doc", action, doc)]));
  return shown;
}

function findMany(scene, model, args) {
  const rows = inView(scene, model);
  if (model === "folder") return { result: rows };
  if (model !== "doc") {
    const docs = (row, relation) =>
      inView(scene, "doc", related(scene.tables, relation, row)).map((one) => shownDoc(scene, one));
    return {
      result: rows.map((row) => ({
        ...row,
        ...(model === "team" ? { docs: docs(row, "docs") } : { doc: docs(row, "doc")[0] ?? null }),
      })),
    };
  }
  const { deleted = has(scene, "hides deleted") ? false : undefined, title } = args.where ?? {};
  const matching = rows.filter((row) => [undefined, row.deleted].includes(deleted) && title === undefined);
  return { result: matching.map((row) => shownDoc(scene, row, args)) };
}

/** The row that a query names, or the refusals that would be true answers. */
function target(scene, model, action, { where }) {
  const [row] = inView(scene, model).filter(({ id }) => id === where.id);
  if (row === undefined) return { refusals: [404] };
  return may(scene, model, action, row) ? { row } : { refusals: [403] };
}

function authorize(scene, model, args) {
  const { row, refusals } = target(scene, model, args.action, args);
  return refusals ? { refusals } : { result: shownDoc(scene, row) };
}

const withTables = (scene, changes) => ({ ...scene, tables: asStored(scene, { ...scene.tables, ...changes }) });
const replaced = (rows, some, change) => rows.map((row) => (some.includes(row) ? { ...row, ...change } : row));
const isTeamHidden = (scene, code) => code !== null && !inView(scene, "team").some((team) => team.code === code);

/** Every refusal that applies, because the manual doesn't say which comes first. */
function outcomeOf(checks, success) {
  const refusals = Object.keys(checks).filter((status) => checks[status]);
  return refusals.length > 0 ? { refusals: refusals.map((status) => Number(status) || status) } : success;
}

function create(scene, model, { data }) {
  const after = withTables(scene, { doc: [...scene.tables.doc, data] });
  const row = after.tables.doc.findLast(({ id }) => id === data.id);
  const alone = { ...scene, tables: { ...scene.tables, tag: [] } };
  const checks = {
    400: isTeamHidden(scene, data.teamCode),
    403: !may(alone, "doc", "create", row),
    database: scene.tables.doc.some(({ id }) => id === data.id),
  };
  // A default is known only once the row is stored, and the client takes a missing value for null until then.
  const mayRefuse =
    scene.world.total !== "default" && !may(alone, "doc", "create", { ...row, total: null }) ? [403] : [];
  const outcome = outcomeOf(checks, { tables: after.tables, result: shownDoc(after, row) });
  return { ...outcome, mayRefuse };
}

function updateDocs(scene, rows, given) {
  const attempt = (data) => {
    const after = withTables(scene, { doc: replaced(scene.tables.doc, rows, data) });
    const changed = rows.map((row) => after.tables.doc.find(({ id }) => id === row.id));
    const moves = (at) => changed[at].teamCode !== rows[at].teamCode;
    // The record that a row is moved to is judged as it was before the move.
    const stays = (row, at) =>
      may(after, "doc", "update", row, {
        sceneFor: ({ relation }) => (relation === "team" && moves(at) ? scene : after),
      });
    const checks = {
      400: rows.some((_, at) => moves(at)) && isTeamHidden(scene, data.teamCode),
      403: !changed.every(stays),
      database: rows.length > 0 && data.qty < 0,
    };
    return outcomeOf(checks, { tables: after.tables, after, changed });
  };
  if (!has(scene, "sets qty")) return { ...attempt(given), mayRefuse: [] };
  // The write is checked both as the caller gave it and as the extension passes it on.
  return { ...attempt({ ...given, qty: 50 }), mayRefuse: attempt(given).refusals ?? [] };
}

function moveFolder(scene, row, { parentId }) {
  const { folder } = scene.tables;
  const parent = folder.find(({ id }) => id === parentId);
  const after = withTables(scene, { folder: replaced(folder, [row], { parentId }) });
  const isMoved = parentId !== row.parentId && parentId !== null;
  const checks = {
    400: isMoved && !inView(scene, "folder").includes(parent),
    403: !may(after, "folder", "update", { ...row, parentId }),
    409: isMoved && upFrom(folder, parent).includes(row),
  };
  return outcomeOf(checks, { tables: after.tables, result: { ...row, parentId } });
}

/** A rule that kept the caller out of a record which they may not update, and no longer does. */
function liftsRule(before, after) {
  return Object.entries(before.policies).some(([model, rules]) =>
    after.tables[model].some((now) => {
      const was = before.tables[model].find(({ id }) => id === now.id);
      const keepsOut = (scene, rule, row) => holds(scene, rule.when, row) === (rule.effect === "deny");
      const isDenied = (action) =>
        rules.some(
          (one) => one.effect === "deny" && !one.field && one.actions.includes(action) && keepsOut(after, one, now),
        );
      const isCut = now.teamCode === null && was.teamCode !== null;
      const isClosed = (rule) => isCut && rule.actions.every((action) => action === "create" || isDenied(action));
      const isLifted = (rule) =>
        rule.actions.some((action) => action !== "create") &&
        keepsOut(before, rule, was) &&
        !keepsOut(after, rule, now) &&
        !isClosed(rule);
      return !permitted(before, model, "update", was) && rules.some(isLifted);
    }),
  );
}

/** For a write to a team. */
function withSideEffects(before, after, checks, result) {
  const isAlone = isDeepStrictEqual({ ...before.tables, team: [] }, { ...after.tables, team: [] });
  const outcome = outcomeOf({ ...checks, 409: !isAlone && liftsRule(before, after) }, { tables: after.tables, result });
  // The client goes by the form of a rule too, so it may refuse when only the rule's parts change.
  return { ...outcome, mayRefuse: isAlone ? [] : [409] };
}

function recodeTeam(scene, row, { code }) {
  const { team, doc } = scene.tables;
  const own = related(scene.tables, "docs", row);
  const teamCode = scene.world.onUpdate === "Cascade" ? code : null;
  const after = withTables(scene, { team: replaced(team, [row], { code }), doc: replaced(doc, own, { teamCode }) });
  return withSideEffects(scene, after, { 403: !may(after, "team", "update", { ...row, code }) }, { ...row, code });
}

function update(scene, model, args) {
  const { row, refusals } = target(scene, model, "update", args);
  if (refusals) return { refusals };
  if (model !== "doc") return (model === "team" ? recodeTeam : moveFolder)(scene, row, args.data);
  const { after, changed, ...outcome } = updateDocs(scene, [row], args.data);
  return after ? { ...outcome, result: shownDoc(after, changed[0]) } : outcome;
}

function updateMany(scene, model, { data }) {
  const rows = scene.tables.doc.filter((row) => permitted(scene, model, "update", row));
  const { refusals, tables, mayRefuse } = updateDocs(scene, rows, data);
  return { refusals, tables, mayRefuse, result: { count: rows.length } };
}

function withoutDocs({ tables }, docs) {
  const ids = docs.map(({ id }) => id);
  return {
    doc: tables.doc.filter((row) => !docs.includes(row)),
    tag: tables.tag.filter(({ docId }) => !ids.includes(docId)),
  };
}

function removeDocs(scene, rows, result) {
  const changes = has(scene, "soft delete")
    ? { doc: replaced(scene.tables.doc, rows, { deleted: true }) }
    : withoutDocs(scene, rows);
  return { tables: withTables(scene, changes).tables, result };
}

function removeTeam(scene, row) {
  const { team, doc, folder } = scene.tables;
  const { onDelete } = scene.world;
  const own = related(scene.tables, "docs", row);
  const kept = folder.filter(({ teamId }) => teamId !== row.id);
  const after = withTables(scene, {
    team: team.filter((one) => one !== row),
    folder: kept.map((one) => (kept.some(({ id }) => id === one.parentId) ? one : { ...one, parentId: null })),
    ...(onDelete === "Cascade"
      ? withoutDocs(scene, own)
      : { doc: replaced(doc, own, { teamCode: onDelete === "SetNull" ? null : "t1" }) }),
  });
  return withSideEffects(scene, after, { database: onDelete === "Restrict" && own.length > 0 }, row);
}

function deleteOne(scene, model, args) {
  const { row, refusals } = target(scene, model, "delete", args);
  if (refusals) return { refusals };
  return model === "team" ? removeTeam(scene, row) : removeDocs(scene, [row], shownDoc(scene, row));
}

function deleteMany(scene, model, { where }) {
  const rows = scene.tables.doc.filter((row) => row.qty === where.qty && permitted(scene, model, "delete", row));
  return removeDocs(scene, rows, { count: rows.length });
}

/** `{ result, tables }`, or `{ refusals }`. `mayRefuse` lists refusals that are allowed but not required. */
export function expected(scene, { model, method, args }) {
  const operation = { findMany, authorize, create, update, updateMany, delete: deleteOne, deleteMany }[method];
  const { refusals, result, tables = scene.tables, mayRefuse = [] } = operation(scene, model, args);
  return refusals ? { refusals: [...refusals, ...mayRefuse] } : { result, tables, mayRefuse };
}
