import tailwind from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react(), tailwind()],
  html: { cspNonce: "test-nonce" },
  build: { assetsInlineLimit: 0 },
});
