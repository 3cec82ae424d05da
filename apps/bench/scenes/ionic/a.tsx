import { IonApp } from "@ionic/react";
import { show } from "../shared/show.ts";
import { Inbox } from "./Inbox.tsx";

show(
  <IonApp>
    <Inbox />
  </IonApp>,
);
