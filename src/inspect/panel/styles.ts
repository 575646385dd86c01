/** The panel's style sheet. Important rules on the host beat even the page's, so nothing is inherited from it. */
export const STYLES = `
:host { all: initial !important; display: contents !important; direction: ltr !important }
:host::before, :host::after { content: none !important }
* { box-sizing: border-box }
[hidden] { display: none !important }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }

aside {
  --paper: #fff; --shade: #f3f5f8; --rule: #d5dae1; --ink: #1b1f27; --faint: #5b6472;
  --accent: #0b62d6; --warning: #fff3d6; --warning-rule: #c98a00;
  --mono: 12px/1.5 ui-monospace, Menlo, Consolas, monospace;
  position: fixed; inset: auto 12px 12px auto; z-index: 2147483647;
  display: flex; flex-direction: column; width: 520px; height: min(620px, 75vh); margin: 0; padding: 0; overflow: hidden;
  border: 1px solid var(--rule); border-radius: 10px; box-shadow: 0 8px 30px #0003;
  background: var(--paper); color: var(--ink); color-scheme: light; font: 13px/1.4 system-ui, sans-serif;
}
aside.folded { width: auto; height: auto }
@media (prefers-color-scheme: dark) {
  aside {
    --paper: #171a20; --shade: #22262e; --rule: #3a404b; --ink: #e6e9ee; --faint: #a0a8b5;
    --accent: #7db4ff; --warning: #372d14; color-scheme: dark;
  }
}
@media (max-width: 560px) {
  aside:not(.folded) { inset: auto 0 0; width: auto; height: 55vh; border-width: 1px 0 0; border-radius: 12px 12px 0 0 }
}
@media print { aside { display: none } }

.bar { display: flex; gap: 8px; align-items: center; padding: 8px 12px; background: var(--shade) }
input, button, select {
  height: 28px; padding: 0 10px; border: 1px solid var(--rule); border-radius: 6px;
  background: var(--paper); color: inherit; font: inherit;
}
input { flex: 1; min-width: 0 }
select { height: 24px; padding: 0 4px }
button { cursor: pointer }
button.on { border-color: var(--accent); background: var(--accent); color: var(--paper) }
@media (pointer: coarse) { input, button { height: 36px } input { font-size: 16px } summary { min-height: 32px } }

.body { padding: 0 12px 12px; border-top: 1px solid var(--rule); overflow: hidden auto; overscroll-behavior: contain }
.heading { display: flex; align-items: center; justify-content: space-between; margin: 12px 0 4px }
h2 { margin: 0; color: var(--faint); font-size: 11px; letter-spacing: 0.06em; text-transform: uppercase }
.count { flex: none; min-width: 22px; padding: 0 6px; border-radius: 9px; background: var(--shade); font: var(--mono); text-align: center }
.note { margin: 0; color: var(--faint) }

summary { display: flex; gap: 8px; align-items: center; padding: 3px 0; font: var(--mono); white-space: nowrap; cursor: pointer }
summary::before { content: ''; flex: none; width: 6px; height: 8px; background: var(--faint); clip-path: polygon(0 0, 100% 50%, 0 100%) }
[open] > summary::before { rotate: 90deg }
summary b, .grow { overflow: hidden; text-overflow: ellipsis }
.grow { flex: 1 }
.newest { color: var(--accent) }
svg { display: block; color: var(--faint) }
.stream { margin-bottom: 4px }
.marble { outline: none; cursor: default }
.marble:is(.explained, :focus) rect { stroke: var(--accent); stroke-width: 2 }
.tooltip {
  position: fixed; z-index: 1; width: max-content; padding: 6px 10px; overflow: auto; border-radius: 6px; box-shadow: 0 4px 14px #0004;
  background: var(--ink); color: var(--paper); font: var(--mono); white-space: pre-wrap; overflow-wrap: anywhere;
}
.ruler { position: sticky; bottom: -12px; background: var(--paper) }
pre {
  max-height: 130px; margin: 0 0 6px; padding: 6px 8px; overflow: auto; border-radius: 6px;
  background: var(--shade); font: var(--mono); white-space: pre-wrap; overflow-wrap: anywhere;
}
ul { margin: 0 0 2px 2px; padding: 0 0 0 12px; border-left: 1px solid var(--rule); font: var(--mono); list-style: none }
li { overflow-wrap: anywhere }
.leak { margin-top: 4px; padding: 6px 10px; border-left: 3px solid var(--warning-rule); border-radius: 4px; background: var(--warning) }
.leak b { font: var(--mono); font-weight: 700; overflow-wrap: anywhere }
`;
