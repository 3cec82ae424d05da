/** Fifty made-up names. */
// prettier-ignore
export const PEOPLE = [
  "Ada Lindgren", "Amara Okoro", "Anton Weiss", "Bea Fontaine", "Bruno Gallo",
  "Camila Reyes", "Chloe Abbott", "Dara Quinn", "Dev Malhotra", "Elif Yilmaz",
  "Emil Novak", "Esme Carter", "Farid Haddad", "Freya Dahl", "Gil Mendes",
  "Greta Jansen", "Hana Sato", "Hugo Baptiste", "Imani Brooks", "Ivo Petrov",
  "Jonah Ellis", "Jun Zhou", "Kaia Larsen", "Kofi Asante", "Lena Kowalski",
  "Luca Ferraro", "Maeve Walsh", "Mateo Vega", "Mina Park", "Nia Thomas",
  "Nils Berg", "Olive Hart", "Omar Rahman", "Pablo Castillo", "Priya Nair",
  "Rafa Duarte", "Rosa Ibarra", "Sami Karam", "Sora Ueda", "Tess Underhill",
  "Theo Marsh", "Uma Iyer", "Vera Sokol", "Viktor Horvat", "Wren Oakley",
  "Ximena Ortiz", "Yara Nasser", "Yusuf Demir", "Zara Eze", "Zoe Tran",
];
