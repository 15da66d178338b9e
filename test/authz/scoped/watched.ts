/** A Prisma client that awaits `before({ client, method, args })` ahead of each query on a model, in transactions too. */
export function watched(client, before) {
  const tableOf = (table) =>
    new Proxy(table, {
      get: (_, method) => async (args) => {
        await before({ client, method, args });
        return table[method](args);
      },
    });
  const $transaction = (work, options) => client.$transaction((inner) => work(watched(inner, before)), options);
  const get = (_, name) => {
    if (name === "$transaction") return client.$transaction && $transaction;
    if (/^[$_]/.test(name)) return client[name]?.bind?.(client) ?? client[name];
    return tableOf(client[name]);
  };
  return new Proxy({}, { get });
}
