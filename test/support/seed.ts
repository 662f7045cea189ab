import fc from 'fast-check'

// Runs are repeatable. SEED and RUNS choose other and longer ones.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200) })
