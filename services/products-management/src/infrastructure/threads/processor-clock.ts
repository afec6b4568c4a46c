/** Asking for processor time is a system call, and the engine reads its clock very often. */
const LEAST_STEP_MS = 10;

interface Clocks {
  wall(): number;
  processor(): number;
}

const SYSTEM: Clocks = {
  wall: () => performance.now(),
  processor() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};

/**
 * Milliseconds that stand still while the process is paused or kept from a processor. Node tells processor time
 * only for all threads together, so this never runs faster than the wall clock.
 */
export function processorClock(clocks: Clocks = SYSTEM): () => number {
  let [wall, processor] = [clocks.wall(), clocks.processor()];
  let spent = 0;
  return () => {
    const wallStep = clocks.wall() - wall;
    if (wallStep < LEAST_STEP_MS) return spent;
    const processorStep = clocks.processor() - processor;
    wall += wallStep;
    processor += processorStep;
    return (spent += Math.min(wallStep, processorStep));
  };
}
