import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { freshFile, startServer } from '../support/server.js';
import { storeContents } from '../support/storeContents.js';

// Each NAME.db.gz was written by a release, and NAME.json is what that release read from it. Neither ever changes.
const FOLDER = 'test/data/stores';
const names = readdirSync(FOLDER).flatMap((file) => /^(.*)\.db\.gz$/.exec(file)?.[1] ?? []);

test.each(names)('the store %s opens whole, gives cache hits, and finishes its queue', async (name) => {
  const database = freshFile();
  writeFileSync(database.replace('file:', ''), gunzipSync(readFileSync(`${FOLDER}/${name}.db.gz`)));
  const { contents, hits } = JSON.parse(readFileSync(`${FOLDER}/${name}.json`, 'utf8'));
  const server = await startServer({ database, args: ['--workers', '0'] });
  expect(await storeContents(server)).toEqual(contents);

  for (const { input, size } of hits) {
    expect(await server.solve({ ...input, waitSeconds: 0 })).toMatchObject({
      cacheHit: true,
      solution: { size },
    });
  }

  await startServer({ database });
  const queued = contents.runs.nodes.find(({ status }) => status === 'QUEUED');
  expect((await server.untilRun(queued.id, (run) => run.finishedAt)).status).toBe('COMPLETED');
});
