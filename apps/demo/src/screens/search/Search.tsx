import { type ReactElement, useState } from "react";
import {
  ContentUnavailableView,
  List,
  ListRow,
  NavigationStack,
  NavigationTitle,
  Searchable,
  SystemImage,
} from "react-swiftui-toolbar";
import { GalleryLink } from "../../shell/GalleryLink.js";
import { Avatar } from "../../ui/index.js";
import { findRecipes, SCOPES, suggestIngredients } from "./recipes.js";

export default function Search(): ReactElement {
  const [query, setQuery] = useState("");
  const [scope, setScope] = useState("All");
  const recipes = findRecipes(query, scope);

  return (
    <NavigationStack>
      <NavigationTitle>Recipes</NavigationTitle>
      <GalleryLink />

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
        <ContentUnavailableView
          icon={<SystemImage name="magnifyingglass" />}
          title={`No Results for “${query}”`}
          description="Check the spelling, or try another scope."
        />
      ) : (
        <List variant="plain" aria-label="Recipes">
          {recipes.map(({ name, ingredients, minutes }) => (
            <ListRow
              key={name}
              icon={<Avatar name={name} />}
              subtitle={ingredients.join(", ")}
              badge={`${minutes} min`}
            >
              {name}
            </ListRow>
          ))}
        </List>
      )}
    </NavigationStack>
  );
}
