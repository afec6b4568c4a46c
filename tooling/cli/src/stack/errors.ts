/** Something that the person starting the stack can put right. Its message says how. */
export class StackError extends Error {
  override readonly name = 'StackError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Like Promise.all, but lets every task end first, so that nothing is still starting while we clean up. */
export async function allFinished<Result>(tasks: readonly Promise<Result>[]): Promise<Result[]> {
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}
