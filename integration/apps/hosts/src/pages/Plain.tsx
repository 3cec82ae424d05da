import type { ReactElement } from "react";
import { Library } from "../Library";
import { NONCE } from "../styles";

const labels = JSON.parse(new URLSearchParams(location.search).get("labels") ?? "{}");

export default function Plain(): ReactElement {
  return <Library nonce={NONCE} labels={labels} />;
}
