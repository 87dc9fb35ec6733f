/** The claim of the owner `home` on a set that an object in a file declares. `follows` is for addresses only. */
export function objectClaim(at, resource, follows) {
  const facts = [
    ...(follows ? [`follows=${follows}`] : []),
    'from=files',
    'owner=home',
    `resource=${resource}`,
  ];
  return `${at} TXT heritage=external-dns,${facts.map((fact) => `external-dns/${fact}`)}`;
}
