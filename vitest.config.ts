import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["www/**/*.test.ts", "scripts/**/*.test.ts", "tests/{cli,package}/*.test.ts"], testTimeout: 60_000 },
});
