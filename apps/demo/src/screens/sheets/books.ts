export const BOOKS = [
  "Middlemarch",
  "The Time Machine",
  "Persuasion",
  "Walden",
  "Frankenstein",
  "The Odyssey",
];
