// What counts as a fault in a page that is driven by a test or a tool.

import type { Page } from "@playwright/test";

/** The list fills with uncaught errors, console and WebGL errors, and requests outside `siteUrl`. */
export function watchFaults(page: Page, siteUrl: string): string[] {
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(String(error.stack)));
  page.on("console", (message) => {
    if (message.type() === "error" || /GL_INVALID|WebGL: INVALID/.test(message.text()))
      faults.push(message.text());
  });
  page.on("request", (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(siteUrl)) faults.push(request.url());
  });
  return faults;
}
