const VARIABLE = /\$[{(A-Z]/;
/** As Argo CD plugins write them: `<path:kv/home#domain>`. */
const PLACEHOLDER = /<(?!no value>|nil>)[^<>\n]{1,200}>/;

export function isUnrendered(text: string): boolean {
  return text.includes('{{') || VARIABLE.test(text);
}

/**
 * How to render text that is still a template, as a sentence to append. Empty for any other text.
 * What is `deployed` comes from `gitops`, which has rendered all that it can.
 */
export function renderingAdvice(text: string, deployed = false): string {
  if (text.includes('{{')) {
    return deployed
      ? ' It is a template that only the chart can work out: write it out.'
      : ' This looks like a Helm template: render it first with "helm template", and give the output to resources.';
  }
  if (text.startsWith('ENC['))
    return ' It is encrypted, and nothing is decrypted: use a variable in its place.';
  const [placeholder] = (deployed && PLACEHOLDER.exec(text)) || [];
  if (placeholder) return ` It has a plugin's placeholder: give it in substitute, as ${placeholder}=value.`;
  if (!VARIABLE.test(text)) return '';
  const [, name] = /\$\{(\w{1,100})/.exec(text) ?? [];
  return deployed
    ? ` ${name ? `The variable ${name}` : 'A variable in it'} has no value: give it in substitute.`
    : ' It has an unexpanded variable: use gitops, or render it first with "envsubst" or "flux envsubst" and give the output to resources.';
}
