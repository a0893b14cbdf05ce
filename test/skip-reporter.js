/** Names each test that did not run, with the reason where it gave one. Vitest's own summary only counts them. */
export function skipReporter() {
  let vitest;
  return {
    onInit: (instance) => void (vitest = instance),
    onTestRunEnd(modules) {
      if (vitest.config.testNamePattern) return;
      for (const test of modules.flatMap((module) => [...module.children.allTests("skipped")]))
        vitest.logger.log(`Skipped: ${test.fullName}${test.result().note ? ` (${test.result().note})` : ""}`);
    },
  };
}
