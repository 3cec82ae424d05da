import { fold, matches } from "../../text/matches.js";

export const SCOPES = ["All", "Mains", "Baking"];

export interface Recipe {
  name: string;
  course: string;
  minutes: number;
  ingredients: string[];
}

// prettier-ignore
const RECIPES: Recipe[] = [
  { name: "Apple Crumble", course: "Baking", minutes: 50, ingredients: ["Apples", "Oats", "Butter"] },
  { name: "Banana Bread", course: "Baking", minutes: 70, ingredients: ["Bananas", "Walnuts", "Eggs"] },
  { name: "Chickpea Curry", course: "Mains", minutes: 35, ingredients: ["Chickpeas", "Tomatoes", "Ginger"] },
  { name: "Focaccia", course: "Baking", minutes: 180, ingredients: ["Flour", "Olive oil", "Rosemary"] },
  { name: "Gingerbread", course: "Baking", minutes: 55, ingredients: ["Ginger", "Treacle", "Butter"] },
  { name: "Leek Soup", course: "Mains", minutes: 40, ingredients: ["Leeks", "Potatoes", "Cream"] },
  { name: "Lemon Tart", course: "Baking", minutes: 90, ingredients: ["Lemons", "Eggs", "Butter"] },
  { name: "Miso Noodles", course: "Mains", minutes: 15, ingredients: ["Noodles", "Miso", "Mushrooms"] },
  { name: "Pesto Gnocchi", course: "Mains", minutes: 20, ingredients: ["Potatoes", "Basil", "Pine nuts"] },
  { name: "Red Lentil Dal", course: "Mains", minutes: 30, ingredients: ["Lentils", "Cumin", "Ginger"] },
  { name: "Shakshuka", course: "Mains", minutes: 25, ingredients: ["Eggs", "Tomatoes", "Peppers"] },
  { name: "Soda Bread", course: "Baking", minutes: 45, ingredients: ["Flour", "Buttermilk", "Oats"] },
  { name: "Spring Risotto", course: "Mains", minutes: 35, ingredients: ["Rice", "Peas", "Lemons"] },
  { name: "Walnut Brownies", course: "Baking", minutes: 40, ingredients: ["Chocolate", "Walnuts", "Eggs"] },
];

const INGREDIENTS = [...new Set(RECIPES.flatMap((recipe) => recipe.ingredients))].sort();

export function findRecipes(query: string, scope: string): Recipe[] {
  return RECIPES.filter(
    ({ name, course, ingredients }) =>
      (scope === "All" || course === scope) && matches([name, ...ingredients].join(" "), query),
  );
}

/** A few ingredients that complete the query. */
export function suggestIngredients(query: string): string[] {
  const start = fold(query.trim());
  if (!start) return [];
  return INGREDIENTS.filter(
    (name) => fold(name).startsWith(start) && name.length > start.length,
  ).slice(0, 4);
}
