const first =
  'Ada Bruno Chiara Dmitri Elena Farid Greta Hiro Imani Jonas Keira Luis Mei Nils Olga Pedro Quinn Rosa Sven Tara Umar Vera Wei Ximena Yusuf'.split(
    ' ',
  );
const last =
  'Abbott Baker Castro Dietz Evans Fischer Garcia Haddad Ito Jensen Kowalski Larsen Moreau Novak Okafor Patel Quist Rossi Silva Tanaka Ulrich Varga Weber Xu Young Zhang Adler Berg Costa Duran Eriksen Flores Gruber Horvat Ivanov Jung Keller Lopez Meyer Nagy'.split(
    ' ',
  );

export const roles = ['admin', 'editor', 'viewer'];

/** Up to 1,000 sample users, each with a name of its own. */
export const makeUsers = (count) =>
  Array.from({ length: count }, (_, index) => {
    const name = `${first[index % first.length]} ${last[Math.floor(index / first.length)]}`;
    return {
      id: 1001 + index,
      name,
      email: `${name.replace(' ', '.').toLowerCase()}@example.com`,
      role: roles[index % roles.length],
    };
  });
