packages:
  - packages/*
  - apps/demo
# Otherwise the optional peer Next is installed, which only the integration tests need.
autoInstallPeers: false
allowBuilds:
  esbuild: false
permissions:
  "@tanstack/react-router":
    skills: false
