import type { ReactElement } from "react";
import { ScrollRestoration } from "react-router";
import { Layout } from "../components/Layout";

export function Root(): ReactElement {
  return (
    <>
      <Layout />
      <ScrollRestoration />
    </>
  );
}
