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
  return new Proxy({}, { get: (_, name) => (name === "$transaction" ? $transaction : tableOf(client[name])) });
}
