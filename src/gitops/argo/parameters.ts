import type { Budget } from '../repository/budget.ts';
import { type Fields, mapText } from '../repository/data.ts';
import { Templates } from '../template/render.ts';

/** An ApplicationSet's two styles of template. */
export interface Style {
  isGo: boolean;
  fill<T>(template: T, parameters: Fields): T;
}

export const goTemplate = (budget: Budget): Style => ({
  isGo: true,
  fill(template, parameters) {
    const templates = new Templates({ missing: '<no value>', budget });
    const copy = structuredClone(parameters);
    return mapText(template, (text) => (text.includes('{{') ? templates.render(text, copy) : text));
  },
});

/** `{{name}}`. One that is no parameter stays, and may be meant for Helm. */
export const plainTemplate = (budget: Budget): Style => ({
  isGo: false,
  fill(template, parameters) {
    const flat = flatten(parameters);
    return mapText(template, (text) =>
      text.replace(/\{\{([^{}]*)\}\}/g, (whole, name: string) =>
        budget.made(flat.get(name.trim()) ?? whole, whole),
      ),
    );
  },
});

/** Every value, under its keys joined with dots. */
export function flatten(value: unknown, path: string[] = []): Map<string, string> {
  if (typeof value !== 'object' || value === null) return new Map([[path.join('.'), String(value ?? '')]]);
  return new Map(Object.entries(value).flatMap(([key, item]) => [...flatten(item, [...path, key])]));
}
