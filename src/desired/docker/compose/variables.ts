import { isFields } from '../../../gitops/repository/data.ts';
import { unsetMark } from '../contract/unset.ts';
import { changed, mapFields, textsIn } from './document.ts';

/** A repository has no secrets, so many variables have no value. Only those in a name may matter. */

/** An escaped dollar, `$NAME`, or `${NAME}` with perhaps an operator and its text. */
const variablePattern = (operators: string) =>
  new RegExp(
    String.raw`\$\$|\$([A-Za-z_]\w*)|\$\{([A-Za-z_]\w*)(?:(:?)[${operators}](?:[^{}\n]|\{[^{}\n]*\})*)?\}`,
    'g',
  );
const WITHOUT_DEFAULT = variablePattern('?');
const WITH_OR_WITHOUT_DEFAULT = variablePattern('?-');

/**
 * Gives a mark as the default to each variable that has none. Compose still fills in the values, and neither
 * stops at `${PASSWORD:?}` nor leaves a silent gap in a name. Without `trustsDefaults`, the others get one too.
 */
export function withMarks(text: string, trustsDefaults: boolean): string {
  return text.replace(
    trustsDefaults ? WITHOUT_DEFAULT : WITH_OR_WITHOUT_DEFAULT,
    (whole, bare, braced, colon) => {
      const name = bare ?? braced;
      return name ? `\${${name}${colon ?? ''}-${unsetMark(name)}}` : whole;
    },
  );
}

/** The same for a file of `NAME=value`, where a value that SOPS has encrypted is as good as none. */
export function envFileWithMarks(text: string, trustsDefaults: boolean): string {
  return withMarks(text, trustsDefaults).replace(
    /^(\w+)=ENC\[.*/gm,
    (_, name) => `${name}=${unsetMark(name)}`,
  );
}

/** These are invalid without some of their members, so they go whole. */
const INDIVISIBLE = new Set(['ulimits', 'depends_on', 'provider', 'credential_spec']);
/** A secret, a config or a model needs one of these keys. Any value of the right type will do. */
const NEEDED = new Map<string, unknown>([
  ...['file', 'environment', 'content', 'driver', 'model'].map((key) => [key, 'unused'] as const),
  ['external', false],
]);

/**
 * A part that bears on no name, without the values that have a variable: an empty port or volume would fail the
 * whole file. The rest stays, so that Compose still refuses a misspelt `lables`, or `labels` in the wrong place.
 */
export function withoutVariables(node: unknown, key: string): unknown {
  const hasVariable = (part: unknown) => textsIn(part).some((text) => text.includes('$'));
  return changed(node, (value) => {
    if (Array.isArray(value)) return value.filter((item) => !hasVariable(item));
    if (isFields(value) && !INDIVISIBLE.has(key)) return mapFields(value, withoutVariables);
    return hasVariable(value) ? NEEDED.get(key) : value;
  });
}
