import axe from 'axe-core';

/** What axe-core finds wrong with Playwright's `page` as it stands, in light and in dark: one line for each fault. */
export async function accessibilityFaults(page) {
  const faults = [];
  await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    for (const { id, nodes } of await page.evaluate(audit)) {
      faults.push(
        ...nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary.replace(/\s+/g, ' ')}`),
      );
    }
  }
  return [...new Set(faults)];
}

/** Runs in the page. */
async function audit() {
  // Colours are judged once they have stopped changing.
  await new Promise(requestAnimationFrame);
  for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
  const rules = { 'label-content-name-mismatch': { enabled: true } };
  return (await globalThis.axe.run({ rules, resultTypes: ['violations'], preload: false })).violations;
}
