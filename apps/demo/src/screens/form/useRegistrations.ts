import { useState } from "react";

export interface Registration {
  name: string;
  amount: number;
}

interface Registrations {
  registrations: Registration[];
  isSaving: boolean;
  save: (registration: Registration) => Promise<void>;
}

/** The demo has no server, so saving waits about as long as one would take. */
const SAVING_MS = 1200;

export const dollars = new Intl.NumberFormat("en", { style: "currency", currency: "USD" });

export function useRegistrations(): Registrations {
  const [registrations, setRegistrations] = useState<Registration[]>([
    { name: "Kofi Asante", amount: 25 },
    { name: "Mina Park", amount: 10 },
  ]);
  const [isSaving, setSaving] = useState(false);

  async function save(registration: Registration): Promise<void> {
    setSaving(true);
    await new Promise((resolve) => setTimeout(resolve, SAVING_MS));
    setRegistrations((earlier) => [registration, ...earlier]);
    setSaving(false);
  }

  return { registrations, isSaving, save };
}
