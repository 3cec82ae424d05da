/** The form's data by name. A toggle that is off has no entry. */
export type Preferences = Partial<Record<string, string>>;

export type Errors = Partial<Record<"name" | "email", string>>;

export const INITIAL_PREFERENCES: Preferences = {
  name: "Wren Oakley",
  email: "wren@example.com",
  about: "Walks around Keswick, in most weathers.",
  notifications: "on",
  summary: "daily",
  time: "08:30",
  volume: "60",
  sound: "chime",
  units: "km",
  paths: "on",
};

export function readPreferences(data: FormData): Preferences {
  return Object.fromEntries(
    [...data].map(([name, value]) => [name, typeof value === "string" ? value.trim() : ""]),
  );
}

export function validate({ name, email = "" }: Preferences): Errors {
  return {
    ...(!name && { name: "Enter your name." }),
    ...(!/^[^\s@]+@[^\s@]+$/.test(email) && { email: "Enter an address like wren@example.com." }),
  };
}
