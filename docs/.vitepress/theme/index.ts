import type { Disposable } from 'elver';
import { type Theme, useRoute } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { defineComponent, h, onMounted, onUnmounted, ref, watch } from 'vue';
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

/** The default theme gives the home page and the page for a wrong address no main landmark. */
const Layout = defineComponent(() => {
  const route = useRoute();
  const markMain = (): void => {
    const content = document.querySelector('#VPContent');
    if (content) content.role = content.querySelector('main') ? null : 'main';
  };
  onMounted(markMain);
  watch(() => route.data, markMain, { flush: 'post' });
  return () => h(DefaultTheme.Layout);
});

export default {
  extends: DefaultTheme,
  Layout,
  enhanceApp: ({ app }) => void app.component('Playground', Playground),
} satisfies Theme;
