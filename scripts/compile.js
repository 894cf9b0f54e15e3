// Turns src/ into dist/. Types are checked by `npm run check`; leaving that out makes the first start quick.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformFileSync } from '@swc/core';
import ts from 'typescript';

const { compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'));
const { target, useDefineForClassFields, verbatimModuleSyntax } = compilerOptions;
const jsc = {
  target: target.toLowerCase(),
  parser: { syntax: 'typescript' },
  transform: { useDefineForClassFields, verbatimModuleSyntax },
};

for (const name of readdirSync('src', { recursive: true })) {
  if (!name.endsWith('.ts') || name.endsWith('.d.ts')) continue;
  const output = join('dist', name.replace(/\.ts$/, '.js'));
  mkdirSync(dirname(output), { recursive: true });
  writeFileSync(output, transformFileSync(join('src', name), { jsc, swcrc: false }).code);
}

// Only the solver core can be imported, so only it needs declarations.
const onlyDeclarations = { ...compilerOptions, emitDeclarationOnly: true, noCheck: true, types: [] };
const { options } = ts.convertCompilerOptionsFromJson(onlyDeclarations, '.');
const { emitSkipped, diagnostics } = ts.createProgram(['src/index.ts'], options).emit();
if (emitSkipped) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
