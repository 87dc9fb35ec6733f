import { at, type Fields, fieldsAt, isFields, listAt, mapText, merge, textAt } from '../repository/data.ts';
import { type Block, isOff } from './block.ts';
import { traefikGateway } from './traefik.ts';

/** Lists of whole objects, which a chart deploys as they are. */
const OBJECTS_KEY =
  /^(?:extra|additional)(?:Objects|Manifests|Deploy|Resources|Templates)$|^(?:resources|templates|objects|manifests)$/;

export const ARGO_PARAMETERS = 'argocd-cmd-params-cm';
export const NEW_GLOBBING = 'applicationsetcontroller.enable.new.git.file.globbing';

export interface Renderer {
  /** The start of every object's name. */
  name: string;
  /** Works out the templates in a value, or leaves it as it is. */
  render(text: string, path: readonly string[]): string;
  /** The objects in text that the chart takes as a template. */
  parse(text: string, path: readonly string[]): unknown[];
}

/** The objects that stand whole, or nearly so, directly in a block. */
export function objectsIn(block: Block, renderer: Renderer): Fields[] {
  const gateway = traefikGateway(block.fields);
  return [
    ...listedObjects(block, renderer),
    ...rawResources(block, renderer),
    ...argoObjects(block.fields),
    ...argoParameters(block.fields),
    ...(gateway ? [gateway] : []),
  ];
}

/** Whether `objectsIn` accounts for all that is in a value. */
export function holdsObjects(key: string, value: Fields): boolean {
  const isArgo = argoObjects({ [key]: value }).length > 0;
  return key === 'rawResources' || isArgo || (OBJECTS_KEY.test(key) && Object.values(value).some(isObject));
}

export function isObject(value: unknown): value is Fields {
  return (
    isFields(value) &&
    typeof value.apiVersion === 'string' &&
    typeof value.kind === 'string' &&
    isFields(value.metadata)
  );
}

function listedObjects({ fields, path }: Block, { render, parse }: Renderer): Fields[] {
  return Object.entries(fields)
    .filter(([key]) => OBJECTS_KEY.test(key))
    .flatMap(([key, value]) =>
      (isFields(value) ? Object.values(value) : listAt(value)).flatMap((item) =>
        typeof item === 'string'
          ? parse(item, [...path, key])
          : [mapText(item, (text) => render(text, path))],
      ),
    )
    .filter(isObject);
}

/** app-template's, which names them itself, and has all but the metadata under `spec`. */
function rawResources({ fields, path }: Block, { name, render }: Renderer): Fields[] {
  return Object.entries(fieldsAt(fields, 'rawResources'))
    .filter(([, raw]) => !isOff(at(raw, 'enabled')))
    .map(([id, raw]) => {
      const { apiVersion, kind, labels, annotations } = fieldsAt(raw);
      const metadata = { name: `${name}-${id}`, labels, annotations };
      const body = merge({ apiVersion, kind, metadata }, fieldsAt(raw, 'spec'), fieldsAt(raw, 'manifest'));
      return mapText(body, (text) => render(text, path));
    })
    .filter(isObject);
}

/** The argo-cd chart, for the one parameter that changes what is deployed. */
function argoParameters(fields: Fields): Fields[] {
  const value = textAt(fields, 'configs', 'params', NEW_GLOBBING);
  const metadata = { name: ARGO_PARAMETERS };
  return value ? [{ apiVersion: 'v1', kind: 'ConfigMap', metadata, data: { [NEW_GLOBBING]: value } }] : [];
}

/** The argocd-apps chart. Each is a mapping by name, or in older versions a list. */
function argoObjects(fields: Fields): Fields[] {
  const each = (key: string, kind: string, ...signs: string[]) =>
    Object.entries(at(fields, key) ?? {})
      .filter(([, spec]) => signs.every((sign) => at(spec, sign)))
      .map(([id, spec]) => {
        const metadata = { name: textAt(spec, 'name') || id, namespace: at(spec, 'namespace') };
        return { apiVersion: 'argoproj.io/v1alpha1', kind, metadata, spec };
      });
  return [
    ...each('applications', 'Application', 'destination', 'project'),
    ...each('applicationsets', 'ApplicationSet', 'generators'),
  ];
}
