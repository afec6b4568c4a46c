import { join } from 'node:path';
import { root } from './bundles.js';

/** Type declarations for the entries and for everything that they import. */
export async function declarations(entries, outDir) {
  const { default: typescript } = await import('typescript');
  const { config } = typescript.readConfigFile(join(root, 'tsconfig.base.json'), typescript.sys.readFile);
  const program = typescript.createProgram(entries, {
    ...typescript.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    noEmit: false,
    incremental: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: root,
    outDir,
  });
  const outputs = [];
  const { diagnostics } = program.emit(undefined, (path, text) => outputs.push([join(path), text]));
  if (diagnostics.length > 0)
    throw new Error(typescript.formatDiagnostics(diagnostics, typescript.createCompilerHost({})));
  return { inputs: program.getSourceFiles().map((file) => file.fileName), outputs };
}
