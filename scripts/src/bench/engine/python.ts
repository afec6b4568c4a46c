import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PYTHON = process.env.PYTHON ?? 'python3';

export function requirePython(module: string, distribution: string): void {
  if (spawnSync(PYTHON, ['-c', `import ${module}`]).status === 0) return;
  throw new Error(
    `${PYTHON} cannot import ${module}. Install ${distribution}, or set PYTHON to an interpreter that has it.`,
  );
}

/** Runs a script of this folder, and reads the last line that it prints as JSON. */
export function askPython(script: string, input: string): unknown {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const lines = execFileSync(PYTHON, [path], { input, encoding: 'utf8' }).trim().split('\n');
  return JSON.parse(lines.at(-1) ?? '');
}
