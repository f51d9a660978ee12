import type { Theme } from "../workbench/workbench.ts";

const KEY = "rdd-playground/theme";

export const THEMES: Record<Theme, string> = { auto: "Auto theme", light: "Light theme", dark: "Dark theme" };

// Blocked or full storage throws. The choice then lasts as long as the tab, which needs no message.

export function storedTheme(): Theme {
  try {
    const theme = localStorage.getItem(KEY);
    return theme === "light" || theme === "dark" ? theme : "auto";
  } catch {
    return "auto";
  }
}

export function storeTheme(theme: Theme): void {
  try {
    localStorage.setItem(KEY, theme);
  } catch {}
}
