import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { sourceAlias } from "../../testing/source-alias.ts";

export default defineConfig({
  base: "./",
  plugins: [react()],
  resolve: { alias: sourceAlias },
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
});
