// Draws a nested write for any schema. It looks at the rows, so that most of the records that it names exist.

/** `random(n)` gives a whole number below n. `choose` gives a column's values, if it has a set of its own. */
export function drawNested(schema, tables, random, choose = () => undefined) {
  const oneOf = (values) => values[random(values.length)];
  const chance = (times) => random(times) === 0;
  const several = (draw) => (chance(3) ? draw() : Array.from({ length: 1 + random(2) + Number(chance(6)) }, draw));
  const factsOf = (model) => schema.models[model];
  const pointers = (model) => Object.entries(factsOf(model).relations).filter(([, { foreignKey }]) => foreignKey);
  const isUnique = (model, column) => Object.values(factsOf(model).uniques).some((one) => one.at(-1) === column);
  const plainColumns = (model) =>
    Object.keys(factsOf(model).columns).filter(
      (name) => !pointers(model).some(([, one]) => one.columns.includes(name)),
    );

  function value(model, column) {
    const { type, nullable } = factsOf(model).columns[column];
    if (isUnique(model, column)) {
      if (chance(25) && tables[model].length > 0) return oneOf(tables[model])[column];
      return type === "String" ? `n${100 + random(900)}` : 100 + random(900);
    }
    if (nullable && chance(4)) return null;
    return oneOf(choose(model, column) ?? { Int: [0, 1, 2], String: ["a", "b"], Boolean: [true, false] }[type]);
  }

  /** The unique `where` of a row. */
  function naming(model, row) {
    const usable = Object.entries(factsOf(model).uniques).filter(([, all]) => all.every((one) => row[one] !== null));
    const [name, columns] = oneOf(usable);
    const values = Object.fromEntries(columns.map((column) => [column, row[column]]));
    return { ...(columns.length > 1 ? { [name]: values } : values), ...(chance(10) && { level: random(3) }) };
  }

  /** One of `likely`, or else any row, or else one that doesn't exist. */
  function someRow(model, likely = []) {
    if (likely.length > 0 && !chance(6)) return oneOf(likely);
    if (tables[model].length > 0 && !chance(10)) return oneOf(tables[model]);
    const { columns } = factsOf(model);
    return Object.fromEntries(Object.keys(columns).map((name) => [name, columns[name].type === "String" ? "zz" : 99]));
  }

  /** Prisma rejects a list that names one record in two ways. */
  function distinct(model, likely) {
    const rows = new Map(
      [someRow(model, likely), someRow(model)].map((row) => [
        factsOf(model)
          .key.map((column) => row[column])
          .join(),
        row,
      ]),
    );
    return [...rows.values()].slice(random(2)).map((row) => naming(model, row));
  }

  function relatedTo(model, row, name) {
    const { model: target, back, columns } = factsOf(model).relations[name];
    const references = factsOf(target).relations[back].columns;
    if (columns.length === 0) return tables.linked(model, row, name);
    return tables[target].filter((other) => columns.every((one, at) => row[one] === other[references[at]]));
  }

  const orCreate = (model, depth, back) => ({
    where: naming(model, chance(2) ? someRow(model) : someRow(model, [{ ...someRow(model), ...missing(model) }])),
    create: createData(model, depth, back),
  });
  const missing = (model) =>
    Object.fromEntries(
      plainColumns(model)
        .filter((one) => isUnique(model, one))
        .map((one) => [one, value(model, one)]),
    );

  function adding({ model, back, cardinality, columns }, depth) {
    const some = cardinality === "many" ? several : (draw) => draw();
    const asColumns = chance(4);
    const connect = () => (cardinality === "many" ? distinct(model) : naming(model, someRow(model)));
    const choices = [
      ["create", () => some(() => createData(model, depth - 1, back, asColumns))],
      ["connect", connect],
      ["connect", connect],
      ["connectOrCreate", () => some(() => orCreate(model, depth - 1, back))],
    ];
    if (cardinality === "many" && columns.length > 0) {
      choices.push(["createMany", () => ({ data: several(() => createData(model, 0, back, true)) })]);
    }
    return choices;
  }

  /** Prisma takes the foreign keys of a list of records either all as columns, or all as relations. */
  function createData(model, depth, back, asColumns = chance(4)) {
    const { columns, relations } = factsOf(model);
    const data = {};
    for (const name of plainColumns(model)) {
      if (!(columns[name].nullable || "default" in columns[name]) || chance(2)) data[name] = value(model, name);
    }
    for (const [name, relation] of pointers(model).filter(([one]) => one !== back)) {
      const isNeeded = relation.columns.some((column) => !columns[column].nullable);
      if (!isNeeded && chance(2)) continue;
      const target = someRow(relation.model);
      const references = factsOf(relation.model).relations[relation.back].columns;
      if (asColumns) for (const [at, column] of relation.columns.entries()) data[column] = target[references[at]];
      else if (depth <= 0) data[name] = { connect: naming(relation.model, target) };
      else data[name] = drawn([oneOf(adding(relation, depth))]);
    }
    for (const [name, relation] of Object.entries(relations)) {
      if (depth > 0 && name !== back && !relation.foreignKey && chance(3)) {
        data[name] = drawn(upToTwo(adding(relation, depth), relation));
      }
    }
    return data;
  }

  const drawn = (choices) => Object.fromEntries(choices.map(([operation, draw]) => [operation, draw()]));

  function upToTwo(choices, { cardinality }) {
    const [first, second] = [oneOf(choices), oneOf(choices)];
    if (cardinality !== "many" || !chance(3)) return [first];
    // Prisma may put off a create that has writes of its own until after a deleteMany or an updateMany.
    return /(delete|update)Many/.test(second[0]) ? [second, first] : [first, second];
  }

  function ownChanges(model) {
    const column = oneOf(plainColumns(model).filter((name) => !isUnique(model, name) && name !== "orgId"));
    return { [column]: column === "level" && chance(3) ? { increment: 1 } : value(model, column) };
  }

  function changing(owner, row, name, depth) {
    const { model, back, cardinality, foreignKey, columns } = factsOf(owner).relations[name];
    const related = relatedTo(owner, row, name);
    const withRow = (draw) => () => draw(someRow(model, related));
    const data = (other) => updateData(model, other, depth - 1, back);
    const filter = () => (chance(2) ? {} : { level: { lte: random(3) } });
    // Prisma sets every column of a compound key to null, even a required one.
    const canDisconnect = columns.length < 2;
    if (cardinality !== "many") {
      const create = () => createData(model, depth - 1, back);
      return [
        ["update", withRow((other) => (chance(3) ? { where: filter(), data: data(other) } : data(other)))],
        ["upsert", withRow((other) => ({ create: create(), update: data(other) }))],
        ...(cardinality === "optional" ? [["delete", () => (chance(3) ? { level: { lte: random(3) } } : true)]] : []),
        // Prisma ignores the filter of a disconnect on the side of the foreign key.
        ...(cardinality === "optional" && canDisconnect
          ? [["disconnect", () => (!foreignKey && chance(3) ? { level: random(3) } : true)]]
          : []),
      ];
    }
    const named = withRow((other) => naming(model, other));
    const upsert = (other) => ({
      where: naming(model, other),
      create: createData(model, depth - 1, back),
      update: data(other),
    });
    return [
      // Prisma drops the rest of the list after an update that has no data.
      [
        "update",
        () =>
          several(
            withRow((other) => ({ where: naming(model, other), data: { ...ownChanges(model), ...data(other) } })),
          ),
      ],
      ["upsert", () => several(withRow(upsert))],
      ["delete", named],
      ["updateMany", () => several(() => ({ where: filter(), data: ownChanges(model) }))],
      ["deleteMany", () => several(filter)],
      ...(canDisconnect
        ? [
            ["disconnect", () => several(named)],
            ["set", () => (chance(4) ? [] : distinct(model, related))],
          ]
        : []),
    ];
  }

  function updateData(model, row, depth, back, isNested = false) {
    const data = depth <= 0 || chance(2) ? ownChanges(model) : {};
    const names = Object.keys(factsOf(model).relations).filter((name) => name !== back);
    const count = depth <= 0 || names.length === 0 ? 0 : Number(isNested || chance(2)) + Number(chance(6));
    for (const name of Array.from({ length: count }, () => oneOf(names))) {
      const relation = factsOf(model).relations[name];
      data[name] = drawn(upToTwo([...adding(relation, depth), ...changing(model, row, name, depth)], relation));
    }
    return data;
  }

  const model = oneOf(Object.keys(schema.models));
  const row = someRow(model);
  const depth = 1 + random(3);
  const method = oneOf(["create", "update", "update", "update", "upsert"]);
  const args = {
    create: () => ({ data: createData(model, depth) }),
    update: () => ({ where: naming(model, row), data: updateData(model, row, depth, undefined, true) }),
    upsert: () => ({ ...orCreate(model, depth), update: updateData(model, row, depth) }),
  }[method]();
  const [name, relation] = oneOf(Object.entries(factsOf(model).relations));
  const orderBy = factsOf(relation.model).key.map((column) => ({ [column]: "asc" }));
  const include = { [name]: relation.cardinality === "many" ? { orderBy } : true };
  return { model, method, args: chance(3) ? args : { ...args, include } };
}

export const OPERATIONS =
  "create createMany connect connectOrCreate disconnect set update updateMany upsert delete deleteMany".split(" ");

/** Those of them that some arguments have. */
export function operationsIn(args) {
  return OPERATIONS.filter((name) => JSON.stringify(args.data ?? [args.create, args.update]).includes(`"${name}":`));
}
