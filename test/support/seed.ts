import fc from 'fast-check'

// Runs are repeatable. SEED and RUNS choose other and longer ones.
const RUNS = Number(process.env.RUNS ?? 200)

fc.configureGlobal({
  seed: Number(process.env.SEED ?? 1),
  numRuns: RUNS,
  // Nobody reads the counterexample that kills a mutant, so it need not be shrunk.
  endOnFailure: process.env.STRYKER_MUTATOR_WORKER !== undefined,
})

/** For a property that is slow for each run. */
export const shareOfRuns = (share: number) => ({ numRuns: Math.ceil(share * RUNS) })
