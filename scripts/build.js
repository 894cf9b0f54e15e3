// Installs and builds whatever is missing or out of date. It needs nothing but Node, and writes only
// to standard error, since `npm pack --json` owns standard output.
import { execFileSync, execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const stdio = ['ignore', 2, 2];
const node = (...args) => execFileSync(process.execPath, args, { stdio });

function fingerprint(paths) {
  const hash = createHash('sha256');
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path, { recursive: true }).map((name) => `${path}/${name}`)
      : path,
  );
  for (const file of files.sort()) {
    if (!file.includes('generated') && statSync(file).isFile()) hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

function whenChanged(stampFile, inputs, work) {
  const stamp = fingerprint(inputs);
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  work();
  writeFileSync(stampFile, stamp);
}

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
if (
  !Object.keys({ ...dependencies, ...devDependencies }).every((name) => existsSync(`node_modules/${name}`))
) {
  console.error('Installing dependencies…');
  // A global install from a git URL, or NODE_ENV=production, would leave out the build's own tools.
  const flags = '--global=false --prefix . --include=dev --ignore-scripts --dry-run=false --loglevel=error';
  execSync(`npm ci ${flags}`, { stdio });
}

const generatorInputs = [
  'prisma/schema.prisma',
  'schema.graphql',
  'scripts/generate.js',
  'scripts/prismaSchema.js',
  'package-lock.json',
];
whenChanged('src/api/generated/.stamp', generatorInputs, () => node('scripts/generate.js'));

whenChanged('dist/.stamp', [...generatorInputs, 'src', 'scripts', 'tsconfig.json'], () => {
  console.error('Building…');
  rmSync('dist', { recursive: true, force: true });
  node('scripts/compile.js');
  node('scripts/renderGraphiql.js');
  chmodSync('dist/cli/main.js', 0o755);
});
