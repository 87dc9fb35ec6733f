import { type Fields, mapText } from '../repository/data.ts';
import { Templates } from '../template/render.ts';

/** An ApplicationSet's two styles of template. */
export interface Style {
  isGo: boolean;
  fill<T>(template: T, parameters: Fields): T;
}

export const GO_TEMPLATE: Style = {
  isGo: true,
  fill(template, parameters) {
    const templates = new Templates({ missing: '<no value>' });
    const copy = structuredClone(parameters);
    return mapText(template, (text) => (text.includes('{{') ? templates.render(text, copy) : text));
  },
};

/** `{{name}}`. One that is no parameter stays, and may be meant for Helm. */
export const PLAIN_TEMPLATE: Style = {
  isGo: false,
  fill(template, parameters) {
    const flat = flatten(parameters);
    return mapText(template, (text) =>
      text.replace(/\{\{([^{}]*)\}\}/g, (whole, name: string) => flat.get(name.trim()) ?? whole),
    );
  },
};

/** Every value, under its keys joined with dots. */
export function flatten(value: unknown, path: string[] = []): Map<string, string> {
  if (typeof value !== 'object' || value === null) return new Map([[path.join('.'), String(value ?? '')]]);
  return new Map(Object.entries(value).flatMap(([key, item]) => [...flatten(item, [...path, key])]));
}
