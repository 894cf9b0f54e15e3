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

// Left to itself, npm installs a git URL globally as a link to a temporary clone, which it then deletes.
const { _PACOTE_NO_PREPARE_: fromGit, npm_config_global, npm_config_install_links } = process.env;
if (fromGit && npm_config_global === 'true' && npm_config_install_links !== 'true') {
  console.error('To install domchain globally from a git URL, add --install-links to the command.');
  process.exit(1);
}

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
if (
  !Object.keys({ ...dependencies, ...devDependencies }).every((name) => existsSync(`node_modules/${name}`))
) {
  console.error('Installing dependencies…');
  // A global install from a git URL, or NODE_ENV=production, would leave out the build's own tools.
  const flags = '--global=false --prefix . --include=dev --ignore-scripts --dry-run=false --loglevel=error';
  execSync(`npm ci ${flags} --prefer-offline --no-audit --no-fund`, { stdio });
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
