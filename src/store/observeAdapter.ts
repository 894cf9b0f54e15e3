import type { SqlDriverAdapterFactory } from '@prisma/client/runtime/client';
import type { DialectOptions } from './database.js';

type Adapter = Awaited<ReturnType<SqlDriverAdapterFactory['connect']>>;

/** Shows every statement to `onStatement`, and passes every failure through `explain`. */
export function observeAdapter(
  factory: SqlDriverAdapterFactory,
  { onStatement }: DialectOptions,
  explain: (error: unknown) => unknown,
): SqlDriverAdapterFactory {
  function rethrow(error: unknown): never {
    throw explain(error);
  }

  function observe<Target extends Pick<Adapter, 'queryRaw' | 'executeRaw'>>(target: Target): Target {
    for (const method of ['queryRaw', 'executeRaw'] as const) {
      const original: (query: never) => Promise<unknown> = target[method].bind(target);
      const observed = (query: { sql: string }): Promise<unknown> => {
        onStatement?.(query.sql);
        return original(query as never).catch(rethrow);
      };
      Object.assign(target, { [method]: observed });
    }
    return target;
  }

  async function connect(): Promise<Adapter> {
    const adapter = observe(await factory.connect());
    const start = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (isolation) => {
      const transaction = observe(await start(isolation).catch(rethrow));
      const commit = transaction.commit.bind(transaction);
      transaction.commit = () => commit().catch(rethrow);
      return transaction;
    };
    return adapter;
  }

  return { provider: factory.provider, adapterName: factory.adapterName, connect };
}
