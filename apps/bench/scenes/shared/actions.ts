/** What scene B adds to the page of scene A. */
export interface Actions {
  onSort?: () => void;
  onCompose?: () => void;
}
