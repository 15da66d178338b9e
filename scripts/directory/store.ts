import { LRUCache } from "lru-cache";
import type { Adapter, AdapterPayload } from "oidc-provider";

/** Keeps one kind of the provider's short-lived records, such as its codes, in memory. */
export function memoryStore(): Adapter {
  const kept = new LRUCache<string, AdapterPayload>({ max: 1000 });
  const done = Promise.resolve(undefined);
  return {
    find: (id) => Promise.resolve(kept.get(id)),
    findByUid: (uid) => Promise.resolve(kept.find((payload) => payload.uid === uid)),
    findByUserCode: () => done,
    upsert(id, payload) {
      kept.set(id, payload);
      return done;
    },
    consume(id) {
      Object.assign(kept.get(id) ?? {}, { consumed: Math.floor(Date.now() / 1000) });
      return done;
    },
    destroy(id) {
      kept.delete(id);
      return done;
    },
    revokeByGrantId(grantId) {
      for (const [id, payload] of [...kept]) if (payload.grantId === grantId) kept.delete(id);
      return done;
    },
  };
}
