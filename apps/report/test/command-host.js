// Runs the built command once for each message, all in this process, which spares the start of a new one each time.
let calls = 0;
process.on("message", async ({ cwd, args }) => {
  const home = process.cwd();
  process.chdir(cwd);
  process.argv.splice(2, Infinity, ...args);
  process.exitCode = 0;
  // Under a new address the entry runs again, while the chunks that it imports stay loaded.
  await import(`../dist/main.js?call=${++calls}`);
  process.chdir(home);
  process.send(process.exitCode);
});
