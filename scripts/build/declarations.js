import { dirname, join, relative } from 'node:path';
import { root } from './bundles.js';

const KERNEL = 'shared-kernel/src/index';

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
    paths: { '@configurator/shared-kernel': [join(root, `${KERNEL}.ts`)] },
    outDir,
  });
  const outputs = [];
  // The package has no workspaces, so its types find the kernel by a path.
  const { diagnostics } = program.emit(undefined, (path, text) => {
    const kernel = relative(dirname(path), join(outDir, `${KERNEL}.js`)).replaceAll('\\', '/');
    outputs.push([join(path), text.replaceAll('@configurator/shared-kernel', kernel)]);
  });
  if (diagnostics.length > 0)
    throw new Error(typescript.formatDiagnostics(diagnostics, typescript.createCompilerHost({})));
  return { inputs: program.getSourceFiles().map((file) => file.fileName), outputs };
}
