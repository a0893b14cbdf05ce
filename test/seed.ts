import fc from "fast-check";

// Every property test draws the same inputs on every run. XLIRS_SEED tries others.
fc.configureGlobal({ seed: Number(process.env.XLIRS_SEED ?? 20221) });
