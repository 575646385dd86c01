import type { Single } from 'elver';
import { http } from 'elver/web';
import * as v from 'valibot';

const Entry = v.object({ name: v.string(), kind: v.string() });
const Page = v.object({
  total: v.number(),
  entries: v.array(Entry),
  completions: v.array(v.string()),
});

export type Entry = v.InferOutput<typeof Entry>;
export type Page = v.InferOutput<typeof Page>;

export function searchAtlas(query: string, offset: number): Single<Page> {
  return http.json(`/api/search?q=${encodeURIComponent(query)}&offset=${offset}`, {
    schema: Page,
  });
}
