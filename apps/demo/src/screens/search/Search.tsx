import { type ReactElement, useState } from "react";
import { NavigationStack, NavigationTitle, Searchable, SystemImage } from "react-swiftui-toolbar";
import { Avatar, EmptyState, List, Row } from "../../ui/index.js";
import { findRecipes, SCOPES, suggestIngredients } from "./recipes.js";

export default function Search(): ReactElement {
  const [query, setQuery] = useState("");
  const [scope, setScope] = useState("All");
  const recipes = findRecipes(query, scope);

  return (
    <NavigationStack>
      <NavigationTitle>Recipes</NavigationTitle>
      <Searchable
        prompt="Dish or ingredient"
        behavior="minimize"
        value={query}
        onValueChange={setQuery}
        scopes={SCOPES}
        scope={scope}
        onScopeChange={setScope}
        suggestions={suggestIngredients(query)}
        // The scopes show only during a search, so none may outlast it.
        onOpenChange={() => setScope("All")}
      />

      {recipes.length === 0 ? (
        <EmptyState
          icon={<SystemImage name="magnifyingglass" />}
          title={`No Results for “${query}”`}
        >
          Check the spelling, or try another scope.
        </EmptyState>
      ) : (
        <List aria-label="Recipes">
          {recipes.map(({ name, ingredients, minutes }) => (
            <Row
              key={name}
              leading={<Avatar name={name} />}
              subtitle={ingredients.join(", ")}
              trailing={`${minutes} min`}
            >
              {name}
            </Row>
          ))}
        </List>
      )}
    </NavigationStack>
  );
}
