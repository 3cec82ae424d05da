/**
 * The `onEscapeKeyDown` of a layer that is animating out. Radix would cancel the event next, and the
 * page would then take the key for handled.
 */
export function passEscapeOn(event: KeyboardEvent): void {
  const override: Partial<KeyboardEvent> = event;
  override.preventDefault = () => void delete override.preventDefault;
}
