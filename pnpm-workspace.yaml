packages:
  - packages/*
  - apps/*

# esbuild's binary comes in a platform package; its install script only checks it.
ignoredBuiltDependencies:
  - esbuild
