import type { Disposable } from 'elver';
import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { defineComponent, h, onMounted, onUnmounted, ref } from 'vue';
import './style.css';

/** Loads the playground only on its own page, and only in the browser. */
const Playground = defineComponent(() => {
  const root = ref<HTMLElement>();
  let mounted: Disposable | undefined;
  onMounted(async () => {
    const [{ mountPlayground }, examples] = await Promise.all([
      import('../../../playground/playground.js'),
      import('../../reference/examples.json'),
    ]);
    if (root.value) mounted = mountPlayground(root.value, examples.default);
  });
  onUnmounted(() => mounted?.dispose());
  return () => h('div', { ref: root, class: 'playground-root' });
});

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component('Playground', Playground),
} satisfies Theme;
