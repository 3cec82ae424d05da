packages:
  - packages/*
  - apps/demo
allowBuilds:
  esbuild: false
