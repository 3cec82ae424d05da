import {
  IonButton,
  IonButtons,
  IonContent,
  IonFooter,
  IonHeader,
  IonPage,
  IonTitle,
  IonToolbar,
} from "@ionic/react";
import type { ReactElement } from "react";
import { Icon, Rows, Timed } from "../shared/content.tsx";
import { TITLE } from "../shared/words.ts";
import "./setup.ts";

export function Inbox(): ReactElement {
  return (
    <IonPage>
      <IonHeader translucent>
        <IonToolbar>
          <IonButtons slot="start">
            <IonButton>
              <Timed>Edit</Timed>
            </IonButton>
          </IonButtons>
          <IonTitle>{TITLE}</IonTitle>
          <IonButtons slot="end">
            <IonButton aria-label="Add">
              <Icon name="add" slot="icon-only" />
            </IonButton>
            <IonButton id="sort" aria-label="Sort">
              <Icon name="sort" slot="icon-only" />
            </IonButton>
          </IonButtons>
        </IonToolbar>
      </IonHeader>
      <IonContent fullscreen>
        <IonHeader collapse="condense">
          <IonToolbar>
            <IonTitle size="large">{TITLE}</IonTitle>
          </IonToolbar>
        </IonHeader>
        <Rows />
      </IonContent>
      <IonFooter translucent>
        <IonToolbar>
          <IonButtons slot="start">
            <IonButton>
              <Timed>Filter</Timed>
            </IonButton>
          </IonButtons>
          <IonButtons slot="end">
            <IonButton id="compose">
              <Timed>Compose</Timed>
            </IonButton>
          </IonButtons>
        </IonToolbar>
      </IonFooter>
    </IonPage>
  );
}
