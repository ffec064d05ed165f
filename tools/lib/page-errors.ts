// Collects the errors of a page that a test or a tool is driving.

import type { Page } from "@playwright/test";

/**
 * Returns a list that keeps growing with uncaught errors, console and WebGL errors, and requests outside
 * `siteUrl`.
 */
export function collectPageErrors(page: Page, siteUrl: string): string[] {
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(String(error.stack)));
  page.on("console", (message) => {
    if (message.type() === "error" || /GL_INVALID|WebGL: INVALID/.test(message.text()))
      errors.push(message.text());
  });
  page.on("request", (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(siteUrl)) errors.push(request.url());
  });
  return errors;
}
